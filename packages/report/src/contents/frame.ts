// The chapters that every kind of report has.
import {
  type Block,
  type Blocks,
  type Chapter,
  type Formula,
  list,
  paragraph,
  under,
} from "../page/blocks.ts";
import { type Fact, facts } from "../page/table.ts";
import type { Words } from "../wording/words.ts";

export function answerChapter(answer: Blocks, warnings: readonly string[], t: Words): Chapter {
  const doubts: Block =
    warnings.length > 0
      ? { kind: "warnings", items: warnings.map(t.said) }
      : paragraph(t("None.", "警告はない。"));
  return { title: t("Answer", "結論"), blocks: [...answer, ...under(t("Warnings", "警告"), doubts)] };
}

export const inputsChapter = (blocks: Blocks, t: Words): Chapter => ({
  title: t("Inputs", "入力条件"),
  blocks,
});

export const assumptionsChapter = (assumptions: readonly string[], t: Words): Chapter => ({
  title: t("Assumptions", "仮定・前提条件"),
  blocks: [list(assumptions)],
});

/** A formula that several parts use is given once. */
export function formulasChapter(all: readonly Formula[], t: Words): Chapter {
  const formulas = [...new Map(all.map((formula) => [formula.subject, formula])).values()];
  return {
    title: t("Formulas and sources", "計算式と出典"),
    blocks: [formulas.length > 0 && { kind: "formulas", formulas }],
  };
}

export const notesOn = (notes: readonly string[], t: Words): Blocks =>
  under(t("Notes", "注記"), list(notes.map(t.said)));

export const factTable = (subject: string, caption: string, rows: readonly Fact[], t: Words) =>
  facts(subject, caption, [t("Item", "項目"), t("Value", "値")], rows);

export function repeatChapter(
  { version, shinrai }: { readonly version: string; readonly shinrai: number },
  settings: readonly Fact[],
  blocks: Blocks,
  t: Words,
): Chapter {
  const rows: Fact[] = [
    [t("Version of Shinrai", "Shinrai のバージョン"), version],
    [t("Format version", "ファイル形式のバージョン"), shinrai],
    ...settings,
  ];
  return {
    title: t("Repeating this calculation", "計算の再現方法"),
    blocks: [factTable("repeat", t("Version and settings", "バージョンと設定"), rows, t), ...blocks],
  };
}
