import type { RandomStream } from "@shinrai/prob";
import FFT from "fft.js";
import { countUpTo } from "../grid.ts";
import { pseudoAcceleration } from "../response/spectrum.ts";
import { removeDrift } from "./envelope.ts";

/** What a motion is fitted to. */
export interface Fitting {
  readonly dt: number;
  readonly samples: number;
  readonly damping: number;
  /** Rising, evenly on a log scale. */
  readonly periods: readonly number[];
  /** The target at each. */
  readonly targets: readonly number[];
}

const ROUNDS = 5;
/** No spectrum lies far below its motion's peak, so peaks are eased to this share of the shortest period's target. */
const CEILING = 0.85;
/** Amplitudes are smooth, so only every so many periods are looked at. */
const THINNING = 40;

/** A first fit: waves of random phase under an envelope, their amplitudes scaled by target over response. */
export function amplitudeFitter(
  fitting: Fitting,
): (shape: Float64Array, stream: RandomStream) => Float64Array {
  const { dt, samples, damping } = fitting;
  const isKept = (_: number, j: number) => j % THINNING === 0 || j === fitting.periods.length - 1;
  const [periods, targets] = [fitting.periods.filter(isKept), fitting.targets.filter(isKept)];
  const size = 2 ** Math.ceil(Math.log2(samples));
  const fft = new FFT(size);
  const waves = Array.from({ length: size / 2 - 1 }, (_, k) => {
    const period = (size * dt) / (k + 1);
    const held = Math.min(Math.max(period, periods[0]!), periods.at(-1)!);
    const above = Math.min(countUpTo(periods, held), periods.length - 1);
    const along = (held - periods[above - 1]!) / (periods[above]! - periods[above - 1]!);
    // A stationary motion's amplitude goes as Sa·√T. Outside the fitted periods it dies away.
    const fade = Math.min(period / held, held / period) ** 3;
    return { above, along, amplitude: fade * Math.sqrt(held) };
  });
  const spectrum = new Float64Array(2 * size);
  const ceiling = CEILING * targets[0]!;
  const signal = new Float64Array(2 * size);

  return (shape, stream) => {
    const phases = waves.map(() => 2 * Math.PI * stream.uniform());
    const [cosines, sines] = [phases.map(Math.cos), phases.map(Math.sin)];
    const acceleration = new Float64Array(samples);
    const gains = [...targets];
    for (let round = 0; ; round++) {
      waves.forEach(({ above, along, amplitude }, k) => {
        const height = amplitude * ((1 - along) * gains[above - 1]! + along * gains[above]!);
        spectrum[2 * k + 2] = height * cosines[k]!;
        spectrum[2 * k + 3] = height * sines[k]!;
      });
      fft.inverseTransform(signal, spectrum);
      for (let i = 0; i < samples; i++) {
        const value = signal[2 * i]! * shape[i]!;
        const square = (value / ceiling) * (value / ceiling);
        const eighth = square * square * square * square;
        acceleration[i] = value / Math.sqrt(Math.sqrt(Math.sqrt(1 + eighth)));
      }
      removeDrift(acceleration, shape);
      if (round === ROUNDS) return acceleration;
      periods.forEach((period, j) => {
        gains[j]! *= targets[j]! / pseudoAcceleration({ dt, acceleration }, period, damping, 10);
      });
    }
  };
}
