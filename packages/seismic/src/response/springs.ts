// Springs in units of their yield point: force and displacement are both 1 there.

export interface Spring {
  /** Moves to displacement `u`, and gives the force there. */
  moveTo(u: number): number;
  /** The stiffness with which it would unload from here. */
  unloadingStiffness(): number;
}

/** Bilinear with kinematic hardening. With a `hardening` of 1 it is elastic. */
export class BilinearSpring implements Spring {
  private readonly hardening: number;
  private u = 0;
  private force = 0;

  constructor(hardening: number) {
    this.hardening = hardening;
  }

  moveTo(u: number): number {
    const centre = this.hardening * u;
    const reach = 1 - this.hardening;
    let force = this.force + (u - this.u);
    if (force > centre + reach) force = centre + reach;
    else if (force < centre - reach) force = centre - reach;
    this.u = u;
    return (this.force = force);
  }

  unloadingStiffness(): number {
    return 1;
  }
}

/** What a degrading spring remembers of one direction, measured as positive in that direction. */
class Side {
  /** The furthest displacement so far, and never less than yield. */
  furthest = 1;
  /** Where the line that reloads towards the furthest point starts, and its slope. */
  start = 0;
  slope = 1;
  unloading = 1;
}

/**
 * Takeda-type, on a bilinear skeleton. It unloads with stiffness μ^−exponent, μ the largest ductility in that
 * direction, and past zero force heads for the furthest point reached in the other.
 */
export class DegradingSpring implements Spring {
  private readonly hardening: number;
  private readonly exponent: number;
  private readonly positive = new Side();
  private readonly negative = new Side();
  private u = 0;
  private force = 0;

  constructor(hardening: number, exponent: number) {
    this.hardening = hardening;
    this.exponent = exponent;
  }

  moveTo(u: number): number {
    this.force =
      u >= this.u
        ? this.advance(this.u, this.force, u, this.positive, this.negative)
        : -this.advance(-this.u, -this.force, -u, this.negative, this.positive);
    this.u = u;
    return this.force;
  }

  private advance(from: number, force: number, to: number, ahead: Side, behind: Side): number {
    let elastic = force + (force > 0 ? ahead : behind).unloading * (to - from);
    if (force <= 0) {
      if (elastic <= 0) return elastic;
      ahead.start = from - force / behind.unloading;
      ahead.slope = (1 + this.hardening * (ahead.furthest - 1)) / (ahead.furthest - ahead.start);
      elastic = Infinity;
    }
    if (to <= ahead.furthest) return Math.min(elastic, ahead.slope * (to - ahead.start));
    const skeleton = 1 + this.hardening * (to - 1);
    ahead.furthest = to;
    ahead.slope = skeleton / (to - ahead.start);
    // Unloading below the secant would make a loop give out energy.
    ahead.unloading = Math.max(to ** -this.exponent, skeleton / to);
    return skeleton;
  }

  unloadingStiffness(): number {
    return (this.force > 0 ? this.positive : this.negative).unloading;
  }
}
