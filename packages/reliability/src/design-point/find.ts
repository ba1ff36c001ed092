import { type Run, Stop } from "../evaluation/run.ts";
import type { DesignPoint } from "./design-point.ts";
import type { SearchOutcome } from "./local-search.ts";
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
  let outcome: SearchOutcome;
  try {
    outcome = await search.fromOrigin();
    if (run.options.crossCheck !== false && outcome.kind !== "outOfSteps") {
      await search.fromBranches();
      await search.fromFailures(await search.scatter(120, search.points[0]?.beta ?? 4));
    }
  } catch (error) {
    // What a slow solver has been paid for is kept.
    if (!(error instanceof Stop && error.reason === "budget" && search.points[0]?.slope)) throw error;
    run.warnings.push(
      "The evaluations ran out while looking for other failure regions, so a likelier one may have been missed. Raise maxEvaluations.",
    );
    return search.significant;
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
