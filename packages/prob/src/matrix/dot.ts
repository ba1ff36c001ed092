/** Σ aᵢ·bᵢ over `length` entries, starting at `fromA` in a and `fromB` in b. */
export function dot(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  length = a.length,
  fromA = 0,
  fromB = 0,
): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[fromA + i]! * b[fromB + i]!;
  return sum;
}

/** a ← a + factor·b. */
export function addScaled(a: Float64Array, factor: number, b: Float64Array): void {
  for (let i = 0; i < a.length; i++) a[i]! += factor * b[i]!;
}
