import type { Estimate, ReliabilityResult, StudyResult, Target } from "@shinrai/study";
import { alarm, type Block, type Blocks, type KeyFigure, keyFigures, paragraph } from "../../page/blocks.ts";
import { type Column, numbers, table, texts, words } from "../../page/table.ts";
import {
  asGiven,
  type Format,
  probability,
  probabilityTo,
  twoDecimals,
  whole,
} from "../../wording/numbers.ts";
import { METHODS, STATUSES, termsIn, verdictOf } from "../../wording/terms.ts";
import { lookUp, type Words } from "../../wording/words.ts";

type Answer = ReliabilityResult & { readonly target: Target | null };
type AnyEstimate = Pick<Estimate, "pf" | "beta" | "ci95"> & Partial<Pick<Estimate, "cov">>;

const formatOf = ({ cov }: AnyEstimate): Format => probabilityTo((cov ?? 1) < 0.008 ? 3 : 2);

/** pf, or its upper bound where nothing failed. */
const pfText = (estimate: AnyEstimate): string =>
  estimate.pf === null && estimate.ci95
    ? `< ${probability(estimate.ci95[1])}`
    : formatOf(estimate)(estimate.pf);

export function pfFigure(label: string, estimate: AnyEstimate, t: Words): KeyFigure {
  const { pf, ci95 } = estimate;
  const show = formatOf(estimate);
  const sure = ci95
    ? `${termsIn(t).interval} ${t.range(show(ci95[0]), show(ci95[1]))}`
    : t("not sampled, so no interval", "サンプリングによらないため信頼区間なし");
  const none = ci95
    ? t("95% bound; nothing failed", "95% 上限値（破壊したサンプルなし）")
    : t("no estimate", "推定値なし");
  return { label, value: pfText(estimate), detail: pf === null ? none : sure };
}

/** β, pf and its interval, for a table whose rows are estimates. */
export function estimateColumns<Row>(of: (row: Row) => AnyEstimate, t: Words): Column<Row>[] {
  const terms = termsIn(t);
  const end = (heading: string, side: 0 | 1) =>
    numbers<Row>(
      heading,
      (row) => of(row).ci95?.[side],
      (value, row) => formatOf(of(row))(value),
    );
  return [
    numbers("β", (row) => of(row).beta, twoDecimals),
    numbers(
      "pf",
      (row) => of(row).pf,
      (_, row) => pfText(of(row)),
    ),
    end(terms.lower, 0),
    end(terms.upper, 1),
  ];
}

export function statusAlarm({ status }: StudyResult, t: Words): Block | null {
  if (status === "interrupted")
    return alarm(
      t(
        "INTERRUPTED. These are the estimates so far. Do not design from them.",
        "計算は中断された。以下は途中の推定値であり、設計に用いてはならない。",
      ),
    );
  if (status === "unconverged")
    return alarm(
      t(
        "NOT CONVERGED. Part of the analysis reached no answer. Read the warnings before using any number.",
        "収束していない解析がある。数値を用いる前に警告を確認すること。",
      ),
    );
  return null;
}

function targetFigure(
  { target }: Answer,
  modes: readonly (readonly [string, Answer])[],
  t: Words,
): KeyFigure {
  const label = t("Target", "目標信頼性指標の照査");
  // A limit state may miss a target of its own while the system meets the study's.
  const targets = [target, ...modes.map(([, mode]) => mode.target)].filter((one) => one !== null);
  const worst =
    targets.find(({ met }) => met === false) ?? targets.find(({ met }) => met === null) ?? targets[0];
  if (!worst)
    return {
      label,
      value: "–",
      detail: t("none is set for this design", "この設計に対する目標値の設定なし"),
    };
  const name = worst === target ? undefined : modes.find(([, mode]) => mode.target === worst)![0];
  const aim = `β ≥ ${asGiven(worst.beta)}${name === undefined ? "" : ` (${name})`}`;
  const open = t("; the result cannot tell which side it is on", "（この結果からは判定できない）");
  const each = t("each limit state's own", "各限界状態の目標値に対して");
  return {
    label,
    value: verdictOf(worst, t),
    detail: worst.met && name !== undefined ? each : aim + (worst.met === null ? open : ""),
    alarm: worst.met !== true,
  };
}

export function reliabilityAnswer({ system, limitStates }: StudyResult, t: Words): Blocks {
  if (!system) return [];
  const terms = termsIn(t);
  const modes = Object.entries<Answer>(limitStates);
  const isSystem = modes.length > 1;
  const rows = isSystem ? [...modes, [terms.system, system] as const] : modes;
  const { governing, bounds } = system;
  const about = [
    governing !== null && t(`${governing} governs.`, `支配的な限界状態は ${governing} である。`),
    bounds &&
      t("Ditlevsen's bounds on pf, from FORM: ", "FORM に基づく pf の Ditlevsen の上下限：") +
        t.range(probability(bounds[0]), probability(bounds[1])) +
        t(".", "。"),
  ].filter(Boolean);
  return [
    keyFigures(
      {
        label: terms.beta,
        value: twoDecimals(system.beta),
        detail: t.list([isSystem ? terms.system : modes[0]![0], lookUp(METHODS, system.method, t)]),
      },
      pfFigure(terms.pf, system, t),
      targetFigure(system, modes, t),
    ),
    table("limit-states", t("Reliability of each limit state", "限界状態ごとの信頼性"), rows, [
      words(terms.limitState, ([name]) => name),
      ...estimateColumns<(typeof rows)[number]>(([, answer]) => answer, t),
      numbers(t("Target β", "目標 β"), ([, { target }]) => target?.beta, asGiven),
      words(t("Verdict", "判定"), ([, { target }]) => verdictOf(target, t)),
      texts(terms.method, ([, { method }]) => lookUp(METHODS, method, t)),
      numbers(t("Evaluations", "計算回数"), ([, { evaluations }]) => evaluations || null, whole),
      texts(terms.remark, ([, { status }]) => lookUp(STATUSES, status, t)),
    ]),
    isSystem && about.length > 0 && paragraph(about.join(t(" ", ""))),
  ];
}
