import type { Bias } from "@shinrai/study";
import { fixed, percent } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

const factor = (value: number | null): string => fixed(value, 3);

const range = ([low, high]: readonly [number, number], show: (value: number) => string = fixed): string =>
  `${show(low)} to ${show(high)}`;

function groupLines({ groups, smallGroups, columns, oldCode }: Bias): string[] {
  if (columns.groupBy === null) return [];
  const rows = groups.map(({ name, n, bias, cov, phi, ci95, oldCode: old }) => [
    name,
    String(n),
    fixed(bias),
    fixed(cov),
    factor(phi.closedForm),
    factor(phi.exact),
    range(ci95.exact, factor),
    factor(phi.justified),
    fixed(old?.beta.exact),
  ]);
  const headings = [
    columns.groupBy,
    "n",
    "bias",
    "COV",
    "φ closed",
    "φ exact",
    "95% interval",
    "φ justified",
  ];
  return [
    "",
    ...table(
      [...headings, `β at Fs ${oldCode?.safetyFactor}`],
      [...rows, ...smallGroups.map(({ name, n }) => [name, String(n)])],
    ),
  ];
}

export function biasText(result: Bias): string[] {
  const { file, columns, n, bias, cov, lognormal, lowerTail, phi, ci95, trend, outliers, oldCode } = result;
  const fits = [
    ["sample", fixed(bias), fixed(cov), factor(phi.exact)],
    ["lognormal", fixed(lognormal.bias), fixed(lognormal.cov), factor(phi.lognormal)],
    ...(lowerTail
      ? [
          [
            `lower tail, ${lowerTail.count} tests`,
            fixed(lowerTail.bias),
            fixed(lowerTail.cov),
            factor(phi.lowerTail),
          ],
        ]
      : []),
  ];
  const factors = [
    ["exact", factor(phi.exact), `95% interval ${range(ci95.exact, factor)}`],
    ["closed form", factor(phi.closedForm), `95% interval ${range(ci95.closedForm, factor)}`],
    [
      "justified",
      factor(phi.justified),
      `the exact factor is above this with ${percent(result.confidence)} confidence`,
    ],
    ...(oldCode
      ? [
          [
            `Fs = ${oldCode.safetyFactor}`,
            factor(oldCode.phi),
            oldCode.beta.exact === null ? "" : `gives β = ${fixed(oldCode.beta.exact)}`,
          ],
        ]
      : []),
  ];
  const findings = [
    trend &&
      `${trend.significant ? "The bias trends with the prediction" : "No clear trend with the prediction"} (exponent ${fixed(trend.exponent)}, p = ${fixed(trend.p, 3)}).`,
    outliers.length > 0 ? `Possible outliers, kept: ${outliers.join(", ")}.` : "No outliers.",
  ];
  return [
    `${n} load tests in ${file}: ${columns.measured || "measured"} over ${columns.predicted || "predicted"}`,
    `  bias = ${fixed(bias)}  (${range(ci95.bias)})   COV = ${fixed(cov)}  (${range(ci95.cov)})`,
    `  ${findings.filter(Boolean).join(" ")}`,
    "",
    ...table([`for β = ${result.targetBeta}`, "φ", ""], factors, "lrl"),
    "",
    ...table(["fit", "bias", "COV", "φ exact"], fits),
    ...groupLines(result),
    ...bulleted("Notes on the load tests", result.notes),
  ];
}
