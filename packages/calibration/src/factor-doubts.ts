// Reasons to doubt partial factors.
import type { QuantityMoments, ReliabilityResult, Scope, Terms, Values } from "@shinrai/reliability";
import type { TermFactor, TermMoments } from "./term-factors.ts";

export function designPointWarnings({ regions, beta }: ReliabilityResult): string[] {
  if (regions.length === 0)
    return [
      "There is no design point to take factors from. Use the auto or form method, or factors from moments.",
    ];
  return [
    regions[0]!.source === "samples" &&
      "The factors come from the likeliest failed sample, so they are rough. The auto and form methods refine them where g is smooth.",
    beta !== null &&
      Math.abs(regions[0]!.beta - beta) > 0.5 &&
      `The design point lies at β = ${regions[0]!.beta.toFixed(2)} and the design has ${beta.toFixed(2)}, so factors from it are a poor guide. Check the β of a design made with them.`,
    regions.length > 1 &&
      `The factors guard only the likeliest of ${regions.length} failure regions. Give each its own limit state.`,
  ].filter((warning) => warning !== false);
}

/** A load that falls toward failure, or a resistance that rises, is being moved by the other side's variables. */
export function wrongWayWarnings(
  { resistances, loads }: Terms,
  atMedians: Values,
  atDesignPoint: Values,
): string[] {
  const ratio = (name: string): number =>
    atMedians[name]! > 0 && atDesignPoint[name]! > 0 ? atDesignPoint[name]! / atMedians[name]! : 1;
  return [
    ...Object.keys(loads).filter((name) => ratio(name) < 0.8),
    ...Object.keys(resistances).filter((name) => ratio(name) > 1.25),
  ].map(
    (name) =>
      `"${name}" is more favourable at the design point than at the medians, as when another slip surface governs there. ` +
      "The factors then hold only together and for this design. Calibrate them on a portfolio instead.",
  );
}

/** exp(α·β·V) stands in for exp(α·β·σ_ln), which is right only for a small V. */
export function largeCovWarnings(
  found: Readonly<Record<string, TermFactor>>,
  moments: Readonly<Record<string, TermMoments | null>>,
  beta: number,
): string[] {
  return Object.entries(found).flatMap(([name, { alpha }]) => {
    const cov = moments[name]!.sd / moments[name]!.mean;
    if (Math.abs(alpha * beta) * (cov - Math.sqrt(Math.log1p(cov ** 2))) < 0.1) return [];
    return `The lognormal formula is for small COVs, and that of "${name}" is ${cov.toFixed(2)}, so its factor is over 10% off. Use the design point.`;
  });
}

/** An sd whose standard error is this large rests on a few samples. */
const LONG_TAIL = 0.025;

/** How far sampled moments can be trusted. */
export function momentsDoubts({ samples, sdErrors }: QuantityMoments): { notes: string[]; rough: string[] } {
  if (samples === 0) return { notes: [], rough: [] };
  const usual = Math.max(0.01, ...Object.values(sdErrors).filter((error) => error < LONG_TAIL));
  const rough = Object.keys(sdErrors)
    .filter((name) => sdErrors[name]! >= LONG_TAIL)
    .map((name) => `"${name}" has a long tail, so its sampled sd is rough, and probably too low.`);
  const drawn = `Means and sds of nonlinear terms come from ${samples} Latin hypercube samples`;
  return {
    notes: [rough.length > 0 ? `${drawn}.` : `${drawn}, and are good to about ${Math.round(100 * usual)}%.`],
    rough,
  };
}

export function thresholdWarnings({ variables }: Scope, characteristic: Values): string[] {
  return Object.entries(variables).flatMap(([name, { spec }]) =>
    spec.dist === "peaksOverThreshold" && characteristic[name]! < spec.threshold
      ? `The characteristic value of "${name}" is below its threshold, where no data stand behind it. Give it a characteristic value, such as a high fractile.`
      : [],
  );
}
