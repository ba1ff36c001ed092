import { showProbability } from "../estimate.ts";
import type { Run } from "../evaluation/run.ts";
import type { AdaptiveMixture } from "../sampling/adaptive-mixture.ts";
import type { Sampled } from "../sampling/sample.ts";
import { plainLevel, type SubsetPass, subsetPass } from "../sampling/subset-pass.ts";
import { sampleAdaptively } from "./adaptive-sampling.ts";
import { SURVEY_LEVELS } from "./survey.ts";

/** One pass's own COV leaves out the correlation between its levels, which adds about this much. */
const UNDERSTATEMENT = 1.3;

function agree(run: Run, subset: SubsetPass): boolean {
  const { pf, cov } = run.estimate;
  if (pf === null || subset.pf === null) return false;
  return (
    Math.abs(Math.log(subset.pf / pf)) < 3 * Math.hypot(cov ?? 0, Math.min(UNDERSTATEMENT * subset.cov, 0.7))
  );
}

/**
 * Holds an importance-sampling estimate against subset simulation. If they differ, a larger pass is made; if that
 * finds more failure than we did, its samples join the density and the estimate is made again.
 */
export async function crossCheck(
  run: Run,
  density: AdaptiveMixture,
  first: SubsetPass,
  sampled: Sampled,
): Promise<Sampled> {
  let subset = first;
  if (subset.pf !== null && !agree(run, subset) && run.budget - run.evaluations > 100_000) {
    run.stage = "cross-checking by subset simulation";
    const stream = run.stream("cross-check");
    subset = await subsetPass(run, await plainLevel(run, 3000, stream), stream, SURVEY_LEVELS);
    if (!agree(run, subset) && (subset.pf ?? 0) > (run.estimate.pf ?? 0)) {
      density.addChainSamples(subset.failed);
      await density.addStrays(subset.failed);
      sampled = await sampleAdaptively(run, density, await density.adapt(), "after cross-check");
    }
  }

  const { pf, ci95 } = run.estimate;
  if (pf === null) return sampled;
  if (subset.pf === null) {
    const reason = subset.stalled
      ? "g is flat on the way to failure"
      : "it did not get down to so small a pf";
    if (subset.stalled)
      run.warnings.push(
        `Subset simulation could not check this estimate, as ${reason}. A g that shows how near failure is would allow that.`,
      );
    else run.notes.push(`Subset simulation could not check the estimate, as ${reason}.`);
    return sampled;
  }
  const agrees = agree(run, subset);
  const found = showProbability(subset.pf);
  run.crossChecks.push({ method: "subset", pf: subset.pf, cov: UNDERSTATEMENT * subset.cov, agrees });
  if (agrees) {
    run.notes.push(`A rough subset simulation gives ${found}, which agrees within its own error.`);
  } else if (ci95 && subset.pf > pf) {
    run.estimate = { ...run.estimate, ci95: [ci95[0], Math.min(1, subset.pf * Math.exp(2 * subset.cov))] };
    run.warnings.push(
      `The methods disagree: subset simulation gives ${found}, so importance sampling may have missed a failure region. ` +
        "The interval was widened to hold both. Check with the mcs method if you can afford it.",
    );
  } else {
    run.warnings.push(
      `The methods disagree: subset simulation gives only ${found}. That check is rough, and may be low by chance or from missing a ` +
        "failure region, so the larger value is reported. Another seed would tell which.",
    );
  }
  return sampled;
}
