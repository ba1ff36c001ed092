// The files in format-1/ were stored with the first release. Every later one must go on opening them, whole.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { renderReport, reportTables } from "@shinrai/report";
import { readResult, runStudy } from "@shinrai/study";
import { readStudyFile } from "@shinrai/study/node";
import { expect, test } from "vitest";
import { parse } from "yaml";

const frozen = (name) => fileURLToPath(new URL(`format-1/${name}`, import.meta.url));
const named = (extension) => readdirSync(frozen("")).filter((name) => name.endsWith(extension));

/** Each field's path, with its kind. A list stands for its first item. */
function fieldsOf(value, path = "") {
  if (value === null || value === undefined) return [];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  if (Array.isArray(value)) return fieldsOf(value[0], `${path}[]`);
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key}`));
}

test.each(named(".yaml"))("the study %s opens whole", async (name) => {
  const { content } = await readStudyFile(frozen(name));
  expect(content).toEqual(parse(readFileSync(frozen(name), "utf8"), { merge: true }));
});

test.each(named(".json"))("the result %s opens whole, and makes its report", (name) => {
  const bytes = readFileSync(frozen(name));
  const { checksum: _checksum, ...stored } = JSON.parse(bytes);
  const { result, warnings } = readResult(bytes, { name });
  expect([result, warnings]).toEqual([stored, []]);
  expect(renderReport(result, { language: "en" })).toContain("<table");
  expect(reportTables(result, { language: "en" })).not.toEqual([]);
});

test.each([
  "footing-sizing",
  "sensitivity",
  "system",
  "driving-formula",
  "load-combinations",
  "earthquake-risk",
  "proof-tests",
])("the study %s still gives every field of its stored result", async (name) => {
  const { checksum: _checksum, ...stored } = JSON.parse(readFileSync(frozen(`${name}.json`)));
  const today = new Set(fieldsOf(await runStudy(await readStudyFile(frozen(`${name}.yaml`)))));
  // Which doubts arise may change with the methods.
  const promised = fieldsOf(stored).filter((field) => !/\.(warnings|notes|crossChecks)\[/.test(field));
  expect(promised.filter((field) => !today.has(field))).toEqual([]);
});
