import { FormatError, listSome, quote } from "../format-error.ts";
import { decodeText } from "../text/decode-text.ts";
import { isNumeric } from "./cells.ts";
import { readDelimited } from "./delimited.ts";
import { bestMatch } from "./header.ts";
import { shapeTable } from "./shape-table.ts";
import type { Grid, Table, TableOptions } from "./table.ts";
import { readWorkbook } from "./workbook.ts";
import { isZip } from "./zip.ts";

/**
 * Reads CSV, TSV or XLSX, telling them apart by content. Finds the encoding, the delimiter, the header below
 * any title, and units. Whatever is left out, other than empty rows, is named in `warnings`.
 */
export function readTable(bytes: Uint8Array, options: TableOptions = {}): Table {
  const file = options.name ?? "input";
  if (!isZip(bytes)) {
    const { text, warnings } = decodeText(bytes, options);
    if (/^<(?:\?xml|!doctype|html|table)/i.test(text.trimStart())) {
      throw new FormatError({ file }, "is XML or a web page, not a table. Save it as CSV or .xlsx.");
    }
    const grid = readDelimited(text, { file }, options.delimiter);
    return shapeTable({ ...grid, warnings: [...warnings, ...grid.warnings] }, options);
  }

  const grids = readWorkbook(bytes, file, options.sheet);
  const score = (grid: Grid) =>
    3 * bestMatch(grid.rows, options.headings ?? []).count +
    Math.min(grid.rows.slice(0, 1000).filter((row) => row.cells.some(isNumeric)).length, 2);
  const scores = grids.map(score);
  const chosen = grids[scores.indexOf(Math.max(...scores))]!;
  const table = shapeTable(chosen, options);
  const others = grids.filter((grid) => grid !== chosen).map((grid) => quote(grid.place.sheet!));
  if (others.length === 0) return table;
  const note = `${file}: sheet ${quote(table.sheet!)} was read, not ${listSome(others, 8)}. Name a sheet to read another.`;
  return { ...table, warnings: [note, ...table.warnings] };
}
