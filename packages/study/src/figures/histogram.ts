/** A sampled quantity's distribution. The bins leave out the far tails, so their area is a little under 1. */
export interface Histogram {
  /** The first bin's lower edge and the last one's upper edge. They are equal for a quantity that never varies. */
  readonly from: number;
  readonly to: number;
  /** The probability density in each of the equal bins; empty for a quantity that never varies. */
  readonly density: readonly number[];
}

/** Figures need no more digits than these, and the result stays small. */
export const forDrawing = (value: number, digits = 7): number => Number(value.toPrecision(digits)) + 0;

/** Null if most of the values are not finite. */
export function histogram(values: readonly number[]): Histogram | null {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  if (sorted.length < values.length / 2) return null;
  const fractile = (p: number): number => sorted[Math.round(p * (sorted.length - 1))]!;
  // A heavy tail would squeeze the body into one bin.
  const reach = 2 * (fractile(0.9) - fractile(0.1)) || Infinity;
  const from = forDrawing(Math.max(fractile(0.0005), fractile(0.1) - reach));
  const to = forDrawing(Math.min(fractile(0.9995), fractile(0.9) + reach));
  if (from === to) return { from, to, density: [] };
  const bins = Math.round(Math.min(40, Math.sqrt(sorted.length)));
  const width = (to - from) / bins;
  const counts = Array.from({ length: bins }, () => 0);
  for (const value of sorted) {
    if (value >= from && value <= to) counts[Math.min(bins - 1, Math.floor((value - from) / width))]!++;
  }
  return { from, to, density: counts.map((count) => forDrawing(count / values.length / width, 4)) };
}
