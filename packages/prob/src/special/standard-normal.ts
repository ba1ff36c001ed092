import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";

export const LOG_SQRT_2PI = 0.9189385332046728;

/** φ(u), the standard normal density. */
export function normalPdf(u: number): number {
  return Math.exp(-0.5 * u * u - LOG_SQRT_2PI);
}

/** Φ(u), with full relative accuracy in the lower tail. For the upper tail use Φ(−u). */
export function normalCdf(u: number): number {
  return 0.5 * erfc(-u * Math.SQRT1_2);
}

/** ln Φ(u), also where Φ(u) itself underflows. */
export function normalLogCdf(u: number): number {
  if (u > 0) return Math.log1p(-normalCdf(-u));
  if (!(u < -30)) return Math.log(normalCdf(u));
  // Asymptotic series of Mills' ratio (Abramowitz and Stegun, 26.2.12).
  let sum = 1;
  for (let k = 8; k >= 1; k--) sum = 1 - (sum * (2 * k - 1)) / (u * u);
  return -0.5 * u * u - LOG_SQRT_2PI - Math.log(-u) + Math.log(sum);
}

/** Φ⁻¹(p). The reliability index is β = −Φ⁻¹(pf). */
export function normalQuantile(p: number): number {
  return 0 - Math.SQRT2 * erfcinv(2 * p);
}
