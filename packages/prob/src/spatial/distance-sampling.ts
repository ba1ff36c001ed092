// How the fitted autocorrelation distance scatters, by simulating the same survey on ground of known θ.
import { randomStream } from "../random/stream.ts";

const RECORDS = 239;
/** Ranks, from 0, that a further record falls below with probability 2.5%, 50%, 95% and 97.5%. */
const RANKS = { low: 5, median: 119, significant: 227, high: 233 };
const STEP = 1.5;

type Fractiles = Record<keyof typeof RANKS, number>;

/** Fractiles of `estimate` over records with the autocorrelation exp(−|Δ|/θ). Every θ gets the same noise. */
export function simulatedFractiles(
  positions: Float64Array,
  estimate: (values: Float64Array) => number,
  distance: number,
): Fractiles {
  const stream = randomStream("autocorrelation distance");
  const kept = positions.map((at, i) => (i === 0 ? 0 : Math.exp((positions[i - 1]! - at) / distance)));
  const fresh = kept.map((rho) => Math.sqrt(1 - rho * rho));
  const values = new Float64Array(positions.length);
  const estimates = Float64Array.from({ length: RECORDS }, () => {
    stream.fillNormal(values);
    for (let i = 1; i < values.length; i++) values[i] = kept[i]! * values[i - 1]! + fresh[i]! * values[i]!;
    return estimate(values);
  }).sort();
  const at = (name: keyof Fractiles): number => estimates[RANKS[name]]!;
  return { low: at("low"), median: at("median"), significant: at("significant"), high: at("high") };
}

/**
 * Neyman's construction. The function returned finds the true θ that makes `observed` the given fractile of
 * the estimates: 0 where it is below `least`, and null where it is above `most`.
 */
export function distanceFor(
  fractilesAt: (distance: number) => Fractiles,
  observed: number,
  least: number,
  most: number,
): (fractile: keyof Fractiles) => number | null {
  const start = Math.max(observed, least);
  const known = new Map<number, Fractiles>();
  return (fractile) => {
    const excess = (k: number): number => {
      if (!known.has(k)) known.set(k, fractilesAt(start * STEP ** k));
      return known.get(k)![fractile] - observed;
    };
    let k = 0;
    while (excess(k) > 0) if (start * STEP ** k-- < least) return 0;
    while (excess(k + 1) <= 0) if (start * STEP ** ++k > most) return null;
    const distance = start * STEP ** k * (1 + ((STEP - 1) * excess(k)) / (excess(k) - excess(k + 1)));
    return distance > most ? null : distance;
  };
}
