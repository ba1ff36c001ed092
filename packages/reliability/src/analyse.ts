import { showCount } from "./estimate.ts";
import { conclude } from "./evaluation/conclude.ts";
import type { Evaluator } from "./evaluation/evaluator.ts";
import { prepare } from "./evaluation/prepare.ts";
import { Run, Stop } from "./evaluation/run.ts";
import { runAuto } from "./methods/auto.ts";
import { runCheckedSubset } from "./methods/checked-subset.ts";
import { runForm } from "./methods/form.ts";
import { runFosm } from "./methods/fosm.ts";
import { runImportanceSampling } from "./methods/importance-sampling.ts";
import { runMonteCarlo } from "./methods/mcs.ts";
import { runSorm } from "./methods/sorm.ts";
import { type AnalysisOptions, checkAnalysisOptions } from "./options.ts";
import type { Problem } from "./problem.ts";
import type { Method, ReliabilityResult } from "./result.ts";

const RUNNERS: Record<Method | "auto", (run: Run) => Promise<void>> = {
  auto: runAuto,
  mcs: runMonteCarlo,
  is: runImportanceSampling,
  form: runForm,
  sorm: runSorm,
  subset: runCheckedSubset,
  fosm: runFosm,
};

/** Runs a method on a compiled limit state. The run is returned too, for what builds on its design points. */
export async function execute(
  evaluator: Evaluator,
  options: AnalysisOptions,
): Promise<{ run: Run; result: ReliabilityResult }> {
  checkAnalysisOptions(options);
  const { method = "auto" } = options;
  const run = new Run(evaluator, options, method === "auto" ? "mcs" : method);
  try {
    await run.pause();
    await RUNNERS[method](run);
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    const outcome = `after ${showCount(run.evaluations)} evaluations, while ${run.stage.replace(/^(Monte|importance|subset|pilot)/, "running $1")}`;
    const sofar =
      run.estimate.pf !== null || run.estimate.ci95
        ? "This is the estimate so far"
        : "There is no estimate yet";
    if (error.reason === "budget")
      run.giveUp(`Stopped ${outcome}. ${sofar}; raise maxEvaluations or targetCov.`);
    else {
      run.status = "interrupted";
      run.warnings.push(`Interrupted ${outcome}. ${sofar}.`);
    }
  }
  return { run, result: await conclude(run) };
}

/**
 * The probability that a limit state fails, by `options.method`. The default, `auto`, looks for every failure
 * region, picks a sampling method and checks it against another.
 *
 * Throws an `InputError` for a problem that makes no sense and an `AnalysisError` where g is NaN. A method that
 * does not converge returns normally, with its `status` saying so.
 */
export async function analyse(problem: Problem, options: AnalysisOptions = {}): Promise<ReliabilityResult> {
  return (await execute(prepare(problem, [[["limitState"], problem.limitState]]), options)).result;
}

type Analysis = (problem: Problem, options?: Omit<AnalysisOptions, "method">) => Promise<ReliabilityResult>;

/** Plain Monte Carlo: failures over samples, or an upper bound when none fails. */
export const monteCarlo: Analysis = (problem, options) => analyse(problem, { ...options, method: "mcs" });

/** Importance sampling from the chosen `density`. */
export const importanceSampling: Analysis = (problem, options) =>
  analyse(problem, { ...options, method: "is" });

/** The first-order reliability method: β is the distance to the nearest point of g = 0. */
export const form: Analysis = (problem, options) => analyse(problem, { ...options, method: "form" });

/** The second-order reliability method: FORM, corrected for the curvatures at each design point. */
export const sorm: Analysis = (problem, options) => analyse(problem, { ...options, method: "sorm" });

/** Subset simulation, for many variables or a rough limit state. */
export const subsetSimulation: Analysis = (problem, options) =>
  analyse(problem, { ...options, method: "subset" });

/** The first-order second-moment method: the mean of g over its sd, from the variables' moments alone. */
export const fosm: Analysis = (problem, options) => analyse(problem, { ...options, method: "fosm" });
