import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { mapLinks, slugOf } from "../apps/docs/src/site/markdown.ts";
import { PAGES, readText, ROOT } from "./samples/manual.mjs";

const anchorsOf = (page) =>
  [
    ...readText(page)
      .replace(/^```[^]*?^```/gm, "")
      .matchAll(/^#+ (.*)/gm),
  ].map(([, heading]) => slugOf(heading));

function brokenLinks(page, markdown) {
  const broken = [];
  mapLinks(markdown, (target) => {
    if (target.startsWith("https://")) return target;
    const [file, anchor] = target.split("#");
    const path = file ? posix.join(posix.dirname(page), file) : page;
    if (!existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor))) broken.push(target);
    return target;
  });
  return broken;
}

test.each(PAGES)("every link in %s leads somewhere in the repository", (page) => {
  expect(brokenLinks(page, readText(page))).toEqual([]);
});

test("a link to no file, or to no heading, is found", () => {
  const markdown = "[a](none.md) [b](methods.md#none) [c](methods.md#systems) `[d](code.md)`";
  expect(brokenLinks("docs/start.md", markdown)).toEqual(["none.md", "methods.md#none"]);
});
