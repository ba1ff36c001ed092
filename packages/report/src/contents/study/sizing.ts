import type { SolveResult, StudyResult, SweepPoint, SweepResult } from "@shinrai/study";
import { INK, lookOf, MOST_SERIES, pointsOf, rule, type Series } from "../../figures/series.ts";
import { alarm, figure, keyFigures, paragraph, type Part } from "../../page/blocks.ts";
import { numbers, table, texts, words } from "../../page/table.ts";
import { asGiven, digits, factor, twoDecimals, usual, whole } from "../../wording/numbers.ts";
import { STATUSES, termsIn } from "../../wording/terms.ts";
import { entryOf, lookUp, type Words } from "../../wording/words.ts";
import { estimateColumns } from "./answer.ts";
import { labelOfConstant } from "./units.ts";

export function solvePart(solve: SolveResult, t: Words, result: StudyResult): Part {
  const { constant, value, ci95, targetBeta, limitState, trials } = solve;
  const terms = termsIn(t);
  const label = labelOfConstant(result, constant);
  const aim = `β = ${asGiven(targetBeta)}${limitState === null ? "" : ` (${limitState})`}`;
  const answer =
    value === null
      ? [
          alarm(
            t(
              `No value of ${constant} was found for ${aim}. The results are at the study's own value.`,
              `${aim} を満たす ${constant} は見つからなかった。結果はスタディの入力値に対するものである。`,
            ),
          ),
        ]
      : [
          keyFigures({
            label: t(`${label} needed for ${aim}`, `${aim} に必要な ${label}`),
            value: usual(value),
            detail: ci95 ? `${terms.interval} ${t.range(usual(ci95[0]), usual(ci95[1]))}` : "",
          }),
          paragraph(
            t(
              `The results are at that value of ${constant}, so β lies on the target. Round it to the safe side, and check that design.`,
              `本書の結果は、この ${constant} の値に対するものであり、β は目標値と一致する。安全側に丸めた値で改めて照査すること。`,
            ),
          ),
        ];
  const tried = pointsOf(
    trials.toSorted((a, b) => a.value - b.value),
    (trial) => [trial.value, trial.beta],
  );
  return {
    answer,
    formulas: [],
    title: t(`Solving for ${constant}`, `${constant} の逆算`),
    blocks: [
      figure(t(`β against ${constant}, in the search`, `${constant} と信頼性指標の関係（探索過程）`), {
        x: { label },
        y: { label: terms.beta },
        series: [
          tried.length > 0 && rule("y", targetBeta, terms.targetBeta),
          { label: t("trials", "試行"), points: tried, line: "solid", marker: "ring" },
          {
            label: t("solution", "解"),
            points: pointsOf([value], (x) => [x, targetBeta]),
            marker: "star",
            ink: INK.black,
            radius: 4.5,
          },
        ],
      }),
      table("solve", t("Values tried", "試行した値"), trials, [
        numbers(t("Trial", "試行"), (_, i) => i + 1, whole),
        numbers(label, (trial) => trial.value, digits(5)),
        numbers("β", ({ beta }) => beta, twoDecimals),
      ]),
    ],
  };
}

type Swept = SweepPoint["system"] | SweepPoint["limitStates"][string];

function sweepTable(caption: string, label: string, rows: readonly { value: number; at: Swept }[], t: Words) {
  const termsOf = (at: Swept) => ("terms" in at ? at.terms : {});
  type Row = (typeof rows)[number];
  return table("sweep", caption, rows, [
    numbers(label, ({ value }) => value, asGiven),
    ...estimateColumns<Row>(({ at }) => at, t),
    ...Object.keys(termsOf(rows[0]!.at)).map((term) =>
      numbers<Row>(`γ ${term}`, ({ at }) => entryOf(termsOf(at), term)?.factor, factor),
    ),
    words(termsIn(t).governs, ({ at }) => "governing" in at && at.governing),
    texts(termsIn(t).remark, ({ at }) => lookUp(STATUSES, at.status, t)),
  ]);
}

export function sweepPart({ constant, points }: SweepResult, t: Words, result: StudyResult): Part {
  const terms = termsIn(t);
  const label = labelOfConstant(result, constant);
  const curve = (name: string, pick: (point: SweepPoint) => Swept) => ({
    name,
    rows: points.map((point) => ({ value: point.value, at: pick(point) })),
  });
  const modes = Object.keys(points[0]?.limitStates ?? {}).map((name) =>
    curve(name, ({ limitStates }) => limitStates[name]!),
  );
  const curves = modes.length > 1 ? [...modes, curve(terms.system, ({ system }) => system)] : modes;
  const lines = curves.slice(-MOST_SERIES).map(({ name, rows }, i): Series => ({
    ...lookOf(i),
    ...(rows.length > 40 && { marker: undefined }),
    label: name,
    // An estimate that did not converge is in the table, with its remark.
    points: pointsOf(
      rows.toSorted((a, b) => a.value - b.value),
      ({ value, at }) => [value, at.status === "converged" ? at.beta : null],
    ),
  }));
  const target = result.system?.target?.beta;
  return {
    answer: [],
    formulas: [],
    title: t(`Sweep of ${constant}`, `${constant} のパラメータスタディ`),
    blocks: [
      figure(t(`β against ${constant}`, `${constant} と信頼性指標の関係`), {
        width: 460,
        x: { label },
        y: { label: terms.beta },
        series: [target !== undefined && rule("y", target, terms.targetBeta), ...lines],
      }),
      ...curves.map(({ name, rows }) =>
        sweepTable(t(`Sweep of ${constant}: ${name}`, `${constant} による変化：${name}`), label, rows, t),
      ),
    ],
  };
}
