import { studentTQuantile } from "@shinrai/prob";
import { countUpTo } from "../grid.ts";
import type { FragilityCurve, Slice } from "../risk/risk-integral.ts";
import type { Peaks } from "./demand.ts";

/** The share of the sampled piers that have failed by each acceleration. `reached` holds ln a at failure. */
export function sampledFragility(reached: Float64Array): FragilityCurve {
  const sorted = reached.toSorted();
  return (acceleration) => countUpTo(sorted, Math.log(acceleration)) / sorted.length;
}

export interface SampledRisk {
  readonly pf: number;
  /** Of the sampling of piers. */
  readonly variance: number;
}

/** A pier that fails at a does so with the annual probability p₀(a): the risk is the mean of that. */
export function riskUnder(slices: readonly Slice[]): (reached: Float64Array) => SampledRisk {
  const logs = Float64Array.from(slices, ({ acceleration }) => Math.log(acceleration));
  const above = new Float64Array(slices.length + 1);
  for (let i = slices.length - 1; i >= 0; i--) above[i] = above[i + 1]! + slices[i]!.probability;
  return (reached) => {
    let sum = 0;
    let squares = 0;
    for (let n = 0; n < reached.length; n++) {
      const p = above[countUpTo(logs, reached[n]!)]!;
      sum += p;
      squares += p * p;
    }
    const pf = sum / reached.length;
    return { pf, variance: Math.max(squares / reached.length - pf ** 2, 0) / (reached.length - 1) };
  };
}

const GROUPS = 10;

/** The responses with each of up to ten groups of motions left out in turn, for the jackknife. */
export function leavingOut(peaks: Peaks): Peaks[] {
  const groups = Math.min(GROUPS, peaks[0]![0]!.length);
  return Array.from({ length: groups }, (_, group) =>
    peaks.map((levels) => levels.map((values) => values.filter((_, i) => i % groups !== group))),
  );
}

/** A 95% interval, symmetric in ln pf, for the limited numbers of both motions and sampled piers. */
export function intervalOf(
  { pf, variance }: SampledRisk,
  jackknife: readonly number[],
): [number, number] | null {
  if (pf === 0) return null;
  const groups = jackknife.length;
  const mean = jackknife.reduce((a, b) => a + b) / groups;
  const ofMotions = (jackknife.reduce((sum, value) => sum + (value - mean) ** 2, 0) * (groups - 1)) / groups;
  const half = Math.sqrt(studentTQuantile(0.975, groups - 1) ** 2 * ofMotions + 1.96 ** 2 * variance) / pf;
  return [pf * Math.exp(-half), Math.min(pf * Math.exp(half), 1)];
}
