/**
 * Solves A·x = b in place for a symmetric positive definite A, of which the lower triangle is read, row by
 * row. False if A is singular. It is the inner loop of a sampled frame.
 */
export function solveSymmetric(matrix: Float64Array, b: Float64Array): boolean {
  const n = b.length;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = matrix[i * n + j]!;
      let rest = entry;
      for (let k = 0; k < j; k++) rest -= matrix[i * n + k]! * matrix[j * n + k]!;
      if (j === i && !(rest > 1e-13 * entry)) return false;
      matrix[i * n + j] = j === i ? Math.sqrt(rest) : rest / matrix[j * n + j]!;
    }
    for (let k = 0; k < i; k++) b[i]! -= matrix[i * n + k]! * b[k]!;
    b[i]! /= matrix[i * n + i]!;
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) b[i]! -= matrix[k * n + i]! * b[k]!;
    b[i]! /= matrix[i * n + i]!;
  }
  return true;
}
