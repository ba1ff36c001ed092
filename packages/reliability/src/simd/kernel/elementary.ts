// The elementary functions on lanes. Each is good to 1e-14 relative within its stated range and NaN outside it,
// which hands that sample to the plain engine. Coefficients come from series and continued fractions, cited by
// their numbers in Abramowitz and Stegun (1964).
import type { Code } from "../wasm/assembler.ts";
import {
  above,
  abs,
  add,
  addBits,
  and,
  andNot,
  atLeast,
  atMost,
  below,
  choose,
  divide,
  equal,
  type Lanes,
  lesser,
  multiply,
  onlyIf,
  or,
  polynomial,
  ROUNDER,
  shiftLeft,
  shiftRight,
  sqrt,
  subtract,
  subtractBits,
  xor,
} from "../wasm/lanes.ts";
import { economised, oddPolynomial, series, tangentFraction } from "./series.ts";

const SIGN = -0;
// Constants in parts, of which all but the last are short enough for a whole multiple to be exact (Cody and Waite).
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const HALF_PI = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];

const lessMultiple = (x: Lanes, n: Lanes, parts: readonly number[]): Lanes =>
  parts.reduce((rest, part) => subtract(rest, multiply(n, part)), x);
const within = (x: Lanes, limit: number): Code => atMost(abs(x), limit);
const withSignOf = (x: Lanes, magnitude: Lanes): Code => or(magnitude, and(x, SIGN));
const bitsOf = (value: number): bigint => new BigUint64Array(Float64Array.of(value).buffer)[0]!;
const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

const LOG_SERIES = economised(
  series(12, (k) => 2 / (2 * k + 1)),
  (3 - 2 * Math.SQRT2) ** 2,
  7,
);
const SINE_SERIES = economised(
  series(12, (k) => (-1) ** k / factorial(2 * k + 1)),
  (Math.PI / 2) ** 2,
  8,
);
const ARCTANGENT_SERIES = economised(
  series(22, (k) => (-1) ** k / (2 * k + 1)),
  (Math.SQRT2 - 1) ** 2,
  10,
);

/** e^r = (even + odd)/(even − odd) for |r| ≤ ½·ln 2: Padé's approximant of order 5. */
function pade(r: Lanes): { even: Lanes; odd: Lanes } {
  const square = multiply(r, r);
  return {
    even: polynomial(square, [30240, 3360, 30]),
    odd: multiply(r, polynomial(square, [15120, 420, 1])),
  };
}

/** 2^k·e^r, where `rounded` is k + ROUNDER. */
function scaledExp(rounded: Lanes, r: Lanes): Code {
  const { even, odd } = pade(r);
  return addBits(divide(add(even, odd), subtract(even, odd)), shiftLeft(rounded, 52));
}

function reduceByLn2(x: Lanes): [rounded: Lanes, r: Lanes] {
  const rounded = add(multiply(x, Math.LOG2E), ROUNDER);
  return [rounded, lessMultiple(x, subtract(rounded, ROUNDER), LN2)];
}

/** |x| ≤ 708. */
export const exp = (x: Lanes): Code => onlyIf(within(x, 708), scaledExp(...reduceByLn2(x)));

/** 2^t, for a t that the caller knows to be within ±1000. */
export function uncheckedExp2(t: Lanes): Code {
  const rounded = add(t, ROUNDER);
  return scaledExp(rounded, multiply(subtract(t, subtract(rounded, ROUNDER)), Math.LN2));
}

function expm1(x: Lanes): Code {
  const [rounded, r] = reduceByLn2(x);
  const { even, odd } = pade(r);
  const scale = addBits(1, shiftLeft(rounded, 52));
  const value = add(multiply(scale, divide(add(odd, odd), subtract(even, odd))), subtract(scale, 1));
  return onlyIf(within(x, 708), value);
}

// x = 2^exponent·m, with m between √½ and √2.
const shifted = (x: Lanes): Code => addBits(x, bitsOf(1) - bitsOf(Math.SQRT1_2));
const exponentOf = (x: Lanes): Code => subtract(or(shiftRight(shifted(x), 52), 2 ** 52), 2 ** 52 + 1023);

/** ln m, by 4.1.27. Finite x from 2.3e-308 up. */
export function logMantissa(x: Lanes): Code {
  const m = addBits(and(shifted(x), 2n ** 52n - 1n), Math.SQRT1_2);
  const logM = oddPolynomial(divide(subtract(m, 1), add(m, 1)), LOG_SERIES);
  return onlyIf(and(atLeast(x, 2 ** -1022), below(x, Infinity)), logM);
}

const logarithm =
  (ofTwo: number, ofE: number) =>
  (x: Lanes): Code =>
    add(multiply(exponentOf(x), ofTwo), ofE === 1 ? logMantissa(x) : multiply(logMantissa(x), ofE));

/** Finite x from 2.3e-308 up. */
export const log = logarithm(Math.LN2, 1);
export const log2 = logarithm(1, Math.LOG2E);
export const log10 = logarithm(Math.LN2 * Math.LOG10E, Math.LOG10E);

/** x as for `log`, with |y| ≤ 32 (more where x is near a power of 2) and a result within 2^±1000; or 0 to a y > 0. */
export function pow(x: Lanes, y: Lanes, logM: Lanes = logMantissa(x)): Code {
  const exponent = exponentOf(x);
  // y·exponent is large, so it is taken in two parts of which the first is exact.
  const head = and(y, 2n ** 64n - 2n ** 26n);
  const large = multiply(head, exponent);
  const small = add(multiply(subtract(y, head), exponent), multiply(y, multiply(logM, Math.LOG2E)));
  const total = add(large, small);
  const rounded = add(total, ROUNDER);
  const r = multiply(add(subtract(large, subtract(rounded, ROUNDER)), small), Math.LN2);
  const inRange = and(within(small, 16.1), within(total, 1000));
  // Zero's sign is kept by odd powers only, so −0 is left out.
  const isZero = and(equal(or(x, 1), 1), and(equal(x, 0), above(y, 0)));
  return andNot(onlyIf(inRange, scaledExp(rounded, r)), isZero);
}

/** 0, or finite |x| from 2.3e-308 up. One step of Newton's makes up for the rounding of ⅓. */
export function cbrt(x: Lanes): Code {
  const size = abs(x);
  const root = pow(size, 1 / 3);
  const better = add(root, multiply(subtract(divide(size, multiply(root, root)), root), 1 / 3));
  return withSignOf(x, andNot(better, equal(x, 0)));
}

const LARGEST_ANGLE = 1e5;

/** The sine of x − n·π/2, which is within ±π/2, negated where `rounded` is odd (4.3.65). */
function reducedSine(x: Lanes, n: Lanes, rounded: Lanes): Code {
  const sine = oddPolynomial(lessMultiple(x, n, HALF_PI), SINE_SERIES);
  return onlyIf(within(x, LARGEST_ANGLE), xor(sine, shiftLeft(rounded, 63)));
}

/** |x| ≤ 1e5, as for `cos` and `tan`. */
export function sin(x: Lanes): Code {
  const rounded = add(multiply(x, 1 / Math.PI), ROUNDER);
  return reducedSine(x, multiply(subtract(rounded, ROUNDER), 2), rounded);
}

export function cos(x: Lanes): Code {
  const rounded = add(add(multiply(x, 1 / Math.PI), 0.5), ROUNDER);
  return reducedSine(x, subtract(multiply(subtract(rounded, ROUNDER), 2), 1), rounded);
}

/** By 4.3.94, and tan(r + π/2) = −1/tan r. */
export function tan(x: Lanes): Code {
  const rounded = add(multiply(x, 2 / Math.PI), ROUNDER);
  const [top, bottom] = tangentFraction(lessMultiple(x, subtract(rounded, ROUNDER), HALF_PI), 8);
  const swap = and(xor(top, bottom), subtractBits(0n, and(rounded, 1n)));
  const ratio = divide(xor(top, swap), xor(bottom, swap));
  return onlyIf(within(x, LARGEST_ANGLE), xor(ratio, shiftLeft(rounded, 63)));
}

/** Any x. By 4.4.42, about the nearest of 0, π/4 and π/2. */
export function atan(x: Lanes): Code {
  const t = abs(x);
  const [isMiddle, isSteep] = [above(t, Math.SQRT2 - 1), above(t, Math.SQRT2 + 1)];
  const rise = choose(isSteep, -1, subtract(t, and(isMiddle, 1)));
  const run = add(and(isMiddle, t), andNot(1, isSteep));
  const base = add(and(isMiddle, Math.PI / 4), and(isSteep, Math.PI / 4));
  return withSignOf(x, add(base, oddPolynomial(divide(rise, run), ARCTANGENT_SERIES)));
}

/** x ≠ 0, and not both infinite. */
export function atan2(y: Lanes, x: Lanes): Code {
  const angle = atan(divide(y, x));
  return onlyIf(above(abs(x), 0), choose(below(x, 0), add(angle, withSignOf(y, Math.PI)), angle));
}

export const asin = (x: Lanes): Code => atan(divide(x, sqrt(multiply(subtract(1, x), add(1, x)))));
export const acos = (x: Lanes): Code => multiply(atan(sqrt(divide(subtract(1, x), add(1, x)))), 2);

/** |x| ≤ 708, as for `cosh`. */
export function sinh(x: Lanes): Code {
  const grown = expm1(abs(x));
  return withSignOf(x, multiply(add(grown, divide(grown, add(grown, 1))), 0.5));
}

export function cosh(x: Lanes): Code {
  const grown = exp(abs(x));
  return add(multiply(grown, 0.5), divide(0.5, grown));
}

/** Any x. */
export function tanh(x: Lanes): Code {
  const grown = expm1(multiply(lesser(abs(x), 20), 2));
  return withSignOf(x, divide(grown, add(grown, 2)));
}
