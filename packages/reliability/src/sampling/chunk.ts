import { randomStream, type Seed } from "@shinrai/prob";
import type { Evaluator } from "../evaluation/evaluator.ts";
import type { AnalysisOptions } from "../options.ts";
import { drawFrom, logWeight, type Mixture } from "./mixture.ts";
import { emptyTally, keepLikeliest, type Tally } from "./tally.ts";

/** A run of samples with its own random stream, which any thread can draw with the same outcome. */
export interface Chunk {
  readonly seed: Seed;
  readonly label: string;
  readonly index: number;
  readonly count: number;
  /** Null for plain sampling. */
  readonly mixture: Mixture | null;
  readonly logScale: number;
  readonly onNaN: AnalysisOptions["onNaN"];
}

/** Plain sampling looks for the likeliest failure among this many a chunk, so that a large pf costs no more. */
const FAILURES_INSPECTED = 256;

function countPlain(
  evaluator: Evaluator,
  chunk: Chunk,
  x: Float64Array,
  g: Float64Array,
  tally: Tally,
): void {
  const { space } = evaluator;
  for (let i = 0; i < g.length; i++) {
    if (g[i]! > 0) continue;
    if (Number.isNaN(g[i])) {
      tally.undefinedWeight++;
      tally.undefinedAt ??= space.row(x, g.length, i);
      if (chunk.onNaN === "safe") continue;
    }
    if (++tally.failures <= FAILURES_INSPECTED)
      keepLikeliest(tally, space.joint.toStandard(space.row(x, g.length, i)));
  }
  tally.sum = tally.sumOfSquares = tally.failures;
}

/** Draws and evaluates a chunk. `pause` is awaited between blocks. */
export async function tallyChunk(
  evaluator: Evaluator,
  chunk: Chunk,
  pause?: () => Promise<void>,
): Promise<Tally> {
  const { space } = evaluator;
  const { mixture } = chunk;
  const stream = randomStream(chunk.seed, chunk.label, chunk.index);
  const tally = emptyTally();
  const values = new Float64Array(mixture ? 0 : space.size * space.blockSize);
  const results = new Float64Array(space.blockSize);

  while (tally.count < chunk.count) {
    const count = Math.min(space.blockSize, chunk.count - tally.count);
    const points = mixture ? Array.from({ length: count }, () => drawFrom(mixture, stream)) : [];
    const x = mixture ? space.blockAt(points) : values;
    if (!mixture) space.drawBlock(stream, x, count);
    const { outputs: g, flagged } = await evaluator.evaluate(x, count, results.subarray(0, count));
    const weightOf = (i: number): number =>
      mixture ? Math.exp(logWeight(mixture, points[i]!) - chunk.logScale) : 1;

    if (!mixture) countPlain(evaluator, chunk, x, g, tally);
    for (const [i, u] of points.entries()) {
      if (g[i]! > 0) continue;
      const weight = weightOf(i);
      if (Number.isNaN(g[i])) {
        if (weight >= tally.undefinedWeight) tally.undefinedAt = space.row(x, count, i);
        tally.undefinedWeight += weight;
        if (chunk.onNaN === "safe") continue;
      }
      tally.failures++;
      tally.sum += weight;
      tally.sumOfSquares += weight * weight;
      if (weight > (tally.heaviest?.weight ?? -1)) tally.heaviest = { weight, u };
      keepLikeliest(tally, u);
    }
    for (const [message, indices] of flagged) {
      tally.flagged.set(
        message,
        indices.reduce((total, i) => total + weightOf(i), tally.flagged.get(message) ?? 0),
      );
    }
    tally.count += count;
    await pause?.();
  }
  return tally;
}
