import { InputError, type Path } from "@shinrai/prob";
import { STUDY_LIMITS } from "../limits.ts";
import { showValue } from "../wording.ts";

/** Gives the bytes of a file that a study names, by the name written there. It rejects with the reason it cannot. */
export type ReadFile = (name: string) => Promise<Uint8Array> | Uint8Array;

/** Here, `file` would be a name that the user chose for a formula. */
const FORMULA_SECTIONS: readonly unknown[] = ["constants", "define", "limitStates"];

/** Every `file: name` in a study. */
function references(data: unknown, path: Path = []): [Path, string][] {
  if (typeof data === "string") return path.at(-1) === "file" ? [[path, data]] : [];
  if (typeof data !== "object" || data === null || FORMULA_SECTIONS.includes(path[0])) return [];
  return Object.entries(data).flatMap(([key, value]) =>
    references(value, [...path, Array.isArray(data) ? Number(key) : key]),
  );
}

/** Reads the files that a study names. */
export async function readDataFiles(content: object, readFile: ReadFile | undefined) {
  const files = new Map<string, Uint8Array>();
  const errors: InputError[] = [];
  for (const [path, name] of references(content)) {
    if (files.has(name)) continue;
    if (files.size + errors.length >= STUDY_LIMITS.files) {
      errors.push(new InputError(path, `is past the limit of ${STUDY_LIMITS.files} files; name fewer.`));
      break;
    }
    try {
      if (!readFile) throw new Error("no way to read files was given. Pass the readFile option.");
      files.set(name, await readFile(name));
    } catch (error) {
      errors.push(
        new InputError(path, `is ${showValue(name)}, which cannot be read: ${(error as Error).message}`),
      );
    }
  }
  return { files, errors };
}
