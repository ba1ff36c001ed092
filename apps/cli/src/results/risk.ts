import type { AnnualRisk, PierRisk, RiskEstimate } from "@shinrai/study";
import { count, estimateText, fixed, percent, probability, significant } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

/** Levels that carry less of the risk than this are left to the JSON, unless they lie between others. */
const SHOWN_SHARE = 0.002;

const gal = (value: number): string => significant(value, 3);
const riskOf = (estimate: RiskEstimate): string =>
  estimate.pf === null && !estimate.ci95 ? "no failure found" : estimateText({ ...estimate, cov: null });

function levelsText({ levels, limitStates }: AnnualRisk): string[] {
  const matters = ({ share }: (typeof levels)[number]) => share >= SHOWN_SHARE;
  const shown = levels.slice(Math.max(levels.findIndex(matters), 0), levels.findLastIndex(matters) + 1);
  if (shown.length === 0) return [];
  const isSeveral = Object.keys(limitStates).length > 1;
  const rows = shown.map(({ acceleration, exceedance, fragility, share, governing }) => [
    gal(acceleration),
    probability(exceedance),
    fragility > 0.9999 && fragility < 1 ? "> 0.9999" : probability(fragility),
    percent(share),
    isSeveral ? (governing ?? "") : "",
  ]);
  return [
    "",
    ...table(["gal", "exceeded in a year", "fragility", "share of risk", "governs"], rows, "rrrrl"),
  ];
}

function summaryText(risk: AnnualRisk): string[] {
  const { returnPeriod, life, expectedLoss, contributing, hazard } = risk;
  const states = Object.entries(risk.limitStates);
  const once =
    returnPeriod !== null && returnPeriod < 1e15
      ? `   once in ${count(Number(returnPeriod.toPrecision(2)))} years`
      : "";
  const lines = [
    ["in a year", riskOf(risk) + once],
    [`in ${life.years} years`, riskOf(life)],
    expectedLoss && [
      "expected loss",
      `${significant(expectedLoss.annual, 3)} a year, ${significant(expectedLoss.life, 3)} in ${life.years} years`,
    ],
    contributing && [
      "comes from",
      `${gal(contributing.from)} to ${gal(contributing.to)} gal (the middle 80%), half of it below ${gal(contributing.median)} gal`,
    ],
    hazard.returnLevels.length > 0 && [
      "hazard",
      hazard.returnLevels
        .filter((_, i, all) => all.length < 4 || [100, 475, 2475].includes(all[i]!.returnPeriod))
        .map((level) => `${gal(level.acceleration)} gal in ${count(level.returnPeriod)} years`)
        .join(", "),
    ],
  ].filter((line) => Array.isArray(line));
  const each = states.map(([name, { pf, beta, ci95 }]) => [
    name,
    pf === null ? "none found" : probability(pf),
    ci95?.map((p) => probability(p)).join(" to ") ?? "",
    fixed(beta),
    name === risk.governing ? "governs" : "",
  ]);
  return [
    ...table(["", ""], lines, "ll").slice(1),
    ...(states.length > 1
      ? ["", ...table(["limit state", "annual pf", "95% interval", "β", ""], each, "lrrrl")]
      : []),
    ...levelsText(risk),
  ];
}

export const riskText = (risk: AnnualRisk): string[] => [
  "Earthquake risk",
  ...summaryText(risk),
  ...bulleted("About this risk", risk.notes),
];

export function rcPierText(pier: PierRisk): string[] {
  const { ranking, periods, published, variables } = pier;
  const share = (value: number | null) => (value === null ? "" : `${fixed(100 * value, 1)}%`);
  const rows = ranking.uncertainties.map((one) => [
    one.name,
    share(one.share),
    share(one.publishedShare),
    probability(one.pfWithout),
    Object.hasOwn(variables, one.name) ? fixed(variables[one.name as keyof typeof variables].cov) : "",
    one.description,
  ]);
  const groups = ranking.groups.map((group) => [
    group.name,
    share(group.share),
    probability(group.pfWithout),
  ]);
  return [
    `Earthquake risk of the pier, whose periods are ${fixed(periods.along)} s along the bridge and ${fixed(periods.across)} s across`,
    ...summaryText(pier),
    "",
    `Uncertainties, by their share of the variation in ${ranking.metric} on an L${ranking.runs.length} array`,
    ...table(["", "share", "published", "pf without it", "COV", ""], rows, "lrrrrl"),
    ...(ranking.errorShare === null
      ? []
      : [`  Interactions and pooled uncertainties take the other ${share(ranking.errorShare)}.`]),
    ...(published
      ? [
          `  The published annual pf is ${probability(published.pf)}. It came from other inputs, so compare in kind only.`,
        ]
      : []),
    "",
    ...table(["better knowledge of", "share", "pf without it"], groups),
    ...bulleted("About this risk", pier.notes),
  ];
}
