import { InputError, type Path } from "@shinrai/prob";
import { nearestName } from "@shinrai/reliability";

const SUBJECT = "The input ";

/** With no path, the sentence needs a subject until `within` gives it one. */
const complaint = (path: Path, fault: string) =>
  new InputError(path, path.length > 0 ? fault : SUBJECT + fault);

/** Refuses anything but an object, and keys that would otherwise be ignored, such as misspelt ones. */
export function checkKeys(path: Path, value: unknown, allowed: readonly string[]): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    const found = value === undefined ? "is missing" : "is not an object";
    throw complaint(path, `${found}; its keys are ${allowed.join(", ")}.`);
  }
  for (const [key, entry] of Object.entries(value)) {
    if (entry === undefined || allowed.includes(key)) continue;
    const nearest = nearestName(key, allowed);
    const remedy = nearest ? `Did you mean "${nearest}"?` : `The keys are ${allowed.join(", ")}.`;
    throw new InputError([...path, key], `does not belong here. ${remedy}`);
  }
}

export function checkChoice<T extends string>(path: Path, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const shown = value === undefined ? "missing" : JSON.stringify(value);
  throw new InputError(path, `is ${shown}; it must be one of ${choices.join(", ")}.`);
}

export function checkList<T>(
  path: Path,
  list: readonly T[] | undefined,
  least: number,
  most: number,
): readonly T[] {
  if (Array.isArray(list) && list.length >= least && list.length <= most) return list;
  const found = Array.isArray(list)
    ? `has ${list.length} ${list.length === 1 ? "entry" : "entries"}`
    : list === undefined
      ? "is missing"
      : "is not a list";
  throw new InputError(path, `${found}; it must be a list of ${least} to ${most}.`);
}

/** The one of `keys` that `value` has. */
export function checkOneOf<T extends string>(path: Path, value: object, keys: readonly T[]): T {
  const given = keys.filter((key) => (value as Record<string, unknown>)[key] !== undefined);
  if (given.length === 1) return given[0]!;
  const found = given.length > 0 ? `has ${given.join(" and ")}` : "is incomplete";
  throw complaint(path, `${found}; give exactly one of ${keys.join(", ")}.`);
}

/** Runs `job`, and places its `InputError`s under `path`. */
export function within<T>(path: Path, job: () => T): T {
  try {
    return job();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError([...path, ...error.path], error.fault.replace(SUBJECT, ""))
      : error;
  }
}
