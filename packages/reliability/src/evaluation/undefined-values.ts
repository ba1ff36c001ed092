import { normalCdf } from "@shinrai/prob";
import { showProbability } from "../estimate.ts";
import { usedInputs } from "../formula/program.ts";
import { AnalysisError } from "../result.ts";
import { norm, type Vector } from "../vector.ts";
import type { Run } from "./run.ts";

/** NaN stops a run unless its probability is below this share of pf. Searches reach points that never happen. */
export const NEGLIGIBLE_SHARE = 1e-3;

const SHOWN = 12;

function describe(run: Run, x: Vector): string {
  const { space, evaluator } = run;
  const used = usedInputs(evaluator.program);
  const values = space.values(x);
  const u = space.joint.marginals.map((marginal, j) => Math.abs(marginal.toStandard(x[j]!)));
  const suspects = [...space.names.keys()]
    .filter((j) => !evaluator.isPlainData || used.has(j))
    .sort((a, b) => u[b]! - u[a]!);
  const shown = suspects
    .slice(0, SHOWN)
    .map((j) => `${space.names[j]} = ${Number(values[space.names[j]!]!.toPrecision(6))}`);
  const rest = suspects.length > SHOWN ? ` and ${suspects.length - SHOWN} less unusual values` : "";
  return shown.length > 0 ? `at ${shown.join(", ")}${rest}` : "whatever the variables are";
}

/** Stops the run at the values `x`, where g was NaN, unless the user chose how to count it. */
export function stopAtNaN(run: Run, x: Vector): void {
  if ((run.options.onNaN ?? "stop") !== "stop") return;
  throw new AnalysisError(
    `g is not a number (NaN) ${describe(run, x)}. Look for a root or log of a negative value, or 0/0. Guard it, as ` +
      'in sqrt(max(x, 0)), use a distribution that cannot go there, or set onNaN to "fail" or "safe".',
    run.space.values(x),
  );
}

/** At the end of a run: stops if the NaN that it met could matter, and otherwise says how it was treated. */
export function accountForNaN(run: Run): void {
  const { nearestNaN, sampledNaN, options, estimate } = run;
  if (!nearestNaN && sampledNaN === 0) return;
  const x = nearestNaN && run.space.joint.fromStandard(nearestNaN);
  const where = x ? ` ${describe(run, x)}` : "";
  if (options.onNaN === "fail" || options.onNaN === "safe") {
    const share = sampledNaN > 0 ? ` with a probability of about ${showProbability(sampledNaN)}` : where;
    const treatment = estimate.ci95
      ? `those samples were counted as ${options.onNaN === "fail" ? "failed" : "safe"}, as asked`
      : "only sampling can count that as asked, so use auto";
    run.warnings.push(`g is NaN${share}; ${treatment}.`);
    return;
  }
  if (x && normalCdf(-norm(nearestNaN)) > NEGLIGIBLE_SHARE * (estimate.pf ?? 0)) stopAtNaN(run, x);
  run.warnings.push(
    `g is NaN far out in the tails${where}. That seems too unlikely to change pf, and no such sample was counted as safe. Guard the formula to be sure.`,
  );
}
