// Moving averages that turn white noise into a process with the correlation exp(−(Δ/length)²) along one axis.
// All lengths are in cells, and `decay` is −ln of the error allowed in the correlation.
import { dot } from "../matrix/dot.ts";

/** Weights on a run of the noise. */
export interface Taps {
  readonly start: number;
  readonly weights: Float64Array;
}

export interface AxisFilter {
  /** The length of the noise. */
  readonly inputs: number;
  /** Node i takes `width` values of the noise from `starts[i]`, weighted from `weights[i·stride]` on. */
  readonly starts: Int32Array;
  readonly width: number;
  readonly stride: number;
  readonly weights: Float64Array;
  /** The taps of a point between or beyond the nodes: its covariances with the noise. */
  between(at: number): Taps;
}

/** The taps of any point. */
export function tapsAt(filter: AxisFilter, at: number): Taps {
  const { starts, weights, stride, width, inputs } = filter;
  const node = starts[at];
  if (node !== undefined) return { start: node, weights: weights.subarray(at * stride, at * stride + width) };
  const taps = filter.between(at);
  const start = Math.min(Math.max(taps.start, 0), inputs);
  if (start < taps.start) return { start: 0, weights: new Float64Array(0) };
  return { start, weights: taps.weights.subarray(start - taps.start, inputs - taps.start) };
}

/** The covariance of two points. */
export function overlap(a: Taps, b: Taps): number {
  const end = Math.min(a.start + a.weights.length, b.start + b.weights.length);
  let sum = 0;
  for (let k = Math.max(a.start, b.start); k < end; k++)
    sum += a.weights[k - a.start]! * b.weights[k - b.start]!;
  return sum;
}

function normalise(weights: Float64Array): Float64Array {
  const size = Math.sqrt(dot(weights, weights));
  return weights.map((weight) => weight / size);
}

const evenStarts = (count: number): Int32Array => new Int32Array(count).map((_, i) => i);

/** Independent nodes. */
export function whiteFilter(count: number): AxisFilter {
  const between = (): Taps => ({ start: 0, weights: new Float64Array(0) });
  return {
    inputs: count,
    starts: evenStarts(count),
    width: 1,
    stride: 0,
    weights: Float64Array.of(1),
    between,
  };
}

/**
 * The kernel exp(−2(Δ/length)²) convolved with itself is the correlation wanted. On a lattice of noise a
 * fraction of `length` apart, the sum differs from that integral by exp(−(π·length/2·pitch)²) (Poisson's
 * summation), so the number of taps does not grow with the length.
 */
function latticeFilter(count: number, length: number, decay: number): AxisFilter {
  const pitch = Math.PI / (2 * Math.sqrt(decay));
  const width = Math.ceil(Math.sqrt(2 * decay) / pitch);
  const between = (at: number): Taps => {
    const place = at / length / pitch;
    const start = Math.floor(place);
    const centre = place - start + width / 2 - 1;
    const kernel = new Float64Array(width).map((_, k) => Math.exp(-2 * ((k - centre) * pitch) ** 2));
    return { start, weights: normalise(kernel) };
  };
  const weights = new Float64Array(count * width);
  const starts = new Int32Array(count).map((_, i) => {
    const taps = between(i);
    weights.set(taps.weights, i * width);
    return taps.start;
  });
  return { inputs: starts[count - 1]! + width, starts, width, stride: width, weights, between };
}

/**
 * For short lengths, one value of noise to a node. With q = exp(−1/length²), Jacobi's triple product factors the
 * correlation q^(k²) into a one-sided average with weights q^(j²) / Π(1 − q^(2m)), m = 1…j (DLMF 17.8.1, 17.5.1).
 */
function nodeFilter(count: number, length: number, decay: number): AxisFilter {
  const rate = 1 / length ** 2;
  const terms = [1];
  for (let j = 1; ; j++) {
    const term = (terms[j - 1]! * Math.exp(-(2 * j - 1) * rate)) / -Math.expm1(-2 * j * rate);
    if (term < Math.exp(-decay)) break;
    terms.push(term);
  }
  const byLag = normalise(Float64Array.from(terms));
  const width = byLag.length;
  // Forward substitution for the taps that give the right covariance with every node. They die away as qᵏ.
  const between = (at: number): Taps => {
    const reach = length * Math.sqrt(decay);
    const first = Math.floor(at - reach);
    const taps = new Float64Array(Math.ceil(2 * reach + decay / rate) + 2);
    for (let k = 0; k < taps.length; k++) {
      let rest = Math.exp(-rate * (first + k - at) ** 2);
      for (let j = 1; j < width && j <= k; j++) rest -= byLag[j]! * taps[k - j]!;
      taps[k] = rest / byLag[0]!;
    }
    return { start: first + width - 1, weights: taps };
  };
  return {
    inputs: count + width - 1,
    starts: evenStarts(count),
    width,
    stride: 0,
    weights: byLag.toReversed(),
    between,
  };
}

export function axisFilter(count: number, length: number, decay: number): AxisFilter {
  return (length < 2 ? nodeFilter : latticeFilter)(count, length, decay);
}
