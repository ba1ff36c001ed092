import { type Format, type Maybe, usual } from "../wording/numbers.ts";

export interface Cell {
  /** For a spreadsheet: a number with every digit. */
  readonly value: string | number | null;
  /** For the page. */
  readonly text: string;
}

/** A formula is set in a fixed-width font, and a word is never broken. */
type Setting = "number" | "word" | "text" | "formula";

export interface Table {
  readonly kind: "table";
  /** Lower-case words with hyphens, for the file's name. */
  readonly subject: string;
  readonly caption: string;
  readonly columns: readonly { readonly heading: string; readonly setting: Setting }[];
  readonly rows: readonly (readonly Cell[])[];
  readonly footnote?: string | undefined;
}

export interface Column<Row> {
  readonly heading: string;
  readonly setting: Setting;
  cell(row: Row, index: number): Cell;
}

export const numbers = <Row>(
  heading: string,
  of: (row: Row, index: number) => Maybe,
  format: (value: Maybe, row: Row) => string = usual,
): Column<Row> => ({
  heading,
  setting: "number",
  cell(row, index) {
    const value = of(row, index) ?? null;
    return { value, text: format(value, row) };
  },
});

const column =
  (setting: Setting) =>
  <Row>(
    heading: string,
    of: (row: Row, index: number) => string | false | null | undefined,
  ): Column<Row> => ({
    heading,
    setting,
    cell(row, index) {
      const text = String(of(row, index) || "");
      return { value: text || null, text };
    },
  });

export const [words, texts, formulas] = [column("word"), column("text"), column("formula")];

/** Columns with nothing in them are dropped. Null with no rows. */
export function table<Row>(
  subject: string,
  caption: string,
  rows: readonly Row[],
  given: readonly (Column<Row> | false)[],
  footnote?: string,
): Table | null {
  const filled = given
    .filter((one) => one !== false)
    .map((one) => ({ ...one, cells: rows.map(one.cell) }))
    .filter(({ cells }) => cells.some(({ value }) => value !== null));
  if (filled.length === 0) return null;
  return {
    kind: "table",
    subject,
    caption,
    columns: filled.map(({ heading, setting }) => ({ heading, setting })),
    rows: rows.map((_, i) => filled.map(({ cells }) => cells[i]!)),
    footnote,
  };
}

export type Fact = readonly [label: string, value: Maybe | string, format?: Format];

/** A table of named values. Those that are null are left out. */
export const facts = (
  subject: string,
  caption: string,
  [item, value]: readonly [string, string],
  rows: readonly Fact[],
): Table | null =>
  table(
    subject,
    caption,
    rows.filter((row) => row[1] !== null && row[1] !== undefined),
    [
      texts(item, ([label]) => label),
      {
        heading: value,
        setting: "text",
        cell: ([, given, format = usual]) => ({
          value: given ?? null,
          text: typeof given === "string" ? given : format(given),
        }),
      },
    ],
  );
