import { InputError, type Path } from "@shinrai/prob";
import { nearestName } from "@shinrai/reliability";

/** Refuses keys that would otherwise be ignored, such as misspelt ones. */
export function checkKeys(path: Path, given: object, allowed: readonly string[]): void {
  if (typeof given !== "object" || given === null) {
    throw new InputError(
      path.length > 0 ? path : ["options"],
      `must be an object with ${allowed.join(", ")}.`,
    );
  }
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || allowed.includes(key)) continue;
    const nearest = nearestName(key, allowed);
    const remedy = nearest ? `Did you mean "${nearest}"?` : `The choices are ${allowed.join(", ")}.`;
    throw new InputError([...path, key], `does not belong here. ${remedy}`);
  }
}

/** Returns `list` if it has from 1 to `most` entries. */
export function checkList<T>(path: Path, list: readonly T[], most: number): readonly T[] {
  if (!Array.isArray(list) || list.length === 0) throw new InputError(path, "must be a list of one or more.");
  if (list.length > most) throw new InputError(path, `has ${list.length} entries; the limit is ${most}.`);
  return list;
}
