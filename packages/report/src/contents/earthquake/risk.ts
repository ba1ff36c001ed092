import type { AnnualRisk } from "@shinrai/study";
import {
  extent,
  INK,
  lookOf,
  MOST_SERIES,
  pointsOf,
  rectangle,
  type Series,
  thinned,
  TINT,
} from "../../figures/series.ts";
import { type Blocks, figure, keyFigures, paragraph, type Part } from "../../page/blocks.ts";
import { numbers, table, words } from "../../page/table.ts";
import {
  inPercent,
  type Maybe,
  oneDecimal,
  probability,
  rough,
  twoDecimals,
  whole,
} from "../../wording/numbers.ts";
import { termsIn } from "../../wording/terms.ts";
import { entryOf, type Words } from "../../wording/words.ts";
import { notesOn } from "../frame.ts";
import { estimateColumns, pfFigure } from "../study/answer.ts";

/** What a pier's risk has besides. */
interface Extras {
  readonly hazardWithoutScatter?: AnnualRisk["hazard"]["points"] | null;
  /** The page's word for a limit state. */
  readonly nameOf?: (limitState: string) => string;
}

export const accelerationLabel = (t: Words): string =>
  t("Peak ground acceleration (gal)", "地表面最大加速度 (gal)");

function answer(risk: AnnualRisk, t: Words): Blocks {
  const { returnPeriod, life, expectedLoss: loss, contributing } = risk;
  const period = returnPeriod !== null && returnPeriod < 1e15 && rough(Number(returnPeriod.toPrecision(2)));
  const [from, median, to] = [contributing?.from, contributing?.median, contributing?.to].map(rough);
  const sentences = [
    risk.pf === null && t("No failure was found.", "破壊は生じなかった。"),
    period && t(`Failure comes once in ${period} years.`, `破壊の再現期間は約 ${period} 年である。`),
    contributing &&
      t(
        `The middle 80% of the risk comes from ${from} to ${to} gal, and half of it from below ${median} gal.`,
        `リスクの中央 80% は ${from} ～ ${to} gal の地震動によるもので、半分は ${median} gal 以下で生じる。`,
      ),
    loss &&
      t(
        `The expected loss is ${rough(loss.annual)} a year, and ${rough(loss.life)} in ${life.years} years.`,
        `損失期待値は年間 ${rough(loss.annual)}、${life.years} 年間で ${rough(loss.life)} である。`,
      ),
  ];
  return [
    keyFigures(
      {
        label: t("Annual reliability index β", "信頼性指標 β（1 年）"),
        value: twoDecimals(risk.beta),
        detail: t(
          `${twoDecimals(life.beta)} in ${life.years} years`,
          `${life.years} 年間では ${twoDecimals(life.beta)}`,
        ),
      },
      pfFigure(t("Annual failure probability", "年破壊確率"), risk, t),
      pfFigure(t(`Failure probability in ${life.years} years`, `${life.years} 年間の破壊確率`), life, t),
    ),
    paragraph(sentences.filter(Boolean).join(t(" ", ""))),
  ];
}

function figures(
  { hazard, levels, limitStates }: AnnualRisk,
  t: Words,
  { hazardWithoutScatter, nameOf = String }: Extras,
): Blocks {
  const x = { label: accelerationLabel(t), log: true };
  const curve = (points: typeof hazard.points) =>
    thinned(
      pointsOf(
        points.filter(({ exceedance }) => exceedance >= 1e-9),
        ({ acceleration, exceedance }) => [acceleration, exceedance],
      ),
      200,
    );
  const names = Object.keys(limitStates);
  const each = names.slice(0, names.length > 1 ? MOST_SERIES : 0).map((name, i): Series => ({
    ...lookOf(i),
    weight: 1.1,
    radius: 2,
    label: nameOf(name),
    points: pointsOf(thinned(levels, 60), (level) => [level.acceleration, entryOf(level.limitStates, name)]),
  }));
  const [least] = extent(levels.map(({ acceleration }) => acceleration));
  const bars = levels
    .filter(({ share }) => share >= 0.002)
    .map(({ acceleration, band: [from, to], share }): Series => ({
      points: rectangle(from || least, 0, to ?? acceleration ** 2 / (from || least), 100 * share),
      fill: TINT.pale,
      line: "solid",
      weight: 0.8,
    }));
  return [
    figure(t("Hazard curve", "地震ハザード曲線"), {
      x,
      y: { label: t("Annual probability of exceedance", "年超過確率"), log: true },
      series: [
        { label: t("hazard", "ハザード"), points: curve(hazard.points), line: "solid", weight: 2 },
        {
          label: t("without the attenuation's scatter", "距離減衰式のばらつきなし"),
          points: curve(hazardWithoutScatter ?? []),
          line: "dashed",
          ink: INK.orange,
        },
      ],
    }),
    figure(t("Fragility curves", "フラジリティ曲線"), {
      x,
      y: { label: t("Conditional failure probability", "条件付き破壊確率"), include: [0] },
      series: [
        {
          label: names.length > 1 ? termsIn(t).system : nameOf(names[0] ?? ""),
          points: pointsOf(levels, ({ acceleration, fragility }) => [acceleration, fragility]),
          line: "solid",
          ink: names.length > 1 ? "#b3b8be" : INK.blue,
          weight: names.length > 1 ? 5 : 2,
        },
        ...each,
      ],
    }),
    figure(t("Where the risk comes from", "加速度帯ごとのリスクの内訳"), {
      x,
      y: { label: t("Share of the annual pf (%)", "年破壊確率に占める割合 (%)"), include: [0] },
      series: bars,
    }),
  ];
}

const fragilityText = (p: Maybe): string => (p && p > 0.9999 && p < 1 ? "> 0.9999" : probability(p));

export function riskBlocks(risk: AnnualRisk, t: Words, extras: Extras = {}): Blocks {
  const { nameOf = String } = extras;
  const terms = termsIn(t);
  const states = Object.entries(risk.limitStates);
  return [
    ...figures(risk, t, extras),
    table("annual-risk", t("Annual risk of each limit state", "限界状態ごとの年破壊確率"), states, [
      words(terms.limitState, ([name]) => nameOf(name)),
      ...estimateColumns<(typeof states)[number]>(([, estimate]) => estimate, t),
      words(terms.remark, ([name, { pf }]) =>
        pf === null
          ? t("none found", "破壊なし")
          : states.length > 1 && name === risk.governing && t("governs", "支配的"),
      ),
    ]),
    table("return-periods", t("Hazard by return period", "再現期間と最大加速度"), risk.hazard.returnLevels, [
      numbers(t("Return period (years)", "再現期間 (年)"), ({ returnPeriod }) => returnPeriod, whole),
      numbers(accelerationLabel(t), ({ acceleration }) => acceleration, rough),
    ]),
    table(
      "risk-by-level",
      t("Hazard, fragility and risk at each level", "加速度ごとのハザード・フラジリティ・リスク"),
      risk.levels,
      [
        numbers(accelerationLabel(t), ({ acceleration }) => acceleration, rough),
        numbers(t("Exceeded in a year", "年超過確率"), ({ exceedance }) => exceedance, probability),
        numbers(t("Fragility", "条件付き破壊確率"), ({ fragility }) => fragility, fragilityText),
        numbers(t("Share of risk (%)", "リスクの割合 (%)"), ({ share }) => inPercent(share), oneDecimal),
        states.length > 1 && words(terms.governs, ({ governing }) => governing && nameOf(governing)),
      ],
    ),
  ];
}

export const riskPart = (risk: AnnualRisk, t: Words): Part => ({
  answer: answer(risk, t),
  formulas: [
    {
      subject: t("Earthquake risk", "地震リスク"),
      lines: ["p_{f} = ∫ −(dp_{0} / da) · P(F | a) da,  p_{f,T} = 1 − (1 − p_{f})^{T}"],
      source: t(
        "p₀ is the annual probability that the acceleration a is exceeded, P(F | a) the fragility, and T the service life in years.",
        "p₀ は最大加速度 a の年超過確率、P(F | a) は条件付き破壊確率（フラジリティ）、T は供用期間（年）。",
      ),
    },
  ],
  title: t("Earthquake risk", "地震リスク"),
  blocks: [...riskBlocks(risk, t), ...notesOn(risk.notes, t)],
});
