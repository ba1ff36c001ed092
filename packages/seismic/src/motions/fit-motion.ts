import type { RandomStream } from "@shinrai/prob";
import { logSpaced } from "../grid.ts";
import { pseudoAcceleration } from "../response/spectrum.ts";
import type { Target } from "./design-spectra.ts";
import { amplitudeFitter } from "./fit-amplitudes.ts";
import { peakFitter } from "./fit-peaks.ts";

export interface FittedMotion {
  readonly acceleration: Float64Array;
  /** Sa/target − 1, by place in the list of periods: at every shown one, and between them where it is large. */
  readonly errors: ReadonlyMap<number, number>;
  readonly misfit: number;
}

/** The gap between fitted periods, in ln T. A 5% oscillator's resonance is 0.1 wide. */
const SPACING = 0.035;
/** Of the list of periods, every 8th is fitted from the start, and every 4th is always checked and shown. */
const [FITTED, SHOWN] = [8, 4];
/** How often the periods that were missed are added to those fitted, before fresh phases are drawn. */
const PASSES = 3;
const ATTEMPTS = 4;
const POINTS_PER_PERIOD = 30;

/** Fits motions under an envelope to a target, over a range of periods. */
export function motionFitter(
  target: Target,
  range: readonly [number, number],
  dt: number,
  samples: number,
  tolerance: number,
) {
  const { damping } = target;
  const gap = SPACING * Math.min(1, Math.sqrt((damping / 0.05) * (tolerance / 0.1)));
  const periods = logSpaced(...range, FITTED * Math.ceil(Math.log(range[1] / range[0]) / gap) + 1);
  const targets = periods.map(target.at);
  const every = (step: number) => [...periods.keys()].filter((j) => j % step === 0);
  const fitting = { dt, samples, damping, periods, targets };
  const [fitAmplitudes, fitPeaks] = [amplitudeFitter(fitting), peakFitter(fitting)];
  // The margins are for the periods between those fitted, and between those checked.
  const [goal, aim] = [0.7 * tolerance, 0.94 * tolerance];

  function measured(acceleration: Float64Array): FittedMotion {
    const errorAt = (j: number) =>
      pseudoAcceleration({ dt, acceleration }, periods[j]!, damping, POINTS_PER_PERIOD) / targets[j]! - 1;
    const errors = new Map(every(SHOWN).map((j) => [j, errorAt(j)]));
    // A spectrum has sharp dips where one peak of the response gives way to another, so look closer beside any error.
    for (const [step, bar] of [
      [2, 0.5 * tolerance],
      [1, goal],
    ] as const) {
      for (const [j] of [...errors].filter(([, error]) => Math.abs(error) > bar)) {
        for (const k of [j - step, j + step]) if (k in periods && !errors.has(k)) errors.set(k, errorAt(k));
      }
    }
    return { acceleration, errors, misfit: Math.max(...[...errors.values()].map(Math.abs)) };
  }

  function attempt(shape: Float64Array, stream: RandomStream): FittedMotion {
    const chosen = new Set(every(FITTED));
    let fit = measured(fitPeaks(fitAmplitudes(shape, stream), shape, [...chosen], goal));
    for (let pass = 0; pass < PASSES && fit.misfit > aim; pass++) {
      const size = (j: number) => Math.abs(fit.errors.get(j) ?? 0);
      for (const j of fit.errors.keys())
        if (size(j) > goal && size(j) >= Math.max(size(j - 1), size(j + 1))) chosen.add(j);
      fit = measured(fitPeaks(fit.acceleration, shape, [...chosen], 0.8 * tolerance));
    }
    return fit;
  }

  return {
    shown: every(SHOWN).map((place) => ({ place, period: periods[place]!, target: targets[place]! })),
    fit(shape: Float64Array, stream: RandomStream): FittedMotion {
      let best = attempt(shape, stream);
      for (let tried = 1; tried < ATTEMPTS && best.misfit > aim; tried++) {
        const next = attempt(shape, stream);
        if (next.misfit < best.misfit) best = next;
      }
      return best;
    },
  };
}
