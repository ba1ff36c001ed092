import { checkNumber } from "@shinrai/prob";

/**
 * Hears of a value that a formula cannot take as it is. Without one, a function refuses such a value with an
 * `InputError`. With one, as inside a simulation, it takes the nearest value that makes sense and goes on.
 */
export type Warn = (message: string) => void;

export function admit(
  name: string,
  value: number | undefined,
  atLeast: number,
  atMost: number,
  warn?: Warn,
): number {
  if (typeof value === "number" && value >= atLeast && value <= atMost) return value;
  if (!warn || typeof value !== "number") return checkNumber(name, value, { atLeast, atMost });
  warn(
    Number.isNaN(value) ? `${name} was not a number` : `${name} was held within the range that makes sense`,
  );
  return Math.min(Math.max(value, atLeast), atMost);
}
