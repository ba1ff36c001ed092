import { principalDirections } from "./directions.ts";
import { NO_EFFECT } from "./identifiability.ts";
import type { Search } from "./search.ts";

export interface Aim {
  readonly targetBeta: number;
  /** How many times more a shortfall counts than an excess. */
  readonly penalty: number;
}

type Weighted = { readonly weight: number; readonly beta: number };

const weightOf = ({ weight, beta }: Weighted, aim: Aim): number =>
  weight * (beta < aim.targetBeta ? aim.penalty : 1);

/** Σ w·(β − β_T)² / Σ w, with the penalty. */
export function misfit(cases: readonly Weighted[], aim: Aim): number {
  let [sum, total] = [0, 0];
  for (const one of cases) {
    sum += weightOf(one, aim) * (one.beta - aim.targetBeta) ** 2;
    total += one.weight;
  }
  return sum / total;
}

/** A case's miss in β, and its derivatives by the factors' logarithms. */
interface Row {
  readonly weight: number;
  readonly row: readonly number[];
  readonly miss: number;
  readonly slope: number;
}

const LONGEST_STEP = 0.7;

/** The shortest step in the factors' logarithms that solves the linearised problem, with `held` ones left alone. */
async function newtonStep(rows: readonly Row[], held: readonly boolean[]) {
  const moving = rows.map((one) => ({ ...one, row: one.row.map((value, k) => (held[k] ? 0 : value)) }));
  const mean = (f: (one: (typeof moving)[number]) => number): number =>
    moving.reduce((sum, one) => sum + one.weight * f(one), 0) /
    moving.reduce((sum, { weight }) => sum + weight, 0);
  const gradient = held.map((_, k) => mean(({ row, miss }) => row[k]! * miss));
  const least = NO_EFFECT ** 2 * mean(({ slope }) => slope ** 2);
  const step = held.map(() => 0);
  for (const { along, square } of await principalDirections(moving)) {
    if (square <= least) continue;
    const length = -along.reduce((sum, value, k) => sum + value * gradient[k]!, 0) / square;
    for (const [k, value] of along.entries()) step[k]! += length * value;
  }
  return { step, gradient };
}

/** Newton's step, with those factors held that it would push past their limits. */
async function stepWithin(
  rows: readonly Row[],
  isBlocked: (k: number, move: number) => boolean,
): Promise<number[]> {
  let held = rows[0]!.row.map(() => false);
  const free = await newtonStep(rows, held);
  let { step } = free;
  // Those that the gradient pushes outwards are held first, as the others may then be free to move inwards.
  for (
    let moves = free.gradient.map((slope) => -slope);
    step.some((move, k) => !held[k] && isBlocked(k, move));
    moves = step
  ) {
    held = held.map((is, k) => is || isBlocked(k, moves[k]!));
    ({ step } = await newtonStep(rows, held));
  }
  return step;
}

/** Gauss–Newton on the logarithms of the free factors, within their limits. */
export async function leastSquares(
  search: Search,
  start: readonly number[],
  aim: Aim,
): Promise<readonly number[]> {
  const { factors } = search;
  let values = start;
  for (let iteration = 0; iteration < 100; iteration++) {
    const check = factors.check(values);
    const readings = await search.readings(values);
    const rows = readings.map((reading) => ({
      weight: weightOf(reading, aim),
      row: factors.shares(reading.near, check).map((share) => -reading.slope * share),
      miss: reading.beta - aim.targetBeta,
      slope: reading.slope,
    }));
    const isBlocked = (k: number, move: number): boolean =>
      move > 0 ? values[k]! >= factors.free[k]!.max : move < 0 && values[k]! <= factors.free[k]!.min;
    const step = await stepWithin(rows, isBlocked);
    // Where every size is stuck at a limit there is no slope to follow, only the sign of the miss.
    if (readings.every(({ slope }) => slope === 0)) {
      const stuckHigh = readings.every(({ designed }) => designed);
      const isShort = rows.reduce((sum, { weight, miss }) => sum + weight * miss, 0) < 0;
      const next = factors.clamp(
        values.map((value, k) => value * ((factors.free[k]!.side === "load") === isShort ? 1.2 : 1 / 1.2)),
      );
      if (stuckHigh !== isShort || next.every((value, k) => value === values[k])) break;
      values = next;
      continue;
    }

    const longest = Math.max(...step.map(Math.abs));
    const present = misfit(readings, aim);
    let better: number[] | undefined;
    for (
      let scale = Math.min(1, LONGEST_STEP / longest), tries = 0;
      !better && scale * longest > 1e-7 && tries < 8;
      scale /= 2, tries++
    ) {
      const next = factors.clamp(values.map((value, k) => value * Math.exp(scale * step[k]!)));
      if (misfit(await search.readings(next), aim) < present) better = next;
    }
    if (!better) break;
    values = better;
  }
  return values;
}
