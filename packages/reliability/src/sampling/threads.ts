import { type Correlation, distribution, type DistributionSpec } from "@shinrai/prob";
import { Evaluator } from "../evaluation/evaluator.ts";
import { StandardSpace } from "../evaluation/standard-space.ts";
import type { Program } from "../formula/program.ts";
import type { Model } from "../problem.ts";
import type { Chunk } from "./chunk.ts";
import { type Engine, engineFor } from "./engine.ts";
import type { Tally } from "./tally.ts";

/** A problem as plain data, from which a thread builds it again. */
interface Recipe {
  /** Lets a thread reuse what it has built. */
  readonly id: number;
  readonly variables: readonly (readonly [string, DistributionSpec])[];
  readonly correlation: readonly Correlation[];
  readonly program: Program;
  readonly engine: Engine["name"];
}

/** A message to a thread. Its contents are not part of the public interface. */
export interface Job {
  readonly recipe: Recipe;
  readonly chunk: Chunk;
}

/** Somewhere else to draw samples. Formulas and models can go there; a limit state given as a function cannot. */
export interface Threads {
  readonly count: number;
  /** The types of the models that the threads know. */
  readonly modelTypes: readonly string[];
  /** Hands the job to a `samplingWorker`, and returns what that does. */
  run(job: Job): Promise<unknown>;
}

/** The recipe for this problem, if these threads can follow it. */
export function recipeFor(evaluator: Evaluator, engine: Engine, threads: Threads): Recipe | undefined {
  const { program, scope } = evaluator;
  const knowsModels = program.steps.every(
    (step) => step.kind !== "call" || threads.modelTypes.includes(step.type),
  );
  if (!evaluator.isPlainData || !knowsModels) return undefined;
  const variables = Object.entries(scope.variables).map(([name, { spec }]) => [name, spec] as const);
  return { id: Math.random(), variables, correlation: scope.correlation ?? [], program, engine: engine.name };
}

async function follow({ recipe, chunk }: Job, models: readonly Model[]): Promise<Engine> {
  const variables = Object.fromEntries(recipe.variables.map(([name, spec]) => [name, distribution(spec)]));
  const scope = { variables, correlation: recipe.correlation };
  const linked = { program: recipe.program, externals: [] };
  const engine = await engineFor(
    new Evaluator(scope, new StandardSpace(scope), linked, models),
    chunk,
    recipe.engine,
  );
  // The other engine would draw other samples, and the result would depend on the threads.
  if (engine.name !== recipe.engine)
    throw new Error(
      `A thread cannot use the vector engine, as ${engine.obstacle ?? "its models have no `traceable`"}.`,
    );
  return engine;
}

/** The function that a worker module exports as its default, for problems that use these models. */
export function samplingWorker(models: readonly Model[] = []): (job: Job) => Promise<unknown> {
  let built: { id: number; engine: Promise<Engine> } | undefined;
  return async (job): Promise<Tally> => {
    if (built?.id !== job.recipe.id) built = { id: job.recipe.id, engine: follow(job, models) };
    return (await built.engine).tally(job.chunk);
  };
}
