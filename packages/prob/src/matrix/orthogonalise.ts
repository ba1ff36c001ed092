import { addScaled, dot } from "./dot.ts";

/**
 * Takes from `column`, in place, its parts along an orthonormal `basis`, and returns their sizes.
 * Gram–Schmidt done twice, which is orthogonal to rounding error (Giraud, Langou and Rozložník, 2005).
 */
export function orthogonalise(column: Float64Array, basis: readonly Float64Array[]): Float64Array {
  const parts = new Float64Array(basis.length);
  for (let pass = 0; pass < 2; pass++) {
    basis.forEach((direction, k) => {
      const part = dot(direction, column);
      addScaled(column, -part, direction);
      parts[k]! += part;
    });
  }
  return parts;
}
