import type { ModulusRegressionResult } from "@shinrai/study";
import { fixed, significant } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

const LAWS = {
  proportional: "Em = b₀·N",
  power: "E1 = b₀·N^b₁",
  powerWithDepth: "E1 = b₀·N^b₁·z^b₂",
} as const;

export function modulusRegressionText(result: ModulusRegressionResult): string[] {
  const rows = (Object.keys(LAWS) as (keyof typeof LAWS)[]).map((law) => {
    const fit = result[law];
    if (!fit) return [LAWS[law], "", "", "", "", "", "", "not fitted"];
    const { factor, nExponent, depthExponent } = fit.coefficients;
    const exponents = [
      law === "proportional" ? null : nExponent,
      law === "powerWithDepth" ? depthExponent : null,
    ];
    return [
      LAWS[law],
      significant(factor, 3),
      ...[...exponents, fit.bias, fit.cov].map((value) => fixed(value)),
      fixed(fit.aic, 1),
      law === result.best ? "best" : "",
    ];
  });
  const { minN, maxN, maxDepth } = result.range;
  return [
    `Modulus against N, from ${result.kept} tests; valid for N from ${minN} to ${maxN}${maxDepth === null ? "" : `, down to ${maxDepth} m`}`,
    ...table(["law", "b₀, kPa", "b₁", "b₂", "bias", "COV", "AIC", ""], rows, "lrrrrrrl"),
    ...bulleted(
      "Left out by the screening",
      result.dropped.map(({ line, reason }) => `line ${line}: ${reason}`),
    ),
  ];
}
