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

const SIGN = -0;
// Constants in parts, of which all but the last are short enough for a whole multiple to be exact (Cody and Waite).
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const HALF_PI = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];

const lessMultiple = (x: Lanes, n: Lanes, parts: readonly number[]): Lanes =>
  parts.reduce((rest, part) => subtract(rest, multiply(n, part)), x);
const within = (x: Lanes, limit: number): Code => atMost(abs(x), limit);
const withSignOf = (x: Lanes, magnitude: Lanes): Code => or(magnitude, and(x, SIGN));
const series = (terms: number, term: (k: number) => number): number[] =>
  Array.from({ length: terms }, (_, k) => term(k));
const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** The numerator and denominator of x/(1 + a(1)·x²/(3 + a(2)·x²/(5 + …))), cut off after `depth` levels. */
function continuedFraction(x: Lanes, depth: number, a: (k: number) => number): [Lanes, Lanes] {
  let [top, bottom] = [[1], [2 * depth - 1]];
  for (let k = depth - 1; k >= 1; k--) {
    const length = Math.max(bottom.length, top.length + 1);
    const next = series(length, (i) => (2 * k - 1) * (bottom[i] ?? 0) + a(k) * (top[i - 1] ?? 0));
    [top, bottom] = [bottom, next];
  }
  const square = multiply(x, x);
  return [multiply(x, polynomial(square, top)), polynomial(square, bottom)];
}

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

/** x = 2^exponent·m, with m between √½ and √2. ln m is by 4.1.27. */
function splitLog(x: Lanes): { exponent: Lanes; logM: Lanes; isNormal: Lanes } {
  const shifted = addBits(x, subtractBits(1, Math.SQRT1_2));
  const exponent = subtract(or(shiftRight(shifted, 52), 2 ** 52), 2 ** 52 + 1023);
  const m = addBits(and(shifted, 2n ** 52n - 1n), Math.SQRT1_2);
  const s = divide(subtract(m, 1), add(m, 1));
  const square = multiply(s, s);
  // The even and odd terms are summed apart, which halves the wait for each result.
  const fourth = multiply(square, square);
  const [evens, odds] = [1, 3].map((first) =>
    polynomial(
      fourth,
      series(5, (k) => 2 / (4 * k + first)),
    ),
  );
  const logM = multiply(s, add(evens!, multiply(square, odds!)));
  return { exponent, logM, isNormal: and(atLeast(x, 2 ** -1022), below(x, Infinity)) };
}

const logarithm =
  (ofTwo: number, ofE: number) =>
  (x: Lanes): Code => {
    const { exponent, logM, isNormal } = splitLog(x);
    return onlyIf(isNormal, add(multiply(exponent, ofTwo), ofE === 1 ? logM : multiply(logM, ofE)));
  };

/** Finite x from 2.3e-308 up. */
export const log = logarithm(Math.LN2, 1);
export const log2 = logarithm(1, Math.LOG2E);
export const log10 = logarithm(Math.LN2 * Math.LOG10E, Math.LOG10E);

/** x as for `log`, with |y| ≤ 32 (more where x is near a power of 2) and a result within 2^±1000; or 0 to a y > 0. */
export function pow(x: Lanes, y: Lanes): Code {
  const { exponent, logM, isNormal } = splitLog(x);
  // y·exponent is large, so it is taken in two parts of which the first is exact.
  const head = and(y, 2n ** 64n - 2n ** 26n);
  const large = multiply(head, exponent);
  const small = add(multiply(subtract(y, head), exponent), multiply(y, multiply(logM, Math.LOG2E)));
  const total = add(large, small);
  const rounded = add(total, ROUNDER);
  const r = multiply(add(subtract(large, subtract(rounded, ROUNDER)), small), Math.LN2);
  const inRange = and(isNormal, and(within(small, 16.1), within(total, 1000)));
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
  const r = lessMultiple(x, n, HALF_PI);
  const square = multiply(r, r);
  const fourth = multiply(square, square);
  const [added, taken] = [1, 3].map((first) =>
    polynomial(
      fourth,
      series(5, (k) => 1 / factorial(4 * k + first)),
    ),
  );
  const sine = multiply(r, subtract(added!, multiply(square, taken!)));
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
  const [top, bottom] = continuedFraction(lessMultiple(x, subtract(rounded, ROUNDER), HALF_PI), 8, () => -1);
  const swap = and(xor(top, bottom), subtractBits(0n, and(rounded, 1n)));
  const ratio = divide(xor(top, swap), xor(bottom, swap));
  return onlyIf(within(x, LARGEST_ANGLE), xor(ratio, shiftLeft(rounded, 63)));
}

/** Any x. By 4.4.43, about the nearest of 0, π/4 and π/2. */
export function atan(x: Lanes): Code {
  const t = abs(x);
  const [isMiddle, isSteep] = [above(t, Math.SQRT2 - 1), above(t, Math.SQRT2 + 1)];
  const rise = choose(isSteep, -1, subtract(t, and(isMiddle, 1)));
  const run = add(and(isMiddle, t), andNot(1, isSteep));
  const [top, bottom] = continuedFraction(divide(rise, run), 11, (k) => k * k);
  const base = add(and(isMiddle, Math.PI / 4), and(isSteep, Math.PI / 4));
  return withSignOf(x, add(base, divide(top, bottom)));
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
