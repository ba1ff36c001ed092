import { eastAsianWidth } from "get-east-asian-width";

/** Columns on a terminal, where 荷重 takes four. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text)
    width +=
      character < "\u0300" ? 1 : /\p{M}/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0)!);
  return width;
}

export const padEnd = (text: string, width: number): string =>
  text + " ".repeat(Math.max(0, width - widthOf(text)));

/** Indented lines in columns. `align` has "l" or "r" for each; the default is a name and then numbers. Empty columns go. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  align = "l",
): string[] {
  const columns = [...headings.keys()].filter((j) => rows.some((row) => row[j]));
  const all = [headings, ...rows];
  const widths = headings.map((_, j) =>
    all.reduce((widest, row) => Math.max(widest, widthOf(row[j] ?? "")), 0),
  );
  const cell = (text: string, j: number): string =>
    align[j] === "l" ? padEnd(text, widths[j]!) : " ".repeat(widths[j]! - widthOf(text)) + text;
  return all.map((row) => `  ${columns.map((j) => cell(row[j] ?? "", j)).join("   ")}`);
}

const PAGE_WIDTH = 108;

/** A heading and its sentences as an indented list, or nothing if there are none. */
export function bulleted(heading: string, sentences: readonly string[]): string[] {
  const wrap = (sentence: string): string[] => {
    const lines = ["  -"];
    for (const word of sentence.split(/\s+/)) {
      if (lines.at(-1)!.length > 3 && widthOf(`${lines.at(-1)} ${word}`) > PAGE_WIDTH) lines.push("   ");
      lines[lines.length - 1] += ` ${word}`;
    }
    return lines;
  };
  return sentences.length > 0 ? ["", heading, ...sentences.flatMap(wrap)] : [];
}
