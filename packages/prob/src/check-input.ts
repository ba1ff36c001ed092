import { checkNumber, InputError, type Path } from "./input-error.ts";
import { didYouMean } from "./nearest-name.ts";

const MAX_VALUES = 1_000_000;

/** A copy of a list of at least `least` finite numbers. `purpose` is what needs them: "a gev fit". */
export function checkValues(
  path: Path,
  values: ArrayLike<number>,
  least: number,
  purpose: string,
): Float64Array {
  if (typeof values !== "object" || typeof values?.length !== "number") {
    throw new InputError(path, "is not a list; give a list of numbers.");
  }
  const { length } = values;
  const has = `has ${length} ${length === 1 ? "value" : "values"}`;
  if (length < least) throw new InputError(path, `${has}; ${purpose} needs at least ${least}.`);
  if (length > MAX_VALUES) throw new InputError(path, `${has}; the most is ${MAX_VALUES}, so thin them out.`);
  for (let i = 0; i < length; i++) if (!Number.isFinite(values[i])) checkNumber([...path, i], values[i]);
  return Float64Array.from(values);
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<T extends string>(path: Path, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const shown = value === undefined ? "missing" : `"${String(value)}"`;
  throw new InputError(
    path,
    `is ${shown}; it must be one of ${choices.join(", ")}.${didYouMean(String(value), choices)}`,
  );
}

/** Refuses options that would otherwise be ignored, such as misspelt ones. */
export function checkOptions(path: Path, options: object, allowed: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError(
      path.length > 0 ? path : ["options"],
      `must be an object with ${allowed.join(", ")}.`,
    );
  }
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || allowed.includes(key)) continue;
    throw new InputError(
      [...path, key],
      `does not belong here; the keys are ${allowed.join(", ")}.${didYouMean(key, allowed)}`,
    );
  }
}

/** A number to three figures, for a message. */
export const rounded = (value: number): number => Number(value.toPrecision(3));
