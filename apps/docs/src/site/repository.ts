import { readdirSync, readFileSync } from "node:fs";

export const ROOT = new URL("../../../../", import.meta.url);

/** Paths here are from the repository's root, with forward slashes. */
export const readText = (path: string): string =>
  readFileSync(new URL(path, ROOT), "utf8").replaceAll("\r\n", "\n");

export const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(new URL(folder, ROOT), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .sort();

export const packageNames = (): string[] => readdirSync(new URL("packages", ROOT)).sort();
