import type { AnovaResult, SobolResult } from "@shinrai/study";
import { shareBars } from "../../figures/bars.ts";
import { figure, type Formula, paragraph, type Part } from "../../page/blocks.ts";
import { numbers, table, words } from "../../page/table.ts";
import { digits, inPercent, oneDecimal, threeDecimals, whole } from "../../wording/numbers.ts";
import { termsIn } from "../../wording/terms.ts";
import type { Words } from "../../wording/words.ts";

export const anovaFormula = (t: Words): Formula => ({
  subject: t("Analysis of variance on an orthogonal array", "直交表による分散分析"),
  lines: ["ρ_{i} = (S_{i} − V_{e}) / S_{T}"],
  source: t(
    "Each uncertainty has two levels, considered and ignored. S is its sum of squares, Ve the error variance and ST the total. Weak ones are pooled with the error.",
    "各不確定要因を「考慮する」「考慮しない」の 2 水準で割り付ける。S は各要因の平方和、Ve は誤差分散、ST は総平方和。効果の小さい要因は誤差にプーリングする。",
  ),
});

export const leadingSentence = (leading: readonly string[], t: Words) =>
  leading.length > 0 &&
  paragraph(
    t(
      `The leading uncertainties are ${t.list(leading)}.`,
      `影響の大きい不確定要因は ${t.list(leading)} である。`,
    ),
  );

export function anovaPart(
  { limitState, metric, runs, factors, leading, errorShare }: AnovaResult,
  t: Words,
): Part {
  const terms = termsIn(t);
  const subject = metric === "beta" ? "β" : "pf";
  const caption = t(
    `Ranking by orthogonal array L${runs.length}, of ${subject} in ${limitState}`,
    `直交表 L${runs.length} による要因の順位（${limitState} の ${subject}）`,
  );
  const rows = [
    ...factors,
    { name: t("(error)", "（誤差）"), effect: null, share: errorShare, pooled: false },
  ];
  return {
    answer: [leadingSentence(leading, t)],
    formulas: [anovaFormula(t)],
    title: t("Ranking of the uncertainties", "不確定要因の順位付け"),
    blocks: [
      figure(caption, { ...shareBars(terms.share, rows, [["", ({ share }) => share]]), width: 460 }),
      table("anova", caption, rows, [
        words(terms.uncertainty, ({ name }) => name),
        numbers(t("Effect", "主効果"), ({ effect }) => effect, digits(2)),
        numbers(terms.share, ({ share, pooled }) => (pooled ? null : inPercent(share)), oneDecimal),
        words(terms.remark, ({ pooled }) => pooled && t("pooled", "プーリング")),
      ]),
    ],
  };
}

export function sobolPart({ limitState, of, evaluations }: SobolResult, t: Words): Part {
  const rows = Object.entries(of)
    .map(([name, index]) => ({ name, ...index }))
    .sort((a, b) => b.total - a.total);
  const [first, total, error] = [
    t("First order", "一次の指標"),
    t("Total", "総合指標"),
    t("Its standard error", "標準誤差"),
  ];
  const caption = t(`Sobol' indices of g in ${limitState}`, `${limitState} の g に対する Sobol' 指標`);
  const bars = shareBars(t("Share of the variance of g (%)", "g の分散に占める割合 (%)"), rows, [
    [total, (row) => row.total],
    [first, (row) => row.first],
  ]);
  return {
    answer: [],
    formulas: [
      {
        subject: t("Sobol' indices", "Sobol' 指標"),
        lines: ["S_{i} = Var(E[g | X_{i}]) / Var(g),  S_{Ti} = E[Var(g | X_{−i})] / Var(g)"],
        source: t(
          "The share of g's variance that an uncertainty brings alone, and the share that it has any part in.",
          "一次の指標はその要因が単独で g の分散に占める割合、総合指標は交互作用を含めた割合を表す。",
        ),
      },
    ],
    title: t("Sensitivity of g", "性能関数の感度分析"),
    blocks: [
      figure(caption, { ...bars, width: 460 }),
      table(
        "sobol",
        caption + t(`; ${whole(evaluations)} evaluations`, `（計算回数 ${whole(evaluations)}）`),
        rows,
        [
          words(termsIn(t).uncertainty, ({ name }) => name),
          numbers(first, (row) => row.first, threeDecimals),
          numbers(error, ({ firstError }) => firstError, threeDecimals),
          numbers(total, (row) => row.total, threeDecimals),
          numbers(error, ({ totalError }) => totalError, threeDecimals),
        ],
      ),
    ],
  };
}
