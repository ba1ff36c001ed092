// Subset simulation (Au and Beck, 2001), with adaptive conditional sampling (Papaioannou et al., 2015).
import type { RandomStream } from "@shinrai/prob";
import type { Run } from "../evaluation/run.ts";
import { normalVector, plus, scaled, type Vector } from "../vector.ts";

const LEVEL_PROBABILITY = 0.1;
const BEST_ACCEPTANCE = 0.44;

export interface Level {
  readonly points: readonly Vector[];
  /** NaN is stored as −∞, so that it can never pass for safe. */
  readonly values: readonly number[];
  /** The Markov chain that each point belongs to. */
  readonly chains: readonly number[];
}

export interface SubsetPass {
  /** Null where failure was not reached. */
  readonly pf: number | null;
  /** With the levels taken as independent, which understates it somewhat. */
  readonly cov: number;
  readonly failed: readonly Vector[];
  /** Whether it ended because g would fall no further, and the least g that it saw. */
  readonly stalled: boolean;
  readonly least: number;
}

async function valuesAt(run: Run, points: readonly Vector[], probability: number): Promise<number[]> {
  return Array.from(await run.g(points, probability), (g) => (Number.isNaN(g) ? -Infinity : g));
}

/** Plain samples, which are the first level. */
export async function plainLevel(run: Run, count: number, stream: RandomStream): Promise<Level> {
  const points = Array.from({ length: count }, () => normalVector(stream, run.space.size));
  return { points, values: await valuesAt(run, points, 1 / count), chains: [...points.keys()] };
}

/** The next threshold: the 10% fractile of g, or the value below it where most samples are tied there. */
function nextThreshold(values: readonly number[]): number | undefined {
  const sorted = Float64Array.from(values).sort();
  const fractile = Math.max(sorted[Math.ceil(LEVEL_PROBABILITY * sorted.length) - 1]!, 0);
  return fractile === 0 || fractile < sorted.at(-1)!
    ? fractile
    : sorted.findLast((value) => value < fractile);
}

/** The squared COV of the share of a level that is kept, from its scatter between chains. */
function squaredCov(level: Level, kept: readonly number[]): number {
  const share = kept.length / level.chains.length;
  const excess: number[] = [];
  for (const chain of level.chains) excess[chain] = (excess[chain] ?? 0) - share;
  for (const i of kept) excess[level.chains[i]!]! += 1;
  return excess.reduce((total, value) => total + value * value, 0) / kept.length ** 2;
}

async function growChains(
  run: Run,
  seeds: Level,
  threshold: number,
  count: number,
  stream: RandomStream,
  stride: number,
) {
  const level = { points: [...seeds.points], values: [...seeds.values], chains: [...seeds.points.keys()] };
  const heads = [...seeds.points.keys()];
  for (let step = 1; level.points.length < count; step++) {
    const keep = Math.sqrt(1 - stride ** 2);
    const trials = heads.map((head) =>
      plus(scaled(level.points[head]!, keep), stride, normalVector(stream, run.space.size)),
    );
    const values = await valuesAt(run, trials, 0);
    let accepted = 0;
    for (const [chain, head] of heads.entries()) {
      const accepts = values[chain]! <= threshold;
      if (accepts) accepted++;
      heads[chain] = level.points.push(accepts ? trials[chain]! : level.points[head]!) - 1;
      level.values.push(accepts ? values[chain]! : level.values[head]!);
      level.chains.push(chain);
    }
    stride = Math.min(1, stride * Math.exp((accepted / heads.length - BEST_ACCEPTANCE) / Math.sqrt(step)));
  }
  return { level, stride };
}

/** One pass from plain samples down to failure, in at most `maxLevels` tenfold steps. */
export async function subsetPass(
  run: Run,
  first: Level,
  stream: RandomStream,
  maxLevels: number,
): Promise<SubsetPass> {
  let [level, stride, pf, variance] = [first, 0.6, 1, 0];
  for (let depth = 1, previous = Infinity; ; depth++) {
    const { points, values } = level;
    const threshold = nextThreshold(values);
    const least = values.reduce((a, b) => Math.min(a, b));
    // A threshold that closes in on a positive floor will never get to 0.
    const stalled = threshold === undefined || (threshold > 0 && previous - threshold < 1e-9 * threshold);
    if (stalled || depth > maxLevels) {
      return { pf: null, cov: Infinity, failed: points.filter((_, i) => values[i]! <= 0), stalled, least };
    }
    const kept = [...values.keys()].filter((i) => values[i]! <= Math.max(threshold, 0));
    pf *= kept.length / points.length;
    variance += squaredCov(level, kept);
    const seeds = { points: kept.map((i) => points[i]!), values: kept.map((i) => values[i]!), chains: [] };
    if (threshold <= 0) return { pf, cov: Math.sqrt(variance), failed: seeds.points, stalled, least };
    ({ level, stride } = await growChains(run, seeds, threshold, first.points.length, stream, stride));
    previous = threshold;
  }
}
