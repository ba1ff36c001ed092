import { expect, test } from "vitest";
import { importFaults } from "./import-rules.mjs";

test.each([
  ["packages/prob/src/a.ts", 'import { form } from "@shinrai/reliability";', /prob may not import/],
  ["packages/geotech/src/a.ts", 'await import("@shinrai/study");', /geotech may not import/],
  ["apps/cli/src/a.ts", 'export * from "@shinrai/prob";', /cli may not import/],
  ["packages/prob/src/a.ts", 'import "../../study/src/index.ts";', /reaches outside prob/],
  ["packages/study/src/a.ts", 'import fs from "fs";', /break in a browser/],
  ["packages/study/src/a.ts", 'import "@shinrai/reliability/node";', /break in a browser/],
  ["packages/report/src/a.ts", 'import { runStudy } from "@shinrai/study";', /only types/],
])("%s may not say %s", (path, source, fault) => {
  expect(importFaults(path, source, ["fs"])).toEqual([expect.stringMatching(fault)]);
});

test("the imports that the design allows pass", () => {
  const source = 'import "@shinrai/prob"; import "node:os"; import "../problem.ts";';
  expect(importFaults("packages/reliability/src/node/a.ts", source, [])).toEqual([]);
});
