import { fromSample } from "../design-point/design-point.ts";
import { fromCount, fromCov, showCount, Z_95 } from "../estimate.ts";
import type { Run } from "../evaluation/run.ts";
import { stopAtNaN } from "../evaluation/undefined-values.ts";
import { extendHistory } from "../sampling/history.ts";
import { plainLevel, subsetPass } from "../sampling/subset-pass.ts";
import { norm, sum } from "../vector.ts";

const LEVEL_SIZE = 2000;
const MAX_LEVELS = 30;
/** Fewer passes than this say little about their own scatter. */
const LEAST_PASSES = 8;

/** Repeats independent passes, whose scatter gives an honest interval where one pass's own formula does not. */
export async function runSubset(run: Run): Promise<void> {
  run.method = "subset";
  run.stage = "subset simulation";
  const { samples = Infinity } = run.options;
  const start = run.evaluations;
  const levelSize = Math.ceil(
    Math.max(100, Math.min(LEVEL_SIZE, Math.min(samples, run.budget - start) / 40)),
  );
  const estimates: number[] = [];
  let variances = 0;
  run.history = [];

  for (let count = 1; ; count++) {
    const stream = run.stream("subset", count);
    const pass = await subsetPass(run, await plainLevel(run, levelSize, stream), stream, MAX_LEVELS);
    if (run.nearestNaN) stopAtNaN(run, run.space.joint.fromStandard(run.nearestNaN));
    if (pass.pf === null && count === 1) {
      const reason = pass.stalled
        ? "the threshold no longer falls"
        : `${MAX_LEVELS} levels did not reach failure`;
      return run.giveUp(
        `Subset simulation stopped, as ${reason}: the least g was ${Number(pass.least.toPrecision(4))}. ` +
          "This limit state may be unable to fail, or flat on the way there. Try the auto method.",
      );
    }
    if (pass.pf === 1 && count === 1) {
      run.estimate = fromCount(levelSize, levelSize);
      run.warnings.push(
        `All ${showCount(levelSize)} samples of the first level failed. Check the signs and units: failure is g ≤ 0.`,
      );
      return;
    }
    estimates.push(pass.pf ?? 0);
    variances += pass.pf === null ? 0 : (pass.pf * pass.cov) ** 2;
    const pf = sum(estimates) / count;
    for (const u of pf < 0.5 ? pass.failed : []) {
      if (norm(u) < (run.designPoints[0]?.beta ?? Infinity)) run.designPoints = [fromSample(u)];
    }

    const predicted = variances / count;
    const observed = count > 1 ? sum(estimates.map((value) => (value - pf) ** 2)) / (count - 1) : 0;
    const cov = Math.sqrt(Math.max(observed, count < LEAST_PASSES ? 2 * predicted : predicted) / count) / pf;
    const needed = Math.max(LEAST_PASSES, count * (cov / (run.targetCov ?? 0)) ** 2);
    const spent = run.evaluations - start;
    // Student's t, to first order in 1/count.
    run.report(
      fromCov(pf, cov, Z_95 + 2.5 / Math.max(count, LEAST_PASSES)),
      Math.min(1, Math.max(count / needed, spent / samples)),
    );
    extendHistory(run.history, spent, run.estimate);
    if (count < needed && spent < samples) continue;

    run.notes.push(
      `The estimate is the mean of ${count} independent passes, with ${showCount(levelSize)} samples a level.`,
    );
    if (count < needed && run.targetCov !== undefined) {
      run.giveUp(
        `After ${showCount(spent)} samples the COV is ${cov.toPrecision(2)}, short of ${run.targetCov}. Raise samples or targetCov.`,
      );
    }
    if (observed > 6 * predicted) {
      run.warnings.push(
        "The passes differ more than they should, as when some miss a failure region. Check with the auto method.",
      );
    }
    return;
  }
}
