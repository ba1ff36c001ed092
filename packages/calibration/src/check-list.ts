import { InputError, type Path } from "@shinrai/prob";

/** Returns `list` if it has from 1 to `most` entries. */
export function checkList<T>(path: Path, list: readonly T[], most: number): readonly T[] {
  if (!Array.isArray(list) || list.length === 0) throw new InputError(path, "must be a list of one or more.");
  if (list.length > most) throw new InputError(path, `has ${list.length} entries; the limit is ${most}.`);
  return list;
}
