/** Where a value sits in an input: `["variables", "R", "cov"]`. */
export type Path = readonly (string | number)[];

/** A path as users read it: `variables.R.cov`, `correlation[2]`. */
export function formatPath(path: Path): string {
  return path.map((key, i) => (typeof key === "number" ? `[${key}]` : i > 0 ? `.${key}` : key)).join("");
}

/** Input that makes no sense. The message names the place, the value and the way out. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The input at fault; empty when it is the input as a whole. */
  readonly path: Path;
  /** The message without the path: "is -1; it must be above 0." */
  readonly fault: string;

  constructor(path: Path, fault: string) {
    super(path.length > 0 ? `${formatPath(path)} ${fault}` : fault);
    this.path = path;
    this.fault = fault;
  }

  /** The same fault, as seen from the input that holds this one. */
  within(...parent: Path): InputError {
    return new InputError([...parent, ...this.path], this.fault);
  }
}

/** Bounds on a number. */
export interface Bounds {
  readonly above?: number;
  readonly atLeast?: number;
  readonly below?: number;
  readonly atMost?: number;
  readonly whole?: boolean;
}

/** Returns `value` if it is a finite number within `bounds`; otherwise throws an `InputError` that names it. */
export function checkNumber(place: string | Path, value: unknown, bounds: Bounds = {}): number {
  const { above = -Infinity, atLeast = -Infinity, below = Infinity, atMost = Infinity, whole } = bounds;
  const isNumber = typeof value === "number" && (!whole || Number.isInteger(value));
  if (isNumber && value > above && value >= atLeast && value < below && value <= atMost) return value;

  const limits = [
    above > -Infinity && `above ${above}`,
    atLeast > -Infinity && `at least ${atLeast}`,
    below < Infinity && `below ${below}`,
    atMost < Infinity && `at most ${atMost}`,
  ].filter(Boolean);
  const kind = whole ? "a whole number" : Number.isFinite(value) ? "" : "a finite number";
  const shown = value === undefined ? "missing" : typeof value === "string" ? `"${value}"` : String(value);
  const wanted = [kind, limits.join(" and ")].filter(Boolean).join(", ");
  throw new InputError(typeof place === "string" ? [place] : place, `is ${shown}; it must be ${wanted}.`);
}
