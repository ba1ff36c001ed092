import type { EquivalentFactorsResult, LoadCombinationsResult } from "@shinrai/study";
import { paragraph, type Part } from "../../page/blocks.ts";
import { numbers, table, words } from "../../page/table.ts";
import { asGiven, threeDecimals, twoDecimals, usual } from "../../wording/numbers.ts";
import { entryOf, type Words } from "../../wording/words.ts";
import { notesOn } from "../frame.ts";

export function loadCombinationsPart(result: LoadCombinationsResult, t: Words): Part {
  const { combinations, factors, psi, design, size, limitState, targetBeta } = result;
  type Term = [string, number];
  const caption = t(
    `Load combinations in ${limitState} for β = ${targetBeta}`,
    `荷重の組合せに対する係数（${limitState}、β = ${targetBeta}）`,
  );
  return {
    answer: [
      table<Term>("combination-factors", caption, Object.entries(factors), [
        words(t("Term", "項"), ([name]) => name),
        numbers(t("Factor", "部分係数"), ([, value]) => value, threeDecimals),
        numbers(t("ψ", "組合せ係数 ψ"), ([name]) => entryOf(psi, name), threeDecimals),
        ...combinations.map((one) =>
          numbers<Term>(
            t(`${one.leading} leading`, `${one.leading} が主荷重`),
            ([name]) => entryOf(one.factors, name),
            threeDecimals,
          ),
        ),
      ]),
      paragraph(
        t(
          `These factors give ${size} = ${usual(design.size)}.`,
          `この係数で設計すると ${size} = ${usual(design.size)} となる。`,
        ),
      ),
    ],
    formulas: [
      {
        subject: t("Load combinations", "荷重の組合せ"),
        lines: ["S_{d} = Σ γ_{G} G_{k} + γ_{i} Q_{ki} + Σ_{j≠i} ψ_{j} γ_{j} Q_{kj}"],
        source: t(
          "By Turkstra's rule, each variable load takes its maximum in turn, while the others take their point-in-time values.",
          "Turkstra 則により、変動荷重の一つが最大値（主荷重）をとるとき、他は任意時点の値（従荷重）をとるものとする。",
        ),
      },
    ],
    title: t("Load combinations", "荷重の組合せ"),
    blocks: [
      table(
        "combinations",
        t("The design in each combination", "各組合せにおける設計の信頼性"),
        design.betas,
        [
          words(t("Leading load", "主荷重"), ({ leading }) => leading),
          numbers(t(`${size} needed`, `必要な ${size}`), (_, i) => combinations[i]?.size),
          numbers(t("β by FORM", "β（FORM）"), ({ form }) => form, twoDecimals),
          numbers(t("β sampled", "β（サンプリング）"), ({ sampled }) => sampled, twoDecimals),
        ],
      ),
      ...notesOn(result.notes, t),
    ],
  };
}

export function equivalentFactorsPart({ situations, notes }: EquivalentFactorsResult, t: Words): Part {
  const rows = Object.entries(situations).map(([name, situation]) => ({ name, ...situation }));
  const designs = rows.flatMap(({ name, designs: achieved }) =>
    achieved.map((design) => ({ name, ...design })),
  );
  const [title, situation] = [
    t("Factors equivalent to a safety factor", "安全率と等価な部分係数"),
    t("Situation", "設計状況"),
  ];
  return {
    answer: [
      table("equivalent-factors", title, rows, [
        words(situation, ({ name }) => name),
        numbers(t("Fs", "安全率 Fs"), ({ safetyFactor }) => safetyFactor, asGiven),
        numbers(t("Resistance factor", "抵抗係数"), ({ resistanceFactor }) => resistanceFactor, twoDecimals),
      ]),
    ],
    formulas: [
      {
        subject: title,
        lines: ["γ_{a} γ_{i} S_{d} / R_{d} ≤ 1"],
        source: t(
          "The resistance factor makes this ratio 1 where the safety factor is just met. γa is the analysis factor, and γi the structure factor.",
          "安全率をちょうど満たす設計でこの照査値が 1 となるように抵抗係数を定める。γa は構造解析係数、γi は構造物係数。",
        ),
      },
    ],
    title,
    blocks: [
      table(
        "achieved-safety-factors",
        t("Designs' safety factors, restated", "安全率の照査値への換算"),
        designs,
        [
          words(situation, ({ name }) => name),
          numbers(t("Achieved Fs", "設計の安全率"), ({ safetyFactor }) => safetyFactor, asGiven),
          numbers("γa·γi·Sd/Rd", ({ ratio }) => ratio, threeDecimals),
        ],
      ),
      ...notesOn(notes, t),
    ],
  };
}
