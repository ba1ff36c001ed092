// Recurrence, then the asymptotic series (DLMF 5.11.2 and 5.15.8). For x > 0 only.
const SERIES_FROM = 20;

/** ψ(x) = d ln Γ(x)/dx. */
export function digamma(x: number): number {
  let sum = 0;
  for (; x < SERIES_FROM; x++) sum -= 1 / x;
  const s = 1 / (x * x);
  return sum + Math.log(x) - 0.5 / x - s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s * (1 / 240 - s / 132))));
}

/** ψ′(x). */
export function trigamma(x: number): number {
  let sum = 0;
  for (; x < SERIES_FROM; x++) sum += 1 / (x * x);
  const s = 1 / (x * x);
  return sum + s / 2 + (1 + s * (1 / 6 - s * (1 / 30 - s * (1 / 42 - s * (1 / 30 - (s * 5) / 66))))) / x;
}
