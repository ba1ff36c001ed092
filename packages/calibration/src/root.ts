/**
 * Where an increasing `f` crosses zero, searching outwards from `start`, then by the Illinois method.
 * Null if it does not cross within a million steps' length.
 */
export function rootOfIncreasing(f: (x: number) => number, start: number, step: number): number | null {
  let [a, fa] = [start, f(start)];
  let [b, fb] = [a, fa];
  for (let stride = fa > 0 ? -step : step; fa !== 0 && fa > 0 === fb > 0; stride *= 2) {
    if (Math.abs(stride) > 1e6 * step) return null;
    [a, fa] = [b, fb];
    fb = f((b += stride));
  }
  for (let i = 0; i < 200 && Math.abs(fb) > 1e-11 && Math.abs(b - a) > 1e-12 * step; i++) {
    const x = Number.isFinite(fb - fa) ? b - (fb * (b - a)) / (fb - fa) : (a + b) / 2;
    const fx = f(x);
    if (fx > 0 === fb > 0) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [x, fx];
  }
  return b;
}
