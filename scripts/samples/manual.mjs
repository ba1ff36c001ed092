// The manual's pages, and the samples on them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const readText = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((file) => `docs/${file.replaceAll("\\", "/")}`),
  ...["packages", "apps"].flatMap((group) =>
    readdirSync(join(ROOT, group)).map((unit) => `${group}/${unit}/README.md`),
  ),
].filter((path) => path.endsWith(".md") && existsSync(join(ROOT, path)));

/** Each fenced block, with its first line's number and the text that follows it. */
export const samplesOf = (markdown) =>
  [...markdown.matchAll(/^( *)```(\w*).*\n([^]*?)^\1```$/gm)].map(
    ({ 0: whole, 1: indent, 2: language, 3: text, index }) => ({
      language,
      text: text.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: markdown.slice(0, index).split("\n").length,
      after: markdown.slice(index + whole.length),
    }),
  );
