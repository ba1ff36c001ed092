import type { LimitStateResult, ReliabilityResult, StudyResult, Target } from "@shinrai/study";
import { count, estimateText, factor, fixed, percent, significant } from "../terminal/numbers.ts";
import { padEnd, table } from "../terminal/table.ts";

const METHOD_NAMES: Readonly<Record<string, string>> = {
  mcs: "Monte Carlo",
  is: "importance sampling",
  form: "FORM",
  sorm: "SORM",
  subset: "subset simulation",
  fosm: "FOSM",
};
const FACTOR_SOURCES = {
  designPoint: "the design point",
  normal: "normal terms",
  lognormal: "lognormal terms",
};
const MOST_VARIABLES = 20;

function verdict(target: Target | null): string {
  if (!target) return "";
  return `   target ${target.beta}: ${target.met === null ? "not settled" : target.met ? "met" : "NOT MET"}`;
}

/** The answer in one line. */
export function headline(
  name: string,
  width: number,
  result: ReliabilityResult & { readonly target: Target | null },
): string {
  const { status, method, evaluations } = result;
  const state =
    status === "unconverged" ? "NOT CONVERGED: " : status === "interrupted" ? "INTERRUPTED: " : "";
  const effort = evaluations > 0 ? `, ${count(evaluations)} evaluations` : "";
  return `${padEnd(name, width)}   ${state}${estimateText(result)}   ${METHOD_NAMES[method] ?? method}${effort}${verdict(result.target)}`;
}

function variableTable(
  { alpha, designPoint, contributions, normalisedContributions }: LimitStateResult,
  { variables }: StudyResult,
): string[] {
  if (!alpha) return [];
  const columns = [alpha, designPoint, contributions, normalisedContributions].map(
    (column) => new Map(Object.entries(column ?? {})),
  );
  const [alphas, points, raw, shares] = columns as [Map<string, number>, ...Map<string, number | null>[]];
  const known = new Map(Object.entries(variables));
  const ranked = [...alphas]
    .filter(([, value]) => Math.abs(value) > 1e-9)
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
  const groups = [...raw!.keys()].filter((name) => !known.has(name));
  const rows = [...ranked.slice(0, MOST_VARIABLES).map(([name]) => name), ...groups].map((name) => {
    const { mean, sd, unit } = known.get(name) ?? {};
    const value = alphas.get(name);
    return [
      known.has(name) ? name + (unit ? ` (${unit})` : "") : `${name} (group)`,
      ...[mean, sd, points!.get(name)].map((number) => significant(number)),
      fixed(value),
      percent(value === undefined ? null : value ** 2),
      fixed(raw!.get(name)),
      percent(shares!.get(name)),
    ];
  });
  const rest =
    ranked.length > MOST_VARIABLES
      ? [`  … and ${count(ranked.length - MOST_VARIABLES)} that matter less; --json has them all`]
      : [];
  return rows.length > 0
    ? [
        "",
        ...table(["variable", "mean", "sd", "design point", "α", "α²", "contribution", "normalised"], rows),
        ...rest,
      ]
    : [];
}

function termTable({ terms, factors }: LimitStateResult): string[] {
  if (!factors) return [];
  const rows = Object.entries(terms).map(([name, term]) => [
    name,
    term.side,
    ...[term.mean, term.sd].map((value) => significant(value, 3)),
    ...[term.characteristic, term.design].map((value) => significant(value)),
    factor(term.factor),
  ]);
  const hasFactors = Object.values(terms).some((term) => term.factor !== null);
  const basis = hasFactors
    ? [
        `  Factors multiply the characteristic values. They come from ${FACTOR_SOURCES[factors.method]}, at β = ${fixed(factors.beta)}.`,
      ]
    : [];
  return [
    "",
    ...table(["term", "", "mean", "sd", "characteristic", "design", "factor"], rows, "ll"),
    ...basis,
  ];
}

/** Which variables matter, and the partial factors. */
export const limitStateTables = (result: LimitStateResult, study: StudyResult): string[] => [
  ...variableTable(result, study),
  ...termTable(result),
];
