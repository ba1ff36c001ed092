import type { SolveResult, SweepPoint, SweepResult } from "@shinrai/study";
import { factor, failureProbability, fixed, interval, significant } from "../terminal/numbers.ts";
import { table } from "../terminal/table.ts";

export function solveText({ constant, value, ci95, targetBeta, limitState }: SolveResult): string[] {
  const aim = `β = ${targetBeta}${limitState === null ? "" : ` in ${limitState}`}`;
  if (value === null)
    return [`No value of ${constant} was found for ${aim}. What follows is at the study's own value.`];
  const range = ci95 ? `  (${ci95.map((end) => significant(end)).join(" to ")})` : "";
  return [`${aim} needs ${constant} = ${significant(value)}${range}. What follows is at that value.`];
}

type Swept = SweepPoint["system"] | SweepPoint["limitStates"][string];

function sweepTable(constant: string, results: readonly (readonly [number, Swept])[]): string[] {
  const termsOf = (result: Swept) => Object.entries("terms" in result ? result.terms : {});
  const rows = results.map(([value, result]) => [
    significant(value, 6),
    fixed(result.beta),
    failureProbability(result),
    result.pf === null ? "" : interval(result),
    ...termsOf(result).map(([, term]) => factor(term.factor)),
    ("governing" in result && result.governing) || "",
    result.status === "converged" || result.status === "bounded" ? "" : result.status,
  ]);
  const factors = termsOf(results[0]![1]).map(([name]) => `factor ${name}`);
  return table([constant, "β", "pf", "95% interval", ...factors, "governs", ""], rows, "r");
}

export function sweepText({ constant, points }: SweepResult): string[] {
  const modes = Object.keys(points[0]?.limitStates ?? {});
  const parts = modes.map((name): [string, (point: SweepPoint) => Swept] => [
    name,
    ({ limitStates }) => limitStates[name]!,
  ]);
  if (modes.length > 1) parts.push(["system", ({ system }) => system]);
  const tables = parts.map(([name, pick]) => [
    `Sweep of ${constant}: ${name}`,
    ...sweepTable(
      constant,
      points.map((point) => [point.value, pick(point)]),
    ),
  ]);
  return tables.flatMap((lines) => ["", ...lines]).slice(1);
}
