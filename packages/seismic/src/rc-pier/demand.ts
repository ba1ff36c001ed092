import { sampleMoments } from "@shinrai/prob";

/** Peak displacements in m, by direction, level and motion. */
export type Peaks = readonly (readonly (readonly number[])[])[];

/** ln δ in one direction is `centre + first·z₁ + second·z₂` at each level, for two standard normals. */
export interface Demand {
  readonly centre: Float64Array;
  readonly first: Float64Array;
  readonly second: Float64Array;
}

const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;

function correlation(x: readonly number[], y: readonly number[]): number {
  const [dx, dy] = [x, y].map((values) => {
    const centre = mean(values);
    return values.map((value) => value - centre);
  }) as [number[], number[]];
  const product = (a: number[], b: number[]) => mean(a.map((value, i) => value * b[i]!));
  return Math.max(-1, Math.min(product(dx, dy) / Math.sqrt(product(dx, dx) * product(dy, dy)) || 0, 1));
}

/** Lognormal, with the motions' mean and COV, and their correlation between the two directions. */
export function scatteredDemand(peaks: Peaks): Demand[] {
  const rho = peaks[0]!.map((along, level) =>
    correlation(along.map(Math.log), peaks[1]![level]!.map(Math.log)),
  );
  return peaks.map((levels, direction) => {
    const moments = levels.map(sampleMoments);
    const sd = Float64Array.from(moments, ({ cov }) => Math.sqrt(Math.log1p(cov! ** 2)));
    return {
      centre: sd.map((value, level) => Math.log(moments[level]!.mean) - value ** 2 / 2),
      first: sd.map((value, level) => value * (direction === 0 ? 1 : rho[level]!)),
      second: sd.map((value, level) => (direction === 0 ? 0 : value * Math.sqrt(1 - rho[level]! ** 2))),
    };
  });
}

/** The mean of the first three motions with no scatter, as a designer would take it. */
export function designDemand(peaks: Peaks): Demand[] {
  return peaks.map((levels) => ({
    centre: Float64Array.from(levels, (values) => Math.log(mean(values.slice(0, 3)))),
    first: new Float64Array(levels.length),
    second: new Float64Array(levels.length),
  }));
}

/**
 * For each sample, ln of the acceleration at which the displacement first reaches e^limit. Between levels the
 * response is straight on log scales, and outside them it goes in proportion to the acceleration.
 */
export function failureLevels(
  { centre, first, second }: Demand,
  logLevels: Float64Array,
  [z1, z2]: readonly [Float64Array, Float64Array],
  limits: Float64Array,
): Float64Array {
  const reached = new Float64Array(limits.length);
  for (let n = 0; n < limits.length; n++) {
    let short = 0;
    let level = 0;
    for (; level < logLevels.length; level++) {
      const excess = centre[level]! + first[level]! * z1[n]! + second[level]! * z2[n]! - limits[n]!;
      if (excess >= 0) {
        const back =
          level === 0 ? excess : ((logLevels[level]! - logLevels[level - 1]!) * excess) / (excess + short);
        reached[n] = logLevels[level]! - back;
        break;
      }
      short = -excess;
    }
    if (level === logLevels.length) reached[n] = logLevels[level - 1]! + short;
  }
  return reached;
}
