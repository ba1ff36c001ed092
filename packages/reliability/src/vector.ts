/** A point or direction in standard normal space. */
export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export const zeros = (size: number): number[] => Array.from({ length: size }, () => 0);

export const scaled = (a: Vector, factor: number): number[] => a.map((value) => value * factor + 0);

/** a + factor · b. */
export const plus = (a: Vector, factor: number, b: Vector): number[] =>
  a.map((value, i) => value + factor * b[i]!);

export const distance = (a: Vector, b: Vector): number => norm(plus(a, -1, b));

/** The part of `a` at right angles to a unit vector. */
export const across = (a: Vector, unit: Vector): number[] => plus(a, -dot(a, unit), unit);

export function normalVector(stream: { normal(): number }, size: number): number[] {
  const out: number[] = [];
  for (let i = 0; i < size; i++) out.push(stream.normal());
  return out;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}
