import type { CellAxis, Generator } from "./generator.ts";

/** The exponential model on a line is a Markov process: each value follows exactly from the one before. */
export function markovGenerator({ count, distance, sites }: CellAxis): Generator {
  const isNode = (at: number): boolean => Number.isInteger(at) && at >= 0 && at < count;
  const extra = new Set(sites.filter((at) => !isNode(at)));
  const positions = new Float64Array(count + extra.size).map((_, i) => i);
  positions.set([...extra], count);
  positions.sort();
  const size = positions.length;
  const slots = new Map(sites.map((at) => [at, 0]));
  positions.forEach((at, i) => slots.has(at) && slots.set(at, i));
  const nodeSlots = Int32Array.from(positions.keys()).filter((i) => isNode(positions[i]!));

  const gaps = positions.map((at, i) => (i === 0 ? Infinity : (at - positions[i - 1]!) / distance));
  const kept = gaps.map((gap) => Math.exp(-gap));
  const fresh = gaps.map((gap) => Math.sqrt(-Math.expm1(-2 * gap)));
  const values = new Float64Array(size);

  /** Adds Σ weight·exp(−|x − site|/θ), in one sweep each way. */
  function addKernels(weights: Float64Array): void {
    const impulses = new Float64Array(size);
    sites.forEach((at, k) => (impulses[slots.get(at)!]! += weights[k]!));
    for (let i = 0, carried = 0; i < size; i++) values[i]! += carried = carried * kept[i]! + impulses[i]!;
    for (let i = size - 1, carried = 0; i > 0; i--)
      values[i - 1]! += carried = (carried + impulses[i]!) * kept[i]!;
  }

  return {
    accuracy: 1e-13,
    siteCovariance: (i, j) => Math.exp(-Math.abs(sites[i]! - sites[j]!) / distance),
    draw(stream, out, weigh) {
      stream.fillNormal(values);
      for (let i = 1; i < size; i++) values[i] = kept[i]! * values[i - 1]! + fresh[i]! * values[i]!;
      if (weigh) addKernels(weigh(Float64Array.from(sites, (at) => values[slots.get(at)!]!)));
      for (let i = 0; i < count; i++) out[i] = values[nodeSlots[i]!]!;
    },
  };
}
