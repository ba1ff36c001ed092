// Springs in units of their yield point: force and displacement are both 1 there.

/** Numbers go in and out through fields: as arguments and results they would be allocated at every step. */
export interface Spring {
  /** Set this, then call `follow`. */
  u: number;
  readonly force: number;
  /** The stiffness with which it would unload from here. */
  readonly unloading: number;
  /** Brings the force up to date with `u`. */
  follow(): void;
}

/** Bilinear with kinematic hardening. With a `hardening` of 1 it is elastic. */
export class BilinearSpring implements Spring {
  u = 0;
  force = 0;
  readonly unloading = 1;
  private before = 0;
  private readonly hardening: number = 0;

  constructor(hardening: number) {
    this.hardening = hardening;
  }

  follow(): void {
    const centre = this.hardening * this.u;
    const reach = 1 - this.hardening;
    const elastic = this.force + (this.u - this.before);
    this.force =
      elastic > centre + reach ? centre + reach : elastic < centre - reach ? centre - reach : elastic;
    this.before = this.u;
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
  u = 0;
  force = 0;
  unloading = 1;
  private before = 0;
  private readonly hardening: number = 0;
  private readonly exponent: number = 0;
  private readonly positive = new Side();
  private readonly negative = new Side();

  constructor(hardening: number, exponent: number) {
    this.hardening = hardening;
    this.exponent = exponent;
  }

  follow(): void {
    const move = this.u - this.before;
    const sign = move >= 0 ? 1 : -1;
    let force = sign * (this.force + this.unloading * move);
    if (force > 0) {
      const side = move >= 0 ? this.positive : this.negative;
      const u = sign * this.u;
      const turns = sign * this.force <= 0;
      if (turns) side.start = sign * (this.before - this.force / this.unloading);
      if (turns || u > side.furthest) this.aim(side, u);
      const line = side.slope * (u - side.start);
      if (turns || line < force) force = line;
    }
    this.force = sign * force;
    this.before = this.u;
  }

  private aim(side: Side, u: number): void {
    const furthest = Math.max(u, side.furthest);
    const skeleton = 1 + this.hardening * (furthest - 1);
    // Unloading below the secant would make a loop give out energy.
    if (u > side.furthest) side.unloading = Math.max(u ** -this.exponent, skeleton / u);
    side.furthest = furthest;
    side.slope = skeleton / (furthest - side.start);
    this.unloading = side.unloading;
  }
}
