const GOLDEN = (3 - Math.sqrt(5)) / 2;

/**
 * Closes in on every dip among `points` (in order, with their `values`) by golden section, which needs no
 * smoothness. It returns nothing: `f` keeps the best that it has been asked for.
 */
export function probeDips(
  f: (x: number) => number,
  points: readonly number[],
  values: readonly number[],
): void {
  for (let i = 1; i + 1 < points.length; i++) {
    if (!(values[i]! < values[i - 1]! && values[i]! <= values[i + 1]!)) continue;
    let [low, x, high, least] = [points[i - 1]!, points[i]!, points[i + 1]!, values[i]!];
    for (let step = 0; step < 36; step++) {
      const isAbove = high - x > x - low;
      const trial = x + GOLDEN * ((isAbove ? high : low) - x);
      const value = f(trial);
      if (value < least) {
        if (isAbove) low = x;
        else high = x;
        x = trial;
        least = value;
      } else if (isAbove) high = trial;
      else low = trial;
    }
  }
}
