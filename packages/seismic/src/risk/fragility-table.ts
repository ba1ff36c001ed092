import { normalCdf, normalQuantile } from "@shinrai/prob";
import { countUpTo } from "../grid.ts";
import type { FragilityCurve } from "./risk-integral.ts";

/**
 * Joins probabilities at rising accelerations by straight lines of Φ⁻¹(P) against ln a, which is exact for a
 * lognormal fragility; next to a 0 or a 1, of P itself. The first line goes on down; the last value holds above.
 */
export function interpolateFragility(
  levels: readonly number[],
  probabilities: readonly number[],
): FragilityCurve {
  const probits = probabilities.map(normalQuantile);
  return (acceleration) => {
    const i = Math.max(countUpTo(levels, acceleration), 1);
    if (i === levels.length) return probabilities[i - 1]!;
    const along = Math.log(acceleration / levels[i - 1]!) / Math.log(levels[i]! / levels[i - 1]!);
    const rise = probits[i]! - probits[i - 1]!;
    if (along === 0 || (along < 0 && !(rise > 0 && rise < Infinity))) return probabilities[i - 1]!;
    if (Number.isFinite(rise)) return normalCdf(probits[i - 1]! + along * rise);
    return probabilities[i - 1]! + along * (probabilities[i]! - probabilities[i - 1]!);
  };
}
