import type { Spring } from "./springs.ts";

/**
 * Steps ü + 2ζ·u̇ + f(u) = load through time by central differences. Time is in radians of the elastic
 * oscillator, and force and displacement are in units of the yield point.
 */
export class CentralDifferences {
  velocity = 0;
  peakDisplacement = 0;
  peakForce = 0;
  inputWork = 0;
  mostInputWork = 0;
  /** From the velocity at mid-step: from that at its ends, the works would balance however long the step. */
  dampingWork = 0;
  springWork = 0;
  private move = 0;
  private readonly spring: Spring;
  private readonly loads: Float64Array;
  private readonly gain: number = 0;
  private readonly damping: number = 0;
  private readonly step: number = 0;
  private readonly parts: number = 0;

  /** The load is `gain` times `loads`, and 0 after them. Each of their intervals takes `parts` steps. */
  constructor(
    spring: Spring,
    damping: number,
    loads: Float64Array,
    gain: number,
    step: number,
    parts: number,
  ) {
    this.spring = spring;
    this.damping = damping;
    this.loads = loads;
    this.gain = gain;
    this.step = step;
    this.parts = parts | 0;
    this.move = (step * step * gain * loads[0]!) / 2;
  }

  /** From one sample to a later one. */
  advance(from: number, to: number): void {
    const { spring, loads, gain, damping, step, parts } = this;
    const kept = (1 - damping * step) / (1 + damping * step);
    const drive = (step * step) / (1 + damping * step);
    const perMoves = 1 / (2 * step);
    for (let i = from; i < to; i++) {
      let load = i < loads.length ? gain * loads[i]! : 0;
      const rise = ((i + 1 < loads.length ? gain * loads[i + 1]! : 0) - load) / parts;
      for (let k = 0; k < parts; k++) {
        const { move, velocity } = this;
        const { force } = spring;
        spring.u += move;
        spring.follow();
        const nextMove = kept * move + drive * (load + rise) - drive * spring.force;
        const next = (move + nextMove) * perMoves;
        this.inputWork += 0.5 * step * (load * velocity + (load + rise) * next);
        this.dampingWork += 4 * damping * perMoves * move * move;
        this.springWork += 0.5 * (force + spring.force) * move;
        this.move = nextMove;
        this.velocity = next;
        load += rise;
        if (Math.abs(spring.u) > this.peakDisplacement) this.peakDisplacement = Math.abs(spring.u);
        if (Math.abs(spring.force) > this.peakForce) this.peakForce = Math.abs(spring.force);
      }
      if (this.inputWork > this.mostInputWork) this.mostInputWork = this.inputWork;
    }
  }
}
