import { type AxisFilter, overlap, type Taps } from "./axis-filter.ts";

/** A field whose correlation is a product of one along x and one along y: noise, filtered along each in turn. */
export interface Layer {
  readonly sd: number;
  readonly x: AxisFilter;
  readonly y: AxisFilter;
  readonly sites: readonly { readonly x: Taps; readonly y: Taps }[];
}

/** Adds the layer to the grid `out`. `halfway` is room for the noise once it is filtered along x. */
export function addLayer(
  { sd, x, y }: Layer,
  noise: Float64Array,
  halfway: Float64Array,
  out: Float64Array,
): void {
  const columns = x.starts.length;
  const { starts, weights, width, stride, inputs } = x;
  for (let row = 0; row < y.inputs; row++) {
    for (let i = 0; i < columns; i++) {
      const from = row * inputs + starts[i]!;
      const tap = i * stride;
      let sum = 0;
      for (let k = 0; k < width; k++) sum += weights[tap + k]! * noise[from + k]!;
      halfway[row * columns + i] = sd * sum;
    }
  }
  for (let row = 0; row < y.starts.length; row++) {
    const to = row * columns;
    const tap = row * y.stride;
    let from = y.starts[row]! * columns;
    let k = 0;
    // Most of the time goes here, and four rows to a pass save reading and writing `out` for each.
    for (; k + 4 <= y.width; k += 4, from += 4 * columns) {
      const a = y.weights[tap + k]!;
      const b = y.weights[tap + k + 1]!;
      const c = y.weights[tap + k + 2]!;
      const d = y.weights[tap + k + 3]!;
      for (let i = 0, p = from; i < columns; i++, p++) {
        out[to + i]! +=
          a * halfway[p]! +
          b * halfway[p + columns]! +
          c * halfway[p + 2 * columns]! +
          d * halfway[p + 3 * columns]!;
      }
    }
    for (; k < y.width; k++, from += columns) {
      const weight = y.weights[tap + k]!;
      for (let i = 0; i < columns; i++) out[to + i]! += weight * halfway[from + i]!;
    }
  }
}

/** Adds the layer's value at each site to `atSites`. */
export function addAtSites(layer: Layer, noise: Float64Array, atSites: Float64Array): void {
  layer.sites.forEach(({ x, y }, site) => {
    for (let j = 0; j < y.weights.length; j++) {
      const from = (y.start + j) * layer.x.inputs + x.start;
      let sum = 0;
      for (let i = 0; i < x.weights.length; i++) sum += x.weights[i]! * noise[from + i]!;
      atSites[site]! += layer.sd * y.weights[j]! * sum;
    }
  });
}

/** The transpose of `addAtSites`: shifts the noise so that the layer gains Σ weight × its covariance with the site. */
export function shiftNoise(layer: Layer, noise: Float64Array, weights: Float64Array): void {
  layer.sites.forEach(({ x, y }, site) => {
    for (let j = 0; j < y.weights.length; j++) {
      const to = (y.start + j) * layer.x.inputs + x.start;
      const shift = layer.sd * y.weights[j]! * weights[site]!;
      for (let i = 0; i < x.weights.length; i++) noise[to + i]! += shift * x.weights[i]!;
    }
  });
}

/** The layer's share of the covariance of two sites. */
export function layerCovariance({ sd, sites }: Layer, i: number, j: number): number {
  const alongY = overlap(sites[i]!.y, sites[j]!.y);
  return alongY && sd * sd * alongY * overlap(sites[i]!.x, sites[j]!.x);
}
