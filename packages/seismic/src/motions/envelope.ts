/** The share of the record, at its end, over which the motion is brought to nothing. */
const CLOSING = 0.1;

/**
 * A Jennings-type envelope: it rises as t², holds, and decays to a tenth. The three times grow with magnitude
 * and distance in km, and shrink together where the record is too short for them.
 */
export function envelope(magnitude: number, distance: number, dt: number, samples: number): Float64Array {
  const rise = 10 ** (0.5 * magnitude - 2.93);
  const hold = 10 ** (0.3 * magnitude - 1);
  const decay = 10 ** (0.17 * magnitude + 0.54 * Math.log10(distance) - 0.6);
  const duration = (samples - 1) * dt;
  const pace = Math.max(1, (rise + hold + decay) / ((1 - CLOSING) * duration));
  const shape = new Float64Array(samples);
  for (let i = 0; i < samples; i++) {
    const t = i * dt * pace;
    const left = Math.min((1 - i / (samples - 1)) / CLOSING, 1);
    const height = t < rise ? (t / rise) ** 2 : 0.1 ** (Math.max(t - rise - hold, 0) / decay);
    shape[i] = height * left * left * (3 - 2 * left);
  }
  return shape;
}

/** Takes a multiple of the envelope, and of time times it, from a motion so that it ends at rest where it began. */
export function removeDrift(acceleration: Float64Array, shape: Float64Array): void {
  let [sum, moment, s0, s1, s2] = [0, 0, 0, 0, 0];
  for (let i = 0; i < shape.length; i++) {
    sum += acceleration[i]!;
    moment += i * acceleration[i]!;
    s0 += shape[i]!;
    s1 += i * shape[i]!;
    s2 += i * i * shape[i]!;
  }
  const slope = (s0 * moment - s1 * sum) / (s0 * s2 - s1 * s1);
  const level = (sum - slope * s1) / s0;
  for (let i = 0; i < shape.length; i++) acceleration[i]! -= (level + slope * i) * shape[i]!;
}
