// Approximations on lanes, with coefficients worked out from a function's series or continued fraction.
import { add, type Lanes, multiply, polynomial } from "../wasm/lanes.ts";

export const series = (terms: number, term: (k: number) => number): number[] =>
  Array.from({ length: terms }, (_, k) => term(k));

/** Shortens a power series for 0 ≤ x ≤ limit, trading each last term for a shifted Chebyshev polynomial (Lanczos). */
export function economised(coefficients: readonly number[], limit: number, terms: number): number[] {
  const kept = [...coefficients];
  for (let n = kept.length - 1; n >= terms; n--) {
    let traded = kept.pop()!;
    for (let k = n; k >= 1; k--) {
      traded *= (-limit * k * (2 * k - 1)) / (2 * (n - k + 1) * (n + k - 1));
      kept[k - 1]! -= traded;
    }
  }
  return kept;
}

/** c₀x + c₁x³ + …. Alternate terms are summed apart, which halves the wait for the result. */
export function oddPolynomial(x: Lanes, coefficients: readonly number[]): Lanes {
  const square = multiply(x, x);
  const fourth = multiply(square, square);
  const half = (first: number): Lanes =>
    polynomial(
      fourth,
      coefficients.filter((_, k) => k % 2 === first),
    );
  return multiply(x, add(half(0), multiply(square, half(1))));
}

/** The numerator and denominator of tan x = x/(1 − x²/(3 − x²/(5 − …))), cut off after `depth` levels. */
export function tangentFraction(x: Lanes, depth: number): [Lanes, Lanes] {
  let [top, bottom] = [[1], [2 * depth - 1]];
  for (let k = depth - 1; k >= 1; k--) {
    const length = Math.max(bottom.length, top.length + 1);
    const next = series(length, (i) => (2 * k - 1) * (bottom[i] ?? 0) - (top[i - 1] ?? 0));
    [top, bottom] = [bottom, next];
  }
  const square = multiply(x, x);
  return [multiply(x, polynomial(square, top)), polynomial(square, bottom)];
}
