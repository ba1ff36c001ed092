// The one way into the vector engine: a problem becomes a WebAssembly SIMD kernel that draws and evaluates blocks
// of samples. Its g is either right or NaN, and NaN asks the plain engine to evaluate that sample.
import type { Evaluator } from "../evaluation/evaluator.ts";
import type { Mixture } from "../sampling/mixture.ts";
import { type Vector, zeros } from "../vector.ts";
import { GENERATOR_END, generatorOf, SEED_WORDS, type Standard, streamSeed } from "./draws/generator.ts";
import { pointFrom, weightAt } from "./draws/mixture.ts";
import { standardsOf, toNormal, variablesFrom } from "./draws/variables.ts";
import { compile } from "./kernel/compile.ts";
import { countingLoop } from "./kernel/count.ts";
import { Graph, Unsuited } from "./kernel/graph.ts";
import { addLimitState, isTraceable } from "./kernel/limit-state.ts";
import { assemble } from "./wasm/assembler.ts";
import { threadMachine } from "./wasm/machine.ts";

export { SEED_WORDS };

/** The latest block of samples. Its columns are views of a memory that the next `await` may hand to another. */
export interface Block {
  readonly g: Float64Array;
  /** In importance sampling: the weight where g is a number and where g ≤ 0, else 0; and |u|² where g ≤ 0, else ∞. */
  readonly weights: Float64Array;
  readonly failedWeights: Float64Array;
  readonly failedSquares: Float64Array;
  /** Draws and evaluates up to `g.length` samples, and tells how many have a g that is not above 0. */
  draw(count: number): number;
  /** Whether any of those is NaN. */
  hasNaN(): boolean;
  /** Sample i in standard normal space. */
  point(i: number): Vector;
}

export interface VectorSampler {
  /** What the models say of every sample whose g is a number. */
  readonly warnings: readonly string[];
  /** The samples in a block. */
  readonly rows: number;
  /** Starts one of the streams that belong to `key`, which is `SEED_WORDS` random words. */
  open(key: Int32Array, chunk: number, batch: number): Block;
}

/** Few enough for a block to stay in the cache. An odd number of cache lines keeps columns out of each other's way. */
const rowsFor = (variables: number): number =>
  8 * (2 * Math.max(2, Math.min(15, Math.floor(800 / variables))) + 1);

const STANDARDS: readonly Standard[] = ["normal", "exponential", "uniform"];

type Columns = [Float64Array, Float64Array, Float64Array, Float64Array];

/** The columns of a `Block` in importance sampling. */
function weigh(
  graph: Graph,
  limitState: number,
  { weight, squares }: { weight: number; squares: number },
): number[] {
  const g = graph.apply("onlyIf", graph.apply("isEqual", weight, weight), limitState);
  const fails = graph.apply("isAtMost", g, graph.number(0));
  return [
    g,
    graph.apply("both", graph.apply("isEqual", g, g), weight),
    graph.apply("both", fails, weight),
    graph.apply("choose", fails, squares, graph.number(Infinity)),
  ];
}

async function build(
  evaluator: Evaluator,
  mixture: Mixture | null,
  logScale: number,
): Promise<VectorSampler> {
  const machine = await threadMachine();
  if (!machine) throw new Unsuited("WebAssembly SIMD is not available here");
  const { space, program, models } = evaluator;

  // Every variable is drawn, used or not, so that problems over the same variables share their samples.
  const standards = mixture ? space.names.map((): Standard => "normal") : standardsOf(space);
  if (mixture && mixture.length > 1) standards.push("uniform");
  const rows = rowsFor(space.size);
  const addressOf = (column: number): number => GENERATOR_END + 8 * rows * column;
  const generator = generatorOf(machine);
  const columns: number[] = [];
  const fills: { fill(start: number, end: number): void; start: number; end: number }[] = [];
  let inputs = 0;
  for (const standard of STANDARDS) {
    const start = addressOf(inputs);
    for (const [j, own] of standards.entries()) if (own === standard) columns[j] = inputs++;
    if (addressOf(inputs) > start)
      fills.push({ fill: await generator.filler(standard), start, end: addressOf(inputs) });
  }

  const graph = new Graph();
  const draws = columns.map((column) => graph.input(column));
  const u = mixture ? pointFrom(graph, mixture, draws.slice(0, space.size), draws.at(-1)!) : draws;
  const typical = space.joint.fromStandard(mixture?.[0]!.mean ?? zeros(space.size));
  const variable = variablesFrom(graph, space, standards, u);
  const { g, warnings } = await addLimitState(graph, program, models, variable, typical);
  const outputs = mixture ? weigh(graph, g, weightAt(graph, mixture, logScale, u)) : [g, g, g, g];
  const kernel = await compile(machine, graph, [...outputs, ...u], { start: GENERATOR_END, rows, inputs });
  const count = await machine.routine("count", () => assemble([countingLoop()]));

  const [gAt, pointAt] = [kernel.outputs[0]!, kernel.outputs.slice(outputs.length)];
  return {
    warnings,
    rows,
    open(key, chunk, batch) {
      kernel.moveIn();
      generator.seed(streamSeed(key, chunk, batch));
      const { doubles } = machine;
      const column = (address: number): Float64Array => doubles.subarray(address / 8, address / 8 + rows);
      const [values, weights, failedWeights, failedSquares] = kernel.outputs
        .slice(0, outputs.length)
        .map(column) as Columns;
      let counted = 0;
      return {
        g: values,
        weights,
        failedWeights,
        failedSquares,
        draw(wanted) {
          for (const { fill, start, end } of fills) fill(start, end);
          kernel.run();
          if (wanted < rows) values.fill(1, wanted);
          counted = count(gAt, gAt + 8 * rows);
          return counted >> 2;
        },
        hasNaN: () => (counted & 3) !== 0,
        point: (i) => pointAt.map((address, j) => toNormal(standards[j]!, doubles[address / 8 + i]!)),
      };
    },
  };
}

/** Samples that both engines evaluate before a kernel is trusted. */
const TRIAL = 32;

async function tryOut(sampler: VectorSampler, evaluator: Evaluator): Promise<void> {
  const block = sampler.open(
    Int32Array.from({ length: SEED_WORDS }, (_, i) => i + 1),
    0,
    0,
  );
  block.draw(TRIAL);
  const own = block.g.slice(0, TRIAL);
  const points = Array.from(own, (_, i) => block.point(i));
  const { outputs: plain } = await evaluator.evaluate(evaluator.space.blockAt(points), TRIAL);
  const scale = Math.max(...plain.filter(Number.isFinite).map(Math.abs), 0);
  let handedBack = 0;
  for (const [i, g] of own.entries()) {
    if (Number.isNaN(g)) handedBack++;
    else if (g !== plain[i] && (g > 0 !== plain[i]! > 0 || !(Math.abs(g - plain[i]!) <= 1e-6 * scale)))
      throw new Unsuited("g is sensitive to rounding");
  }
  if (handedBack > TRIAL / 2)
    throw new Unsuited("most samples are out of the ordinary for a model or a function");
}

/**
 * A sampler for formulas and closed-form models, or the reason why there is none; undefined for any other limit
 * state. Which it is does not depend on the time or the thread. `mixture` is null for plain Monte Carlo.
 */
export async function vectorSampler(
  evaluator: Evaluator,
  mixture: Mixture | null,
  logScale: number,
): Promise<VectorSampler | string | undefined> {
  if (!evaluator.isPlainData || !isTraceable(evaluator.program, evaluator.models)) return undefined;
  try {
    const sampler = await build(evaluator, mixture, logScale);
    await tryOut(sampler, evaluator);
    return sampler;
  } catch (error) {
    if (error instanceof Unsuited) return error.message;
    throw error;
  }
}
