// Searches for limit states with kinks, steps, noise or no slope at all. They only ever move to a point that fails.
import type { RandomStream } from "@shinrai/prob";
import type { LimitStateAt } from "../evaluation/run.ts";
import { dot, norm, normalVector, plus, scaled, type Vector, withCoordinate } from "../vector.ts";

/** NaN counts, since it must never pass for safe. */
export const fails = (g: number): boolean => !(g > 0);

/** A failed point near where the line from the safe origin to the failed point `u` enters failure. */
export async function enterFailure(g: LimitStateAt, u: Vector): Promise<Vector> {
  let [safe, failed] = [0, 1];
  while ((failed - safe) * norm(u) > 0.1) {
    const middle = (safe + failed) / 2;
    if (fails((await g([scaled(u, middle)]))[0]!)) failed = middle;
    else safe = middle;
  }
  return scaled(u, failed);
}

/**
 * Moves a point at the edge of failure towards the origin along the slope over a whole standard deviation, which
 * noise and steps hardly disturb. With many variables, random trials would take far longer to find that way.
 */
export async function leapInwards(g: LimitStateAt, u: Vector): Promise<Vector> {
  for (let leap = 0; leap < 3; leap++) {
    const from = u;
    const values = await g(
      from.flatMap((z, j) => [withCoordinate(from, j, z - 0.5), withCoordinate(from, j, z + 0.5)]),
    );
    const descent = from.map((_, j) => values[2 * j]! - values[2 * j + 1]!);
    const direction = scaled(descent, 1 / norm(descent));
    const depths = [0.3, 1, 2, 4].map((extra) => Math.max(dot(direction, from), 0) + extra);
    const trials = depths.filter((depth) => depth < norm(from)).map((depth) => scaled(direction, depth));
    const landing = trials[(await g(trials)).findIndex(fails)];
    if (!landing) break;
    u = await enterFailure(g, landing);
  }
  return u;
}

/** Moves a failed point towards the origin by random trials that stay failed: a (1 + λ) evolution strategy. */
export async function creepInwards(g: LimitStateAt, u: Vector, stream: RandomStream): Promise<Vector> {
  let stride = 0.3;
  for (let round = 0; round < 12 + 3 * Math.min(u.length, 15) && stride > 0.01; round++) {
    const radius = norm(u);
    const trials = Array.from({ length: 8 }, () => {
      const turned = plus(u, (stride * radius) / Math.sqrt(u.length), normalVector(stream, u.length));
      return scaled(
        turned,
        (radius * (1 - (stream.uniform() * stride) / Math.sqrt(u.length))) / norm(turned),
      );
    });
    const values = await g(trials);
    const failed = trials.filter((_, i) => fails(values[i]!)).sort((a, b) => norm(a) - norm(b));
    u = failed[0] ?? u;
    stride = Math.min(0.6, stride * (failed.length === 0 ? 0.7 : failed.length > 1 ? 1.3 : 1));
  }
  return u;
}
