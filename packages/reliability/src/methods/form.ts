import { normalCdf } from "@shinrai/prob";
import { checkApproximation } from "../design-point/approximation-check.ts";
import { findDesignPoints } from "../design-point/find.ts";
import { fromBeta, showProbability } from "../estimate.ts";
import type { Run } from "../evaluation/run.ts";
import { sum } from "../vector.ts";

export async function runForm(run: Run): Promise<void> {
  const points = await findDesignPoints(run);
  if (typeof points === "string")
    return run.giveUp(`${points} Try the auto method, which does not depend on it.`);
  const point = points[0]!;
  run.designPoints = points;
  run.estimate = fromBeta(point.beta);
  run.notes.push(
    "FORM takes the failure surface as flat at the design point. It is an approximation, with no interval.",
  );
  if (points.length > 1) {
    const total = Math.min(1, sum(points.map(({ beta }) => normalCdf(-beta))));
    run.warnings.push(
      `There are ${points.length} failure regions, and FORM's pf counts only the likeliest; together they may come to ` +
        `${showProbability(total)}. Use the auto method.`,
    );
  } else {
    await checkApproximation(run, point, normalCdf(-point.beta), "FORM");
  }
}
