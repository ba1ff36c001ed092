import { FormatError, listSome, quote } from "../format-error.ts";
import { headingKey } from "./headings.ts";
import type { Column, Table } from "./table.ts";

/**
 * The column with the first of `names` that the table has, in any case or width, with or without its unit;
 * null if there is none. Throws a `FormatError` if two columns answer to that name.
 */
export function findColumn(table: Table, names: string | readonly string[]): Column | null {
  const keys = table.columns.map(({ heading, name }) => [headingKey(heading), headingKey(name)]);
  for (const name of typeof names === "string" ? [names] : names) {
    const key = headingKey(name);
    const found = table.columns.filter(({ heading }, i) =>
      key ? keys[i]!.includes(key) : name && heading === name,
    );
    const exact = found.filter(({ heading }) => heading === name);
    if (found.length === 1) return found[0]!;
    if (exact.length === 1) return exact[0]!;
    if (found.length > 1) {
      const which = found.map(({ heading, index }) => `${quote(heading)} (column ${index + 1})`);
      throw new FormatError(
        { ...table, line: table.headerLine },
        `more than one column is headed ${quote(name)}: ${listSome(which, 8)}. Rename all but one.`,
      );
    }
  }
  return null;
}

/** Like `findColumn`, but a missing column is a `FormatError` that lists the headings there are. */
export function requireColumn(table: Table, names: string | readonly string[]): Column {
  const column = findColumn(table, names);
  if (column) return column;
  const wanted = (typeof names === "string" ? [names] : names).slice(0, 4).map(quote).join(" or ");
  throw new FormatError(
    { ...table, line: table.headerLine },
    `no column is headed ${wanted}; ${describeHeadings(table)}. Give the column that heading.`,
  );
}

/** What headings a table has, for a message. */
export function describeHeadings({ columns }: Table): string {
  const headings = columns.filter(({ heading }) => heading !== "").map(({ heading }) => quote(heading));
  return headings.length > 0 ? `the headings are ${listSome(headings, 12)}` : "no row of headings was found";
}

/** A column as messages name it. */
export function columnLabel({ heading, index }: Column): string {
  return `column ${heading ? quote(heading) : index + 1}`;
}
