import type { Run } from "../evaluation/run.ts";
import type { DesignPoint } from "./design-point.ts";
import { RegionSearch } from "./region-search.ts";

const REASONS = {
  flat: "g has no slope where the search began, as happens with steps and pass-or-fail rules",
  unreached: "it found no point with g = 0, so this limit state may be unable to change sign",
  stalled: "it stalled, as happens at a kink or a step in g, or with a noisy solver (see gradientStep)",
  outOfSteps: "it ran out of steps (see maxIterations)",
};

/**
 * The design points that FORM and the methods built on it start from, likeliest first; or why there are none.
 * Later points may have been found without gradients, but never the first.
 */
export async function findDesignPoints(run: Run): Promise<DesignPoint[] | string> {
  const search = new RegionSearch(run);
  const outcome = await search.fromOrigin();
  if (run.options.crossCheck !== false && outcome.kind !== "outOfSteps") {
    await search.fromBranches();
    await search.fromFailures(await search.scatter(120, search.points[0]?.beta ?? 4));
  }
  const [likeliest] = search.points;
  if (likeliest?.slope) return search.significant;
  const kind = likeliest
    ? outcome.kind === "flat"
      ? "flat"
      : "stalled"
    : "point" in outcome
      ? "stalled"
      : outcome.kind;
  return `FORM did not converge: ${REASONS[kind]}.`;
}
