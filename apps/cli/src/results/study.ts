import type { StudyResult } from "@shinrai/study";
import { probability } from "../terminal/numbers.ts";
import { bulleted, widthOf } from "../terminal/table.ts";
import { biasText } from "./bias.ts";
import { equivalentFactorsText, loadCombinationsText } from "./combinations.ts";
import { headline, limitStateTables } from "./limit-state.ts";
import { modelsText } from "./models.ts";
import { modulusRegressionText } from "./modulus-regression.ts";
import { rcPierText, riskText } from "./risk.ts";
import { boringsText, numberOfTestsText, updatingText } from "./new-information.ts";
import { portfolioText } from "./portfolio.ts";
import { anovaText, sobolText } from "./sensitivity.ts";
import { solveText, sweepText } from "./sizing.ts";

/** The text of each section that a result may have. */
const SECTIONS: readonly ((result: StudyResult) => string[] | undefined)[] = [
  ({ sweep }) => sweep && sweepText(sweep),
  ({ anova }) => anova && anovaText(anova, `${anova.metric} in ${anova.limitState}`),
  ({ sobol }) => sobol && sobolText(sobol),
  ({ modulusRegression }) => modulusRegression && modulusRegressionText(modulusRegression),
  ({ risk }) => risk && riskText(risk),
  ({ rcPier }) => rcPier && rcPierText(rcPier),
  ({ bias }) => bias && biasText(bias),
  ({ portfolio }) => portfolio && portfolioText(portfolio),
  ({ loadCombinations }) => loadCombinations && loadCombinationsText(loadCombinations),
  ({ equivalentFactors }) => equivalentFactors && equivalentFactorsText(equivalentFactors),
  ({ updating }) => updating && updatingText(updating),
  ({ numberOfTests }) => numberOfTests && numberOfTestsText(numberOfTests),
  ({ borings }) => borings && boringsText(borings),
];

function answers(result: StudyResult): string[] {
  const { system } = result;
  const modes = Object.entries(result.limitStates);
  if (!system) return [];
  if (modes.length === 1)
    return modes.flatMap(([name, mode]) => [headline(name, 0, mode), ...limitStateTables(mode, result)]);

  const width = Math.max(6, ...modes.map(([name]) => widthOf(name)));
  const about = [
    system.governing !== null && `${system.governing} governs.`,
    system.bounds &&
      `Ditlevsen's bounds from FORM: ${system.bounds.map((p) => probability(p)).join(" to ")}.`,
  ].filter(Boolean);
  return [
    ...modes.map(([name, mode]) => headline(name, width, mode)),
    headline("system", width, system),
    ...(about.length > 0 ? [`${" ".repeat(width)}   ${about.join(" ")}`] : []),
    ...modes.flatMap(([name, mode]) => {
      const tables = limitStateTables(mode, result);
      return tables.length > 0 ? ["", name, ...tables.slice(1)] : [];
    }),
  ];
}

/** Each note once, with the limit states that it is about. */
function notesOf({ limitStates, system }: StudyResult): string[] {
  const parts = Object.entries<{ readonly notes: readonly string[] }>(limitStates);
  if (parts.length === 1) return [...parts[0]![1].notes];
  const named = new Map<string, string[]>();
  for (const [name, { notes }] of system ? [...parts, ["system", system] as const] : []) {
    for (const note of notes) named.set(note, [...(named.get(note) ?? []), name]);
  }
  return [...named].map(([note, names]) => `${names.join(", ")}: ${note}`);
}

/** A study's result, for reading on a terminal. */
export function studyText(result: StudyResult): string[] {
  const blocks = [
    result.title === null ? [] : [result.title],
    result.solve ? solveText(result.solve) : [],
    answers(result),
    modelsText(result.models),
    ...SECTIONS.map((text) => text(result) ?? []),
  ];
  const derived = Object.entries(result.variables).flatMap(([name, { description, origin }]) =>
    origin === null ? [] : [`${name}: ${description === null ? "" : `${description}. `}${origin}`],
  );
  return [
    ...blocks.flatMap((block) => (block.length > 0 ? ["", ...block] : [])).slice(1),
    ...bulleted("Derived variables", derived),
    ...bulleted("Assumptions", result.assumptions),
    ...bulleted("Notes", notesOf(result)),
  ];
}
