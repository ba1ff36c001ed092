import { normalCdf } from "@shinrai/prob";
import type { ReliabilityResult } from "@shinrai/reliability";
import { entryOf } from "../records.ts";
import type { StudyContent } from "../schema/study-schema.ts";

/** How a result stands against the β that was asked for. */
export interface Target {
  readonly beta: number;
  /** Null where the 95% interval holds the target, a cross-check disagrees, or there is no answer. */
  readonly met: boolean | null;
}

/** The target β of a limit state, or of the system where no name is given. */
export function targetOf(content: StudyContent, name?: string): number | undefined {
  const entry = name === undefined ? undefined : entryOf(content.limitStates, name);
  return (typeof entry === "object" ? entry.targetBeta : undefined) ?? content.targetBeta;
}

export function againstTarget(
  { status, beta, ci95, crossChecks }: ReliabilityResult,
  target: number | undefined,
): Target | null {
  if (target === undefined) return null;
  const allowed = normalCdf(-target);
  const sides = ci95 ? ci95.map((pf) => pf <= allowed) : beta === null ? [] : [beta >= target - 1e-4];
  for (const { pf, agrees } of crossChecks) if (!agrees && pf !== null) sides.push(pf <= allowed);
  const isSettled = (status === "converged" || status === "bounded") && new Set(sides).size === 1;
  return { beta: target, met: isSettled ? sides[0]! : null };
}
