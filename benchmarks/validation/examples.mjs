import { fileURLToPath } from "node:url";
import { runStudy } from "@shinrai/study";
import { readStudyFile } from "@shinrai/study/node";

/** Runs a study of examples/, so that what is validated is what users are given. */
export async function runExample(name, overrides) {
  const path = fileURLToPath(new URL(`../../examples/${name}.yaml`, import.meta.url));
  return runStudy(await readStudyFile(path, { overrides }));
}
