// Samples that are not simply one to a row.
import { readNumbers } from "../table/read-numbers.ts";
import type { Table } from "../table/table.ts";

/**
 * The samples of a table with no headings, if they run across its lines. There each number is nearer the one
 * before it, even from the end of a line to the start of the next, than the one above it. Components are not.
 */
export function samplesAcross(table: Table): number[] | undefined {
  const width = table.columns.length;
  if (width < 2 || table.headerLine !== null) return undefined;
  const columns = table.columns.map((column) => readNumbers(table, column).values);
  const cells = table.rows.flatMap((_, i) => columns.map((values) => values[i] ?? null));
  const samples = cells.slice(0, cells.findLastIndex((value) => value !== null) + 1) as number[];
  if (samples.includes(null as never)) return undefined;
  const roughness = (column: number, lag: number): number => {
    let total = 0;
    for (let i = width + column; i < samples.length; i += width)
      total += Math.abs(samples[i]! - samples[i - lag]!);
    return total;
  };
  return columns.every((_, j) => roughness(j, 1) < 0.9 * roughness(j, width)) ? samples : undefined;
}

/** Whether the first number only says how many follow. */
export const startsWithCount = (values: readonly number[]): boolean =>
  values.length > 50 && values[0] === values.length - 1;
