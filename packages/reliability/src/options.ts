import { type Bounds, checkNumber, InputError, type Seed } from "@shinrai/prob";
import { nearestName } from "./nearest-name.ts";
import type { Estimate, Method } from "./result.ts";
import type { Threads } from "./sampling/threads.ts";

export interface Progress extends Estimate {
  /** What is being done, in words. */
  readonly stage: string;
  readonly evaluations: number;
  /** The share of this stage that is done, from 0 to 1, where it can be told. */
  readonly fraction: number | null;
}

/** Every method takes the same options, and reads those that concern it. */
export interface AnalysisOptions {
  /** For `analyse`. Default `"auto"`. */
  readonly method?: Method | "auto";
  /** The same seed gives the same result, on any number of threads. Default 1. */
  readonly seed?: Seed;
  /** Sample until pf has this coefficient of variation. Default 0.02, unless `samples` is given. */
  readonly targetCov?: number;
  /** Draw this many samples for the estimate; with `targetCov` too, at most this many. */
  readonly samples?: number;
  /** A hard limit on calls of the limit state. Default: 1e8 for `mcs` and 1e7 otherwise, less with many variables. */
  readonly maxEvaluations?: number;
  /** What a sample whose g is NaN does. Default `"stop"`, with an `AnalysisError` that shows the values. */
  readonly onNaN?: "stop" | "fail" | "safe";
  /**
   * Where importance sampling draws from: about FORM's design points (the default), about the likeliest failed
   * samples of earlier rounds, which needs no gradient, or from a mixture adapted to the failure regions.
   */
  readonly density?: "designPoints" | "rounds" | "mixture";
  /** FORM's limit on steps. Default 100. */
  readonly maxIterations?: number;
  /** The finite-difference step in standard deviations. Default 1e-6; a noisy solver needs about 0.01. */
  readonly gradientStep?: number;
  /** Whether FORM, SORM and FOSM look for other design points and test their own approximation. Default true. */
  readonly crossCheck?: boolean;
  /**
   * What draws and evaluates the samples. Default `"vector"`: WebAssembly SIMD, wherever the limit state is made of
   * formulas and closed-form models. `"plain"` is JavaScript alone; it is slower, and draws other samples from a seed.
   */
  readonly engine?: "vector" | "plain";
  /** Worker threads for long sampling runs, from `@shinrai/reliability/node`. */
  readonly threads?: Threads;
  /** Stops the run, which then returns the estimate so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export const DEFAULT_TARGET_COV = 0.02;

const RULES: Record<keyof AnalysisOptions, Bounds | readonly string[] | null> = {
  method: ["auto", "mcs", "is", "form", "sorm", "subset", "fosm"],
  seed: null,
  targetCov: { above: 0, below: 1 },
  samples: { whole: true, atLeast: 1, atMost: 1e13 },
  maxEvaluations: { whole: true, atLeast: 1 },
  onNaN: ["stop", "fail", "safe"],
  density: ["designPoints", "rounds", "mixture"],
  maxIterations: { whole: true, atLeast: 1 },
  gradientStep: { atLeast: 1e-10, atMost: 1 },
  crossCheck: null,
  engine: ["vector", "plain"],
  threads: null,
  signal: null,
  onProgress: null,
};

/** Refuses an option that is unknown or out of range. */
export function checkOptions(options: AnalysisOptions): void {
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, key)) {
      const nearest = nearestName(key, Object.keys(RULES));
      const remedy = nearest
        ? `Did you mean "${nearest}"?`
        : `The options are ${Object.keys(RULES).join(", ")}.`;
      throw new InputError([key], `is not an option. ${remedy}`);
    }
    const rule = RULES[key as keyof AnalysisOptions];
    if (value === undefined || rule === null) continue;
    if (!Array.isArray(rule)) checkNumber(key, value, rule as Bounds);
    else if (!rule.includes(value))
      throw new InputError([key], `is "${value}"; it must be one of ${rule.join(", ")}.`);
  }
}
