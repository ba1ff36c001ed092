import { isBlank, parseNumber } from "../text/numbers.ts";
import type { Cell, Row } from "./table.ts";

/** Whether a cell is a number, with either decimal mark. */
export function isNumeric(cell: Cell): boolean {
  return typeof cell === "number" || parseNumber(cell, ".") !== null || parseNumber(cell, ",") !== null;
}

/** Whether a cell could be a heading: it has letters, and is no number, blank or spreadsheet error. */
export function isWord(cell: Cell): boolean {
  if (typeof cell === "number" || !/\p{L}/u.test(cell)) return false;
  return (
    !isNumeric(cell) &&
    !isBlank(cell) &&
    !/^(?:#[A-Z/0]+[!?]?|nan|[+-]?inf(?:inity)?)$/.test(cell) &&
    !/^(?:NaN|-?Inf(?:inity)?)$/.test(cell)
  );
}

/** A row's cells that are not empty. */
export function filled(row: Row): Cell[] {
  return row.cells.filter((cell) => cell !== "");
}

/** The commonest of some counts, the larger on a tie; 0 if there are none. */
export function mode(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
