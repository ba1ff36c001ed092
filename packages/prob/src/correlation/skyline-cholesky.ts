/** One row of a lower triangle, from its first entry that is not zero up to the diagonal. */
export interface SkylineRow {
  readonly first: number;
  readonly values: Float64Array;
}

/**
 * L with L·Lᵀ the correlation matrix whose off-diagonal `entries` are given, or the index of the row at
 * which that matrix stops being positive definite. Keeping to the skyline makes a chain of n variables cost n.
 */
export function skylineCholesky(
  size: number,
  entries: readonly (readonly [number, number, number])[],
): SkylineRow[] | number {
  const firsts = Array.from({ length: size }, (_, i) => i);
  for (const [a, b] of entries) firsts[Math.max(a, b)] = Math.min(firsts[Math.max(a, b)]!, a, b);
  const rows = firsts.map((first, i) => ({ first, values: new Float64Array(i - first + 1) }));
  for (const [a, b, value] of entries) {
    const row = rows[Math.max(a, b)]!;
    row.values[Math.min(a, b) - row.first] = value;
  }

  for (const [i, { first, values }] of rows.entries()) {
    let remaining = 1;
    for (let j = first; j < i; j++) {
      const above = rows[j]!;
      let sum = values[j - first]!;
      for (let k = Math.max(first, above.first); k < j; k++)
        sum -= values[k - first]! * above.values[k - above.first]!;
      values[j - first] = sum / above.values[j - above.first]!;
      remaining -= values[j - first]! ** 2;
    }
    if (!(remaining > 1e-12)) return i;
    values[i - first] = Math.sqrt(remaining);
  }
  return rows;
}
