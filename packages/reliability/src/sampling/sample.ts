import { fromCount, fromCov, NO_ESTIMATE, showCount } from "../estimate.ts";
import { type Run, Stop } from "../evaluation/run.ts";
import { NEGLIGIBLE_SHARE, stopAtNaN } from "../evaluation/undefined-values.ts";
import type { Estimate } from "../result.ts";
import { dot } from "../vector.ts";
import { extendHistory } from "./history.ts";
import type { Mixture } from "./mixture.ts";
import { addTally, emptyTally, type Tally } from "./tally.ts";
import { tallies } from "./tallies.ts";

/** Sampling aims a little below the target COV, since stopping at its first dip would favour lucky runs. */
const MARGIN = 0.85;

function weightedEstimate({ count, failures, sum, sumOfSquares }: Tally, logScale: number): Estimate {
  if (failures < 2) return NO_ESTIMATE;
  return fromCov(
    (sum / count) * Math.exp(logScale),
    Math.sqrt(Math.max(sumOfSquares / sum ** 2 - 1 / count, 0)),
  );
}

/** How many samples a COV seems to need, going by those so far. */
function samplesNeeded(run: Run, tally: Tally, weighted: boolean, margin: number): number {
  const { count, failures, sum, sumOfSquares, heaviest } = tally;
  if (run.targetCov === undefined || failures === 0) return Infinity;
  const target = (margin * run.targetCov) ** 2;
  const forPf = Math.max((count * (sumOfSquares / sum ** 2 - 1 / count)) / target, (count * 30) / failures);
  // A variance that rests on one heavy sample cannot be trusted yet.
  if (weighted)
    return Math.max(forPf, run.allowance(1000), (count * heaviest!.weight) / sum / (run.targetCov / 2));
  // Where most samples fail, it is the few survivors that fix β.
  return Math.max(forPf, Math.min(failures / (count - failures) / target, 1e5));
}

export interface Sampled {
  readonly tally: Tally;
  /** Whether it drew all that the options ask for. */
  readonly complete: boolean;
}

/** Samples until the options and `leastFor` are met or `cap` samples are drawn, keeping `run.estimate` up to date. */
export async function sample(
  run: Run,
  mixture: Mixture | null,
  label: string,
  cap = Infinity,
  leastFor?: (pf: number) => number,
): Promise<Sampled> {
  run.method = mixture ? "is" : "mcs";
  run.stage = mixture ? "importance sampling" : "Monte Carlo";
  const { samples = Infinity, onNaN } = run.options;
  const limit = Math.min(samples, cap, run.budget - run.evaluations);
  if (limit <= 0) throw new Stop("budget");
  const logScale = mixture ? -0.5 * dot(mixture[0]!.mean, mixture[0]!.mean) : 0;
  const tally = emptyTally();
  run.history = [];
  const probability = (weight: number): number => (weight / tally.count) * Math.exp(logScale);

  for await (const part of tallies(run, { seed: run.seed, label, mixture, logScale, onNaN }, limit)) {
    addTally(tally, part);
    run.evaluations += part.count;
    if (tally.undefinedAt && (!mixture || tally.undefinedWeight > NEGLIGIBLE_SHARE * tally.sum))
      stopAtNaN(run, tally.undefinedAt);
    run.sampledNaN = probability(tally.undefinedWeight);
    const needed = Math.max(
      samplesNeeded(run, tally, mixture !== null, MARGIN),
      leastFor?.(probability(tally.sum)) ?? 0,
    );
    const estimate = mixture ? weightedEstimate(tally, logScale) : fromCount(tally.failures, tally.count);
    extendHistory(run.history, tally.count, estimate);
    run.report(estimate, Math.min(1, tally.count / Math.min(needed, limit)));
    if (tally.count >= needed) break;
  }
  for (const [message, weight] of tally.flagged) run.flag(message, probability(weight));
  const wanted = run.targetCov === undefined ? samples : samplesNeeded(run, tally, mixture !== null, 1);
  return { tally, complete: tally.count >= wanted };
}

/** Sets the status of a sampling run that has ended, and says what its estimate lacks. */
export function judgeSampling(run: Run, { tally, complete }: Sampled): void {
  const { pf, cov, ci95 } = run.estimate;
  const drawn = `${showCount(tally.count)} samples`;
  if (pf === null && ci95) {
    run.status = "bounded";
    run.warnings.push(
      `None of ${drawn} failed, so there is only an upper bound: pf < ${ci95[1].toExponential(2)} at 95% confidence. ` +
        (run.options.method === "mcs"
          ? "Draw more samples, or use the auto method."
          : "Check that g can reach 0."),
    );
  } else if (pf === null) {
    run.giveUp(
      `Only ${tally.failures} of ${drawn} failed, too few for an estimate. Draw more samples, or set targetCov in their place.`,
    );
  } else if (!complete && cov !== null) {
    const limit = tally.count === run.options.samples ? "samples" : "maxEvaluations";
    const aim =
      run.targetCov === undefined ? "short of the number asked for" : `short of a settled ${run.targetCov}`;
    run.giveUp(
      `After ${drawn} the COV is ${cov.toPrecision(2)}, ${aim}. Raise ${limit} or targetCov${run.options.method === "mcs" ? ", or use the auto method" : ""}.`,
    );
  } else if (run.method === "is" && tally.heaviest!.weight > 0.1 * tally.sum) {
    run.warnings.push(
      "A few samples carry much of this estimate, so its interval may be too narrow. Draw more samples.",
    );
  } else if (tally.failures === tally.count && run.method === "mcs") {
    run.warnings.push(
      `All ${drawn} failed, so β cannot be given. Check the signs and units: failure is g ≤ 0.`,
    );
  } else if (tally.failures < 10) {
    run.warnings.push(
      `Only ${tally.failures} of ${drawn} failed, so pf is rough. Draw more samples, or use the auto method.`,
    );
  }
}
