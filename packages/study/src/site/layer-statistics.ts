import type { Borehole, Layer } from "@shinrai/formats";
import { estimateAutocorrelation, measurementVarianceReduction } from "@shinrai/prob";
import { rounded } from "../wording.ts";
import { type Trend, trendOf } from "./trend.ts";

/** What stands in where a log says too little. */
export const SITE_DEFAULTS = {
  /** A refusal scales to hundreds of blows, beyond every correlation. */
  nCap: 50,
  /** Of N within a layer, as Ishihara, Honjo and Kojiri take it. */
  cov: 0.4,
  /** Assumed: tests that agree more closely than this do so by chance, or because they are capped. */
  leastCov: 0.15,
  /** m. The longer of the report's two values, which averages out less. */
  autocorrelationDistance: 1,
} as const;

/** With fewer tests than this, their own COV can only raise the stand-in. */
const FEWEST_FOR_COV = 5;

/** m. N is counted over the 30 cm below a test's depth. */
const HALF_DRIVE = 0.15;

/** The scatter of a property in one layer. */
export interface Scatter {
  readonly tests: number;
  /** Of the tests themselves; null where they are too few. */
  readonly mean: number | null;
  readonly cov: number | null;
  /** θ, m; half the scale of fluctuation. */
  readonly autocorrelationDistance: number | null;
  /** Null where the tests show none. */
  readonly trend: Trend | null;
  /** What a study takes, with the stand-ins in place. Null where there is no test to go by. */
  readonly used: {
    readonly mean: number;
    readonly cov: number;
    readonly autocorrelationDistance: number;
    /** The COV of the mean itself, from the tests being few. */
    readonly estimationCov: number;
  } | null;
  /** Each stand-in, and why. */
  readonly standIns: readonly string[];
}

export interface Reading {
  readonly depth: number;
  readonly value: number;
}

export interface ScatterOptions {
  /** Values are held at this. */
  readonly cap?: number;
  /** θ, m, in place of the estimate. */
  readonly autocorrelationDistance?: number;
}

function covToUse(cov: number | null, tests: number, isAllCapped: boolean): [number, string?] {
  const { cov: usual, leastCov } = SITE_DEFAULTS;
  if (isAllCapped) return [leastCov, `every test is at the cap, so a COV of ${leastCov} stands in`];
  if (tests < FEWEST_FOR_COV) {
    return (cov ?? 0) > usual ? [cov!] : [usual, `too few tests for a COV, so ${usual} stands in`];
  }
  return cov! < leastCov
    ? [leastCov, `the tests agree more closely than is credible, so a COV of ${leastCov} stands in`]
    : [cov!];
}

/** The scatter of readings in order of depth. With none, `neighbour` stands in for their mean. */
export function scatterOf(
  readings: readonly Reading[],
  neighbour: number | null,
  options: ScatterOptions,
): Scatter {
  const { cap = Infinity } = options;
  const values = readings.map(({ value }) => Math.min(value, cap));
  const tests = values.length;
  const mean = tests > 0 ? values.reduce((a, b) => a + b) / tests : null;
  const cov =
    tests > 1 && mean
      ? Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (tests - 1)) / mean
      : null;
  const estimate =
    cov && options.autocorrelationDistance === undefined
      ? estimateAutocorrelation(
          readings.map(({ depth }) => depth),
          values,
        )
      : undefined;
  const measured = {
    tests,
    mean,
    cov,
    autocorrelationDistance: estimate?.autocorrelationDistance ?? null,
    trend: trendOf(
      readings.map(({ depth }) => depth),
      values,
    ),
  };

  const usedMean = mean ?? (neighbour === null ? null : Math.min(neighbour, cap));
  if (usedMean === null) return { ...measured, used: null, standIns: ["there is no test to go by"] };
  const distance =
    options.autocorrelationDistance ??
    measured.autocorrelationDistance ??
    SITE_DEFAULTS.autocorrelationDistance;
  if (usedMean === 0) {
    const used = { mean: 0, cov: 0, autocorrelationDistance: distance, estimationCov: 0 };
    return {
      ...measured,
      used,
      standIns: [
        `${tests > 0 ? "every test" : "the softer test beside it"} gave 0, so it is taken as 0 with no scatter`,
      ],
    };
  }

  const [usedCov, whyCov] = covToUse(cov, tests, tests > 0 && values.every((value) => value === cap));
  const spread = tests > 1 ? ((readings.at(-1)!.depth - readings[0]!.depth) * tests) / (tests - 1) : 0;
  const reduction = measurementVarianceReduction(Math.max(tests, 1), spread, distance);
  // A COV that is itself estimated widens the mean's error, as in Student's t.
  const widening = tests >= FEWEST_FOR_COV ? (tests - 1) / (tests - 3) : 1;
  const standIns = [
    tests === 0 && `no test, so the softer of the nearest above and below, ${rounded(usedMean)}, stands in`,
    whyCov,
    (options.autocorrelationDistance ?? measured.autocorrelationDistance) === null &&
      `too few or too widely spaced tests for an autocorrelation distance, so ${distance} m stands in`,
  ];
  return {
    ...measured,
    used: {
      mean: usedMean,
      cov: usedCov,
      autocorrelationDistance: distance,
      estimationCov: usedCov * Math.sqrt(reduction * widening),
    },
    standIns: standIns.filter((reason) => typeof reason === "string"),
  };
}

/** The layer that holds the middle of a test's drive, or −1. One that starts in the last layer belongs to it. */
export function layerOfTest(layers: readonly Layer[], depth: number): number {
  const within = (at: number): number => layers.findIndex(({ top, bottom }) => top <= at && at < bottom);
  const index = within(depth + HALF_DRIVE);
  return index >= 0 ? index : within(depth - 1e-6);
}

/** The scatter of N in each layer of a log. */
export function layerStatistics({ layers, spt }: Borehole, options: ScatterOptions): Scatter[] {
  const readings = layers.map((): Reading[] => []);
  for (const { depth, n } of spt)
    readings[layerOfTest(layers, depth)]?.push({ depth: depth + HALF_DRIVE, value: n });
  return layers.map(({ top }, i) => {
    const beside = [
      spt.findLast(({ depth }) => depth + HALF_DRIVE < top),
      spt.find(({ depth }) => depth + HALF_DRIVE >= top),
    ];
    const softer = Math.min(...beside.map((test) => test?.n ?? Infinity));
    return scatterOf(readings[i]!, spt.length > 0 ? softer : null, options);
  });
}
