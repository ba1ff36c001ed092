import { normalCdf } from "@shinrai/prob";
import type { DesignPoint } from "../design-point/design-point.ts";
import { showProbability } from "../estimate.ts";
import { usedInputs } from "../formula/program.ts";
import { resistanceFactors } from "../formula/resistance-factors.ts";
import type { Values } from "../problem.ts";
import type { FailureRegion, ReliabilityResult } from "../result.ts";
import { norm, scaled, type Vector, zeros } from "../vector.ts";
import { importanceVector } from "./importance-vector.ts";
import type { Run } from "./run.ts";
import { accountForNaN } from "./undefined-values.ts";

/** Something less likely than this share of pf is not worth a warning. */
const NOTEWORTHY_SHARE = 0.02;

function unitByName(run: Run, direction: Vector): Values {
  return run.space.byName(scaled(direction, 1 / (norm(direction) || 1)));
}

function describeRegion(run: Run, { u, alpha, beta, slope }: DesignPoint): FailureRegion {
  const { space, evaluator } = run;
  if (slope === null && evaluator.isPlainData && !space.isCorrelated) {
    // In a sample, the variables that g does not read are pure noise.
    const used = usedInputs(evaluator.program);
    alpha = u = u.map((value, j) => (used.has(j) ? value : 0));
    beta = norm(u);
  }
  return {
    beta,
    designPoint: space.values(space.joint.fromStandard(u)),
    alpha: unitByName(run, importanceVector(space, alpha)),
    source: slope === null ? "samples" : "form",
  };
}

/** The design points that describe this estimate, with a word where they do so poorly. */
function trustedDesignPoints(run: Run): readonly DesignPoint[] {
  const [first] = run.designPoints;
  const { beta } = run.estimate;
  if (!first || run.status === "bounded") return [];
  if (first.slope === null) {
    run.notes.push(
      "The design point is the likeliest failed sample, so it and α are rough, the more so with many variables.",
    );
  }
  if (beta === null || Math.abs(first.beta - beta) <= 0.5 + 0.1 * Math.abs(beta)) return run.designPoints;
  if (first.beta * beta < 0 || (first.slope === null && first.beta > Math.abs(beta) + 2)) {
    run.notes.push(
      `No design point is given: the one found, at β = ${first.beta.toFixed(2)}, does not describe this failure.`,
    );
    return [];
  }
  run.warnings.push(
    `The design point lies at β = ${first.beta.toFixed(2)}, far from the result's ${beta.toFixed(2)}, so α and any factors taken from it describe this failure poorly.`,
  );
  return run.designPoints;
}

/** A normal factor on a resistance turns the resistance negative in its lower tail, which no real one does. */
function warnOfNegativeFactors(run: Run, alpha: Values): void {
  const { pf } = run.estimate;
  for (const column of resistanceFactors(run.evaluator.program)) {
    const name = run.space.names[column];
    if (name === undefined || pf === null) continue;
    const { spec, mean, sd } = run.evaluator.scope.variables[name]!;
    const negative = normalCdf(-mean / sd);
    if (spec.dist !== "normal" || mean <= 0 || !(alpha[name]! < 0) || negative < NOTEWORTHY_SHARE * pf)
      continue;
    run.warnings.push(
      `"${name}" is normal and multiplies a resistance, yet it is negative with probability ${showProbability(negative)}, ` +
        `which matters beside pf = ${showProbability(pf)}. If it cannot be negative, make it lognormal or truncate it.`,
    );
  }
}

/** No data stand behind a peaks-over-threshold curve below its threshold. */
function warnBelowThresholds(
  { evaluator, space, warnings }: Run,
  { designPoint, alpha }: FailureRegion,
): void {
  for (const name of space.names) {
    const { spec } = evaluator.scope.variables[name]!;
    if (
      spec.dist !== "peaksOverThreshold" ||
      designPoint[name]! >= spec.threshold ||
      Math.abs(alpha[name]!) < 0.05
    )
      continue;
    warnings.push(
      `"${name}" is below its threshold of ${spec.threshold} at the design point, where no data stand behind its distribution. Fit it to a lower threshold.`,
    );
  }
}

const COMPARISON = /^(smaller|larger|equal|unequal)/;

/** Slips in a formula that still give a number. */
async function warnOfOddFormula({ evaluator, space, status, warnings }: Run): Promise<void> {
  const { steps, outputs } = evaluator.program;
  const last = steps[outputs[0]!]!;
  if (last.kind === "apply" && COMPARISON.test(last.operator)) {
    warnings.push(
      "g is a comparison, so failure is where it is false. Write a margin such as R - S, which is 0 or less at failure.",
    );
  }
  if (!evaluator.isPlainData || status === "converged") return;
  const [atMedians] = (await evaluator.evaluate(space.blockAt([zeros(space.size)]), 1)).outputs;
  if (atMedians === Infinity) warnings.push("g is infinite at the medians. Look for a division by zero.");
}

/** Turns what a run has learnt into its result. */
export async function conclude(run: Run): Promise<ReliabilityResult> {
  if (run.status !== "interrupted") accountForNaN(run);
  await warnOfOddFormula(run);
  const points = trustedDesignPoints(run);
  const regions = points.map((point) => describeRegion(run, point));
  const alpha = regions[0]?.alpha ?? (run.alpha && unitByName(run, run.alpha));
  if (alpha) warnOfNegativeFactors(run, alpha);
  if (regions[0]) warnBelowThresholds(run, regions[0]);

  // What a model has to say at the medians or at the design point always matters.
  if (run.evaluator.isPlainData && run.flagged.size > 0) {
    const central = [zeros(run.space.size), ...points.slice(0, 1).map(({ u }) => u)];
    const { flagged } = await run.evaluator.evaluate(run.space.blockAt(central), central.length);
    for (const message of flagged.keys()) run.flag(message, Infinity);
  }
  for (const [message, probability] of run.flagged) {
    if (probability === Infinity)
      run.warnings.push(`${message}. This holds at the medians or at the design point.`);
    else if (probability > NOTEWORTHY_SHARE * (run.estimate.pf ?? 0)) {
      run.warnings.push(
        `${message}, with a probability of about ${showProbability(Math.min(probability, 1))}.`,
      );
    } else run.notes.push(`${message}, but only in remote samples.`);
  }

  const { method, status, estimate, evaluations, crossChecks, history, notes, warnings } = run;
  const designPoint = regions[0]?.designPoint ?? null;
  return {
    method,
    status,
    ...estimate,
    evaluations,
    designPoint,
    alpha,
    regions,
    crossChecks,
    history,
    notes,
    warnings,
  };
}
