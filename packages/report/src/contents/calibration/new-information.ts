import type { StudyResult } from "@shinrai/study";
import { band, INK, lookOf, MOST_SERIES, pointsOf, rule, thinned } from "../../figures/series.ts";
import { figure, keyFigures, paragraph, type Part } from "../../page/blocks.ts";
import { numbers, table, texts, words } from "../../page/table.ts";
import {
  asGiven,
  factor,
  type Maybe,
  percent,
  threeDecimals,
  twoDecimals,
  whole,
} from "../../wording/numbers.ts";
import { termsIn } from "../../wording/terms.ts";
import type { Words } from "../../wording/words.ts";
import { notesOn } from "../frame.ts";
import { loadTable, lrfdFormula } from "./lrfd.ts";

type Of<Key extends keyof StudyResult> = NonNullable<StudyResult[Key]>;

function beliefFigure(
  { prior, posterior, ratios, tests }: Of<"updating">,
  key: "siteMean" | "nextPile",
  caption: string,
  t: Words,
) {
  const curve = ({ density }: typeof prior) =>
    thinned(
      pointsOf(ratios, (ratio, i) => [ratio, density[key][i]]),
      300,
    );
  const marks = (isHeld: boolean) =>
    thinned(
      pointsOf(tests, ({ ratio, held }) => [held === isHeld ? ratio : null, 0]),
      200,
    );
  return figure(caption, {
    x: { label: t("Measured / predicted", "実測値／計算値") },
    y: { label: termsIn(t).density, include: [0] },
    series: [
      { label: t("prior", "事前分布"), points: curve(prior), line: "dashed", ink: INK.orange },
      { label: t("posterior", "事後分布"), points: curve(posterior), line: "solid", weight: 2 },
      { label: t("held", "未破壊"), points: marks(true), marker: "triangle", ink: INK.black, radius: 3.5 },
      {
        label: t("taken to failure", "破壊まで載荷"),
        points: marks(false),
        marker: "ring",
        ink: INK.black,
        radius: 3.5,
      },
    ],
  });
}

export function updatingPart(result: Of<"updating">, t: Words): Part {
  const { prior, posterior, tests, designPhi, effectiveSamples, targetBeta } = result;
  const held = tests.filter((test) => test.held).length;
  const method =
    effectiveSamples === null
      ? t("conjugate", "共役分布による")
      : t(
          `by sampling, effective sample size ${whole(effectiveSamples)}`,
          `サンプリングによる、有効サンプル数 ${whole(effectiveSamples)}`,
        );
  const [site, pile] = [
    t("The site's mean ratio", "現場の平均的な支持力比"),
    t("An untested pile's ratio", "未試験の杭の支持力比"),
  ];
  const [phi, beta] = [
    t(`φ for β = ${targetBeta}`, `β = ${targetBeta} に対する抵抗係数 φ`),
    t(`β at φ = ${factor(designPhi)}`, `φ = ${factor(designPhi)} での β`),
  ];
  const [mean, sd] = [t(": mean", "：平均値"), t(": SD", "：標準偏差")];
  const rows: [string, (state: typeof prior) => Maybe][] = [
    [site + mean, ({ siteMean }) => siteMean.mean],
    [site + sd, ({ siteMean }) => siteMean.sd],
    [pile + mean, ({ nextPile }) => nextPile.mean],
    [pile + sd, ({ nextPile }) => nextPile.sd],
    [phi, (state) => state.phi],
  ];
  if (designPhi !== null) rows.push([beta, (state) => state.beta]);
  const change = t("before and after the load tests", "載荷試験の前 → 後");
  return {
    answer: [
      keyFigures(
        { label: phi, value: `${factor(prior.phi)} → ${factor(posterior.phi)}`, detail: change },
        designPhi !== null && {
          label: beta,
          value: `${twoDecimals(prior.beta)} → ${twoDecimals(posterior.beta)}`,
          detail: change,
        },
      ),
    ],
    formulas: [
      {
        subject: t("Bayesian updating", "ベイズ更新"),
        lines: ["f″(m) ∝ f′(m) · Π f(x_{i} | m) · Π P(X > x_{j} | m)"],
        source: t(
          "m is the site's mean of measured over predicted capacity. A pile taken to failure gives its ratio xi; one that held shows only that its ratio is above xj.",
          "m は現場における支持力比（実測値／計算値）の平均。破壊まで載荷した杭は比 xi を与え、未破壊の杭は比が xj を上回ることだけを示す。",
        ),
      },
      lrfdFormula(t),
    ],
    title: t("The site after its load tests", "載荷試験によるベイズ更新"),
    blocks: [
      beliefFigure(result, "siteMean", site + t(", prior and posterior", "の事前分布と事後分布"), t),
      beliefFigure(result, "nextPile", pile + t(", prior and posterior", "の事前分布と事後分布"), t),
      table(
        "updating",
        t(
          `Prior and posterior (${held} held, ${tests.length - held} taken to failure; ${method})`,
          `更新前後の比較（未破壊 ${held} 本、破壊まで載荷 ${tests.length - held} 本。${method}）`,
        ),
        rows,
        [
          texts(termsIn(t).item, ([label]) => label),
          numbers(t("Prior", "事前"), ([, of]) => of(prior), factor),
          numbers(t("Posterior", "事後"), ([, of]) => of(posterior), factor),
        ],
      ),
      table("site-tests", t("The site's load tests", "現場の載荷試験"), tests, [
        numbers(t("Test", "試験"), (_, i) => i + 1, whole),
        numbers(t("Load over predicted capacity", "荷重／計算支持力"), ({ ratio }) => ratio, threeDecimals),
        words(t("Outcome", "結果"), (test) =>
          test.held ? t("held", "未破壊") : t("taken to failure", "破壊まで載荷"),
        ),
      ]),
      loadTable(result.loads, targetBeta, t),
      ...notesOn(result.notes, t),
    ],
  };
}

export function numberOfTestsPart(result: Of<"numberOfTests">, t: Words): Part {
  const { counts, confidence, needed, precision } = result;
  const [low, high, within] = [percent(1 - confidence), percent(confidence), percent(precision)];
  const caption = t(
    `Estimating a factor of ${factor(result.factor)} from n load tests`,
    `載荷試験の数と係数（真値 ${factor(result.factor)}）の推定精度`,
  );
  const [estimate, justified] = [
    t("Mean estimate", "推定値の平均"),
    t(`Justified at ${high}`, `${high} 信頼下限値`),
  ];
  const sorted = counts.toSorted((a, b) => a.n - b.n);
  return {
    answer: [
      needed !== null &&
        paragraph(
          t(
            `To fix the factor within ±${within} with ${high} confidence takes ${whole(needed)} tests.`,
            `係数を信頼水準 ${high} で ±${within} 以内に定めるには、載荷試験が ${whole(needed)} 件必要である。`,
          ),
        ),
    ],
    formulas: [],
    title: t("The number of load tests", "必要な載荷試験の数"),
    blocks: [
      figure(caption, {
        width: 460,
        x: { label: t("Number of tests n", "試験数 n"), log: true },
        y: { label: t("Factor", "係数") },
        series: [
          band(t.range(low, high), sorted, (count) => [count.n, count.low, count.high]),
          rule("y", result.factor, t("True factor", "真値"), { line: "dashDot" }),
          { ...lookOf(0), label: estimate, points: pointsOf(sorted, ({ n, mean }) => [n, mean]) },
          { ...lookOf(1), label: justified, points: pointsOf(sorted, (count) => [count.n, count.justified]) },
        ],
      }),
      table("number-of-tests", caption, counts, [
        numbers("n", ({ n }) => n, whole),
        numbers(estimate, ({ mean }) => mean, twoDecimals),
        numbers(t(`${low} fractile`, `${low} 値`), (count) => count.low, twoDecimals),
        numbers(t(`${high} fractile`, `${high} 値`), (count) => count.high, twoDecimals),
        numbers(justified, (count) => count.justified, twoDecimals),
      ]),
      ...notesOn(result.notes, t),
    ],
  };
}

export function boringsPart({ plans, bestPhi, targetBeta, notes }: Of<"borings">, t: Words): Part {
  const caption = t(
    `φ for β = ${targetBeta}, by the borings and their distance`,
    `ボーリングの本数・距離と抵抗係数（β = ${targetBeta}）`,
  );
  const distance = t("Distance (m)", "構造物からの距離 (m)");
  const curves = [...new Set(plans.map(({ count }) => count))].slice(0, MOST_SERIES).map((count, i) => ({
    ...lookOf(i),
    label: t(count === 1 ? "1 boring" : `${count} borings`, `${count} 本`),
    points: pointsOf(
      plans.filter((plan) => plan.count === count).sort((a, b) => a.distance - b.distance),
      (plan) => [plan.distance, plan.phi],
    ),
  }));
  const best = threeDecimals(bestPhi);
  return {
    answer: [
      paragraph(
        t(
          `With the ground known exactly, φ for β = ${targetBeta} is ${best}: the most that borings can buy.`,
          `地盤が完全に既知であれば、β = ${targetBeta} に対する φ は ${best} となる。これが追加ボーリングで得られる上限である。`,
        ),
      ),
    ],
    formulas: [
      {
        subject: t("The ground between borings", "ボーリング地点間の地盤の推定誤差"),
        lines: ["σ_{e}^{2} = σ^{2} [1 − 2 ρ(d) + ρ_{m}] + σ_{m}^{2} / n"],
        source: t(
          "The kriging variance, for n borings on a circle of radius d. ρm is the mean correlation between them, and σm the error of measurement.",
          "半径 d の円周上に n 本を配置したときのクリギング分散。ρm はボーリング間の相関係数の平均、σm は測定誤差。",
        ),
      },
      lrfdFormula(t),
    ],
    title: t("What borings buy", "ボーリング調査の効果"),
    blocks: [
      figure(caption, {
        width: 460,
        x: { label: distance },
        y: { label: termsIn(t).phi },
        series: [rule("y", bestPhi, t("ground known", "地盤が既知"), { line: "dashDot" }), ...curves],
      }),
      table("borings", caption, plans, [
        numbers(t("Borings", "本数"), ({ count }) => count, whole),
        numbers(distance, (plan) => plan.distance, asGiven),
        numbers(t("COV of the ground", "地盤の変動係数"), ({ groundCov }) => groundCov, threeDecimals),
        numbers(
          t("With the model error", "モデル誤差を含む変動係数"),
          ({ totalCov }) => totalCov,
          threeDecimals,
        ),
        numbers("φ", ({ phi }) => phi, threeDecimals),
      ]),
      ...notesOn(notes, t),
    ],
  };
}
