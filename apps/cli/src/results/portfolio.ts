import type { PortfolioResult } from "@shinrai/study";
import { factor, fixed, significant } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

type Designs = NonNullable<PortfolioResult["before"]>;
type Calibrated = Exclude<PortfolioResult, { after: null }>;

const SHOWN_TIES = 8;

const change = (share: number | null): string =>
  share === null ? "" : `${share > 0 ? "+" : ""}${fixed(100 * share, 1)}%`;

function caseLines({ cases, size, before, after, ...result }: PortfolioResult): string[] {
  const rounded = "rounded" in result ? result.rounded : null;
  const beta = (designs: Designs | null, i: number): string =>
    designs ? fixed(designs.cases[i]!.beta) || "–" : "";
  const sized = (designs: Designs | null, i: number): string =>
    designs ? significant(designs.cases[i]!.size, 3) || "–" : "";
  const rows = cases.map(({ name, weight }, i) => [
    name,
    significant(weight, 3),
    sized(before, i),
    beta(before, i),
    sized(after, i),
    beta(after, i),
    beta(rounded, i),
    [after, before, rounded].map((designs) => designs?.cases[i]!.failure).find(Boolean) ?? "",
  ]);
  return table(
    ["case", "weight", `${size} before`, "β before", `${size} after`, "β after", "β rounded", ""],
    rows,
    "lrrrrrrl",
  );
}

function summaryLines(result: PortfolioResult): string[] {
  const row = (label: string, { beta, failed }: Designs, material: number | null = null): string[] => [
    label,
    ...[beta.mean, beta.sd, beta.min, beta.max, beta.fractile].map((value) => fixed(value)),
    change(material),
    failed.length > 0 ? String(failed.length) : "",
  ];
  const rows = result.before ? [row("old code", result.before)] : [];
  if (result.after) {
    rows.push(row("new factors", result.after, result.after.materialChange));
    rows.push(row(`rounded to ${result.rounded.step}`, result.rounded, result.rounded.materialChange));
  }
  return table(["β under", "mean", "sd", "least", "most", "10% fractile", "material", "without β"], rows);
}

function factorLines({
  factors,
  free,
  rounded,
  targetBeta,
  rule,
  grid,
  identifiability,
}: Calibrated): string[] {
  const rows = Object.entries(factors).map(([name, value]) =>
    free.includes(name)
      ? [name, fixed(value, 3), factor(rounded.factors[name])]
      : [name, fixed(value, 3), "", "held"],
  );
  const ties = grid && grid.ties.length > 1 ? grid.ties : [];
  const tied = ties
    .slice(0, SHOWN_TIES)
    .map((tie, i) => [
      i === 0 ? "taken" : "",
      ...free.map((name) => factor(tie.factors[name])),
      fixed(tie.mean),
      fixed(tie.fractile),
    ]);
  return [
    "",
    `Factors for β = ${fixed(targetBeta)}, by ${rule === "fractile" ? "the 10% fractile rule" : "least squares"}${identifiability.identifiable ? "" : "; not identifiable, so one choice of many"}`,
    ...table(["factor", "value", "rounded", ""], rows, "lrrl"),
    ...(ties.length > 0
      ? ["", ...table([`${ties.length} ties`, ...free, "mean β", "10% fractile"], tied)]
      : []),
  ];
}

export function portfolioText(result: PortfolioResult): string[] {
  const groups = result.groups.map(({ name, before, after }) => [name, fixed(before), fixed(after)]);
  return [
    `Portfolio of ${result.cases.length} ${result.cases.length === 1 ? "case" : "cases"}`,
    ...caseLines(result),
    ...(groups.length > 0 ? ["", ...table(["group", "mean β before", "mean β after"], groups)] : []),
    ...(result.after ? factorLines(result) : []),
    "",
    ...summaryLines(result),
    ...bulleted("Notes on the portfolio", result.notes),
  ];
}
