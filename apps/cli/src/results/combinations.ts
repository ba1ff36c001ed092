import type { EquivalentFactorsResult, LoadCombinationsResult } from "@shinrai/study";
import { fixed, significant } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

export function loadCombinationsText(result: LoadCombinationsResult): string[] {
  const { combinations, factors, design, size } = result;
  const psi = new Map(Object.entries(result.psi));
  const terms = Object.entries(factors).map(([name, value]) => [
    name,
    fixed(value, 3),
    fixed(psi.get(name), 3),
    ...combinations.map((one) => fixed(one.factors[name], 3)),
  ]);
  const betas = design.betas.map(({ leading, form, sampled }, i) => [
    leading,
    significant(combinations[i]!.size),
    fixed(form),
    fixed(sampled),
  ]);
  return [
    `Load combinations in ${result.limitState} for β = ${result.targetBeta}, by Turkstra's rule`,
    ...table(["term", "factor", "ψ", ...combinations.map(({ leading }) => `${leading} leading`)], terms),
    "",
    `  These factors give ${size} = ${significant(design.size)}.`,
    ...table(["leading", `${size} needed`, "β by FORM", "β sampled"], betas),
    ...bulleted("Notes on the combinations", result.notes),
  ];
}

export function equivalentFactorsText({ situations, notes }: EquivalentFactorsResult): string[] {
  const rows = Object.entries(situations).map(([name, { safetyFactor, resistanceFactor, designs }]) => [
    name,
    significant(safetyFactor),
    fixed(resistanceFactor),
    designs.map((design) => `${design.safetyFactor} → ${fixed(design.ratio, 3)}`).join(", "),
  ]);
  return [
    "Factors equivalent to a safety factor",
    ...table(["situation", "Fs", "resistance factor", "achieved Fs → γa·γi·Sd/Rd"], rows, "lrrl"),
    ...bulleted("Notes on equivalence", notes),
  ];
}
