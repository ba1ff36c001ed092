import { type LinearStep, linearStep } from "../response/linear-step.ts";
import { removeDrift } from "./envelope.ts";
import type { Fitting } from "./fit-amplitudes.ts";

/** A top of one oscillator's response, and the change that would put it on the target, as a share of it. */
interface Peak {
  readonly oscillator: number;
  readonly at: number;
  readonly change: number;
}

const MAX_ROUNDS = 16;
const GRADIENT_STEPS = 5;
/** A peak that is too high is lowered with its rivals, or the next of them would just take its place. */
const RIVALS = 12;
/** Neighbouring periods ask for nearly the same wavelet; this keeps them from large opposite corrections. */
const RIDGE = 0.25;
/** A wavelet is cut where it has decayed by e to this power. */
const DECAYS = 2;
/** The envelope's height in the strong part of a motion. */
const STRONG = 0.4;

/** The response at each later sample to one unit sample of ground acceleration. */
function impulseResponse({ pp, pq, p0, p1, qp, qq, q0, q1 }: LinearStep, length: number): Float64Array {
  const response = new Float64Array(length);
  let [p, q] = [p1, q1];
  for (let i = 0; i < length; i++) {
    response[i] = p;
    [p, q] = [pp * p + pq * q + (i === 0 ? p0 : 0), qp * p + qq * q + (i === 0 ? q0 : 0)];
  }
  return response;
}

/** The largest peak of the response, then the others that exceed the target. */
function peaksOf(acceleration: Float64Array, step: LinearStep, oscillator: number, target: number): Peak[] {
  const { pp, pq, p0, p1, qp, qq, q0, q1 } = step;
  // With q eliminated each sample waits for one product, not two sums as well.
  const [c1, c2] = [pp + qq, pq * qp - pp * qq];
  const [b1, b2] = [p0 - qq * p1 + pq * q1, pq * q0 - qq * p0];
  const tops = scan(acceleration, c1, c2, p1 / target, b1 / target, b2 / target);
  return tops
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .filter(({ value }, rank) => rank === 0 || (rank < RIVALS && Math.abs(value) > 1.02))
    .map(({ at, value }) => ({ oscillator, at, change: Math.sign(value) - value }));
}

/** Runs a two-pole filter, and keeps the tops that are the highest so far or above 1. */
function scan(input: Float64Array, c1: number, c2: number, b0: number, b1: number, b2: number) {
  const tops: { at: number; value: number }[] = [];
  let now = b0 * input[1]!;
  let before = 0;
  let bar = 0;
  let last = input[1]!;
  let older = input[0]!;
  for (let i = 2, end = input.length; i < end; i++) {
    const next = c1 * now + (c2 * before + (b0 * input[i]! + b1 * last + b2 * older));
    older = last;
    last = input[i]!;
    const height = Math.abs(now);
    if (height > bar && height >= Math.abs(before) && height > Math.abs(next)) {
      tops.push({ at: i - 1, value: now });
      bar = Math.min(height, 1);
    }
    before = now;
    now = next;
  }
  return tops;
}

/** What a motion adds to the response at sample `at`. */
function effectOf(motion: Float64Array, wavelet: Float64Array, at: number): number {
  const length = Math.min(at + 1, wavelet.length);
  let sum = 0;
  for (let lag = 0; lag < length; lag++) sum += wavelet[lag]! * motion[at - lag]!;
  return sum;
}

function addWavelet(motion: Float64Array, wavelet: Float64Array, at: number, amount: number): void {
  const length = Math.min(at + 1, wavelet.length);
  for (let lag = 0; lag < length; lag++) motion[at - lag]! += amount * wavelet[lag]!;
}

/**
 * Finishes a fit in the time domain, after Lilhanand and Tseng: each round adds the least motion, under the
 * envelope, that moves every oscillator's peak to its target. It is a sum of reversed impulse responses.
 */
export function peakFitter({ dt, samples, damping, periods, targets }: Fitting) {
  const steps = periods.map((period) => linearStep(period, damping, dt));
  const wavelets = periods.map((period, j) => {
    const length = Math.min(samples, Math.ceil((DECAYS * period) / (2 * Math.PI * damping * dt)));
    return impulseResponse(steps[j]!, length).map(
      // A sudden end would shake the short periods.
      (value, lag) => (value / targets[j]!) * Math.min(1, ((length - lag) * dt) / period),
    );
  });
  const energies = wavelets.map((wavelet) => wavelet.reduce((sum, value) => sum + value * value, 0));
  const correction = new Float64Array(samples);

  /** Conjugate gradients, stopped early: an exact answer would set neighbouring periods against each other. */
  function correct(acceleration: Float64Array, shape: Float64Array, peaks: readonly Peak[]): void {
    const weights = peaks.map(
      ({ oscillator, at }) => 1 / (energies[oscillator]! * Math.max(shape[at]!, 0.3)),
    );
    const left = peaks.map(({ change }) => change);
    let direction = left.map(() => 0);
    let previous = Infinity;
    for (let step = 0; step < GRADIENT_STEPS; step++) {
      const size = left.reduce((sum, value, j) => sum + weights[j]! * value * value, 0);
      direction = direction.map((value, j) => weights[j]! * left[j]! + (size / previous) * value);
      previous = size;
      correction.fill(0);
      peaks.forEach(({ oscillator, at }, j) =>
        addWavelet(correction, wavelets[oscillator]!, at, direction[j]!),
      );
      for (let i = 0; i < correction.length; i++) correction[i]! *= shape[i]!;
      const effects = peaks.map(
        ({ oscillator, at }, j) =>
          effectOf(correction, wavelets[oscillator]!, at) + (RIDGE * direction[j]!) / weights[j]!,
      );
      const stride = size / effects.reduce((sum, value, j) => sum + value * direction[j]!, 0);
      if (!Number.isFinite(stride)) break;
      for (let i = 0; i < correction.length; i++) acceleration[i]! += stride * correction[i]!;
      effects.forEach((value, j) => (left[j]! -= stride * value));
    }
    removeDrift(acceleration, shape);
  }

  /** The best motion met on the way to a misfit of `goal` at the `chosen` periods. It spoils `acceleration`. */
  return (
    acceleration: Float64Array,
    shape: Float64Array,
    chosen: readonly number[],
    goal: number,
  ): Float64Array => {
    // No peak comes long after the strong part.
    const strong = shape.findLastIndex((height) => height > STRONG);
    let best = { misfit: Infinity, acceleration };
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const peaks = chosen.flatMap((j) =>
        peaksOf(acceleration.subarray(0, strong + wavelets[j]!.length), steps[j]!, j, targets[j]!),
      );
      const misfit = Math.max(...peaks.map(({ change }) => Math.abs(change)));
      if (misfit < best.misfit) best = { misfit, acceleration: acceleration.slice() };
      if (misfit <= goal || misfit > 3 * best.misfit + 1) break;
      correct(acceleration, shape, peaks);
    }
    return best.acceleration;
  };
}
