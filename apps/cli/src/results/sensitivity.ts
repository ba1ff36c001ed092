import type { SobolResult, StudyResult } from "@shinrai/study";
import { count, fixed, percent, significant } from "../terminal/numbers.ts";
import { table } from "../terminal/table.ts";

type Anova = Pick<NonNullable<StudyResult["anova"]>, "runs" | "factors" | "leading" | "errorShare">;

/** An orthogonal-array ranking of whatever `subject` is. */
export function anovaText({ runs, factors, leading, errorShare }: Anova, subject: string): string[] {
  const rows = factors.map(({ name, effect, share, pooled }) => [
    name,
    significant(effect, 2),
    pooled ? "pooled" : percent(share),
  ]);
  return [
    `Ranking by orthogonal array L${runs.length}, of ${subject}`,
    ...table(["uncertainty", "effect", "share"], [...rows, ["(error)", "", percent(errorShare)]]),
    ...(leading.length > 0 ? [`  Leading: ${leading.join(", ")}.`] : []),
  ];
}

export function sobolText({ limitState, of, evaluations }: SobolResult): string[] {
  const withError = (value: number, error: number): string => `${fixed(value, 3)} ± ${fixed(error, 3)}`;
  const rows = Object.entries(of)
    .sort(([, a], [, b]) => b.total - a.total)
    .map(([name, index]) => [
      name,
      withError(index.first, index.firstError),
      withError(index.total, index.totalError),
    ]);
  return [
    `Sobol' indices of g in ${limitState}, with standard errors; ${count(evaluations)} evaluations`,
    ...table(["uncertainty", "first order", "total"], rows),
  ];
}
