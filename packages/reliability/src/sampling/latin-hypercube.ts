import { normalQuantile, type RandomStream } from "@shinrai/prob";
import type { StandardSpace } from "../evaluation/standard-space.ts";

function shuffle(values: Float64Array, stream: RandomStream): void {
  for (let i = values.length - 1; i > 0; i--) {
    const other = Math.floor(stream.uniform() * (i + 1));
    const value = values[i]!;
    values[i] = values[other]!;
    values[other] = value;
  }
}

/** A block of values in which each variable visits the middle of each of `count` equally likely strata once. */
export function latinHypercube(space: StandardSpace, count: number, stream: RandomStream): Float64Array {
  const strata = new Float64Array(count);
  for (let i = 0; i < count / 2; i++)
    strata[count - 1 - i] = -(strata[i] = normalQuantile((i + 0.5) / count));
  const block = new Float64Array(space.size * count);
  for (const [j, marginal] of space.joint.marginals.entries()) {
    shuffle(strata, stream);
    block.set(space.isCorrelated ? strata : strata.map(marginal.fromStandard), j * count);
  }
  return space.isCorrelated
    ? space.blockAt(Array.from({ length: count }, (_, i) => space.row(block, count, i)))
    : block;
}
