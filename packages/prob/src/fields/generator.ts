import type { RandomStream } from "../random/stream.ts";

/** One axis of the grid, measured in cells from its first node. */
export interface CellAxis {
  readonly count: number;
  /** θ. */
  readonly distance: number;
  /** Where each measurement lies. A whole number is a node. */
  readonly sites: readonly number[];
}

/** Draws a Gaussian field of mean 0 and variance 1 on the grid, together with its values at the sites. */
export interface Generator {
  /** The most by which its correlations differ from the model's. */
  readonly accuracy: number;
  /** The covariance of the values that `draw` reports at two sites. It leaves out what the grid has no part in. */
  siteCovariance(i: number, j: number): number;
  /** `weigh` turns the values at the sites into weights; the field gains Σ weight × its covariance with the site. */
  draw(stream: RandomStream, out: Float64Array, weigh?: (atSites: Float64Array) => Float64Array): void;
}
