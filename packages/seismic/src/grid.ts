/** `count` values from `first` to `last`, each the same multiple of the one before. */
export function logSpaced(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === count - 1 ? last : first * (last / first) ** (i / (count - 1)),
  );
}

/** How many of the rising `values` are at or below `x`. */
export function countUpTo(values: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}
