import type { SolveResult, SweepResult } from "@shinrai/study";
import { factor, failureProbability, fixed, interval, significant } from "../terminal/numbers.ts";
import { table } from "../terminal/table.ts";

export function solveText({ constant, value, ci95, targetBeta, limitState }: SolveResult): string[] {
  const aim = `β = ${targetBeta}${limitState === null ? "" : ` in ${limitState}`}`;
  if (value === null)
    return [`No value of ${constant} was found for ${aim}. What follows is at the study's own value.`];
  const range = ci95 ? `  (${ci95.map((end) => significant(end)).join(" to ")})` : "";
  return [`${aim} needs ${constant} = ${significant(value)}${range}. What follows is at that value.`];
}

export function sweepText({ constant, points }: SweepResult): string[] {
  const modes = Object.keys(points[0]?.limitStates ?? {});
  const [only] = modes.length === 1 ? modes : [];
  const terms = only === undefined ? [] : Object.keys(points[0]!.limitStates[only]!.terms);
  const rows = points.map(({ value, system, limitStates }) => [
    significant(value, 6),
    fixed(system.beta),
    failureProbability(system),
    system.pf === null ? "" : interval(system),
    ...(only === undefined
      ? modes.map((name) => fixed(limitStates[name]!.beta) || "–")
      : terms.map((name) => factor(limitStates[only]!.terms[name]!.factor))),
    system.status === "converged" || system.status === "bounded" ? "" : system.status,
  ]);
  const extra = only === undefined ? modes.map((name) => `β ${name}`) : terms.map((name) => `factor ${name}`);
  return [`Sweep of ${constant}`, ...table([constant, "β", "pf", "95% interval", ...extra, ""], rows, "r")];
}
