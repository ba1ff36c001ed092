import type { LimitStateResult, ReliabilityResult, StudyResult } from "@shinrai/study";
import { shareBars } from "../../figures/bars.ts";
import { type Blocks, figure, list, type Part, under } from "../../page/blocks.ts";
import { numbers, table, words } from "../../page/table.ts";
import { factor, inPercent, probability, rough, twoDecimals, whole } from "../../wording/numbers.ts";
import { METHODS, termsIn } from "../../wording/terms.ts";
import { entryOf, type Glossary, lookUp, type Words } from "../../wording/words.ts";
import { reliabilityAnswer } from "./answer.ts";
import { methodFormulas } from "./method-formulas.ts";
import { convergenceFigure, designPointFigure, distributionFigure } from "./sample-figures.ts";
import { unitOfLimitState } from "./units.ts";

/** With more limit states, only the likeliest are drawn. */
const MOST_DRAWN = 12;

const FACTOR_SOURCES: Glossary = {
  designPoint: ["the design point", "設計点"],
  normal: ["normal terms", "正規分布を仮定した設計値"],
  lognormal: ["lognormal terms", "対数正規分布を仮定した設計値"],
};

/** The groups that a study's site makes. */
const SITE_GROUPS: Glossary = {
  "spatial variability": ["spatial variability", "空間的ばらつき"],
  "estimation error": ["estimation error", "統計的推定誤差"],
};

function factorTable(name: string, { terms, factors }: LimitStateResult, unit: string | null, t: Words) {
  if (!factors) return null;
  const headings = termsIn(t);
  const [source, beta] = [lookUp(FACTOR_SOURCES, factors.method, t), twoDecimals(factors.beta)];
  const hasFactors = Object.values(terms).some((term) => term.factor !== null);
  const basis = t(
    `Factors multiply the characteristic values. They come from ${source}, at β = ${beta}.`,
    `部分係数は特性値に乗じる。β = ${beta} における${source}から求めた。`,
  );
  return table(
    "partial-factors",
    t(`Partial factors: ${name}`, `部分係数：${name}`),
    Object.entries(terms),
    [
      words(t("Term", "項"), ([term]) => term),
      words(t("Side", "区分"), ([, { side }]) =>
        side === "load" ? t("load", "荷重") : t("resistance", "抵抗"),
      ),
      words(headings.unit, () => unit),
      numbers(headings.mean, ([, { mean }]) => mean, rough),
      numbers(headings.sd, ([, { sd }]) => sd, rough),
      numbers(headings.characteristic, ([, { characteristic }]) => characteristic),
      numbers(t("Design value", "設計値"), ([, { design }]) => design),
      numbers(t("Partial factor γ", "部分係数 γ"), ([, term]) => term.factor, factor),
    ],
    hasFactors ? basis : undefined,
  );
}

/** The variables that matter, by |α|, and then the groups. */
function uncertaintiesOf(mode: LimitStateResult, { variables, study }: StudyResult, t: Words) {
  const ranked = Object.entries(mode.alpha ?? {})
    .filter(([, alpha]) => Math.abs(alpha) > 1e-9)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
  const groups = Object.keys(mode.contributions ?? {}).filter((name) => !entryOf(variables, name));
  return [...ranked.map(([name]) => name), ...groups].map((name) => {
    const alpha = entryOf(mode.alpha, name);
    return {
      name: study.groups || alpha !== undefined ? name : lookUp(SITE_GROUPS, name, t),
      variable: entryOf(variables, name),
      alpha,
      squared: alpha && alpha ** 2,
      point: entryOf(mode.designPoint, name),
      raw: entryOf(mode.contributions, name),
      share: entryOf(mode.normalisedContributions, name),
    };
  });
}

function sensitivityBlocks(name: string, mode: LimitStateResult, result: StudyResult, t: Words) {
  const terms = termsIn(t);
  const rows = uncertaintiesOf(mode, result, t);
  const shared = rows.filter(({ share }) => typeof share === "number").sort((a, b) => b.share! - a.share!);
  const bars = shareBars(t("Share (%)", "割合 (%)"), shared.length > 0 ? shared : rows, [
    [t("normalised contribution", "寄与度（正規化）"), ({ share }) => share],
    ["α²", ({ squared }) => squared],
  ]);
  return {
    figure: figure(t(`Contributions: ${name}`, `寄与度：${name}`), bars),
    table: table(
      "contributions",
      t(`Design point and contributions: ${name}`, `設計点・感度係数・寄与度：${name}`),
      rows,
      [
        words(terms.uncertainty, (row) =>
          row.variable ? row.name : row.name + t(" (group)", "（グループ）"),
        ),
        words(terms.unit, ({ variable }) => variable?.unit),
        numbers(terms.mean, ({ variable }) => variable?.mean),
        numbers(terms.sd, ({ variable }) => variable?.sd),
        numbers(t("Design point", "設計点"), ({ point }) => point),
        numbers(t("α", "感度係数 α"), ({ alpha }) => alpha, twoDecimals),
        numbers("α² (%)", ({ squared }) => inPercent(squared), whole),
        numbers(t("Contribution", "寄与度"), ({ raw }) => raw, twoDecimals),
        numbers(t("Normalised (%)", "正規化寄与度 (%)"), ({ share }) => inPercent(share), whole),
      ],
    ),
  };
}

function checkBlocks(name: string, { crossChecks, regions, notes }: ReliabilityResult, t: Words): Blocks {
  const terms = termsIn(t);
  return [
    table(
      "failure-regions",
      t(`Failure regions: ${name}`, `破壊領域：${name}`),
      regions.length > 1 ? regions : [],
      [
        numbers(t("Region", "領域"), (_, i) => i + 1, whole),
        numbers(t("β at its design point", "設計点の β"), ({ beta }) => beta, twoDecimals),
      ],
    ),
    table("cross-checks", t(`Check by another method: ${name}`, `別手法による検算：${name}`), crossChecks, [
      words(terms.method, ({ method }) => lookUp(METHODS, method, t)),
      numbers("pf", ({ pf }) => pf, probability),
      numbers(terms.cov, ({ cov }) => cov, twoDecimals),
      words(t("Outcome", "結果"), ({ agrees }) =>
        agrees ? t("agrees", "整合する") : t("DISAGREES", "整合しない"),
      ),
    ]),
    list(notes.map(t.said)),
  ];
}

export function reliabilityPart(result: StudyResult, t: Words): Part {
  const { system, limitStates, figures } = result;
  const terms = termsIn(t);
  const modes = Object.entries(limitStates);
  const drawn = new Set(
    Object.values(limitStates)
      .sort((a, b) => (b.pf ?? 0) - (a.pf ?? 0))
      .slice(0, MOST_DRAWN),
  );
  const each = modes.flatMap(([name, mode]) => {
    const unit = unitOfLimitState(result, name);
    const sensitivity = sensitivityBlocks(name, mode, result, t);
    const sampled = entryOf(figures, name);
    const pictures = [
      sampled && distributionFigure(name, sampled, mode, unit, t),
      sensitivity.figure,
      sampled?.aboutDesignPoint && designPointFigure(name, sampled.aboutDesignPoint, mode, result, t),
      convergenceFigure(name, mode, t),
    ];
    return under(
      `${terms.limitState}${t(": ", "：")}${name}`,
      factorTable(name, mode, unit, t),
      sensitivity.table,
      ...(drawn.has(mode) ? pictures : []),
      ...checkBlocks(name, mode, t),
    );
  });
  const together =
    system && modes.length > 1
      ? [convergenceFigure(terms.system, system, t), ...checkBlocks(terms.system, system, t)]
      : [];
  return {
    answer: reliabilityAnswer(result, t),
    formulas: methodFormulas(result, t),
    title: t("Reliability and partial factors", "信頼性解析と部分係数"),
    blocks: [...each, ...under(t("System", "システム"), ...together)],
  };
}
