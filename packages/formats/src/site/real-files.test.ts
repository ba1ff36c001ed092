import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readSiteFile } from "../index.ts";

// Public files from Fukui Prefecture, the British Geological Survey and pygef, which are not part of the project.
const folder = new URL("../../../../../shared/data/", import.meta.url);
const isThere = existsSync(folder);
if (!isThere) console.warn("Skipping the tests on real site files: ../shared/data is missing.");
const read = (name) => readSiteFile(readFileSync(new URL(name, folder)), { name });

describe.skipIf(!isThere)("real files", () => {
  test.each([
    ["fukui-2.10.xml", [1, 10, 36], [1.15, 9, 0.3], [36.15, 50, 0.25]],
    ["fukui-3.00-shift-jis.xml", [1, 17, 47], [2.15, 5, 0.36], [52.05, 50, 0.17]],
    ["fukui-4.00.xml", [1, 28, 52], [1.15, 5, 0.3], [52.15, 50, 0.06]],
    ["fukui-4.00-rock.xml", [1, 2, 11], [1, 50, 0.02], [11, 50, 0.03]],
    ["norwich.ags", [5, 45, 87], [1.5, 1, 0.3], [24, 43, 0.3]],
    ["newtownhamilton.ags", [2, 13, 8], [1, 17, 0.3], [6, 50, 0.005]],
  ])("%s has its holes, layers and tests", (name, counts, first, last) => {
    const { boreholes } = read(`borings/${name}`);
    const tests = boreholes.flatMap(({ spt }) =>
      spt.map(({ depth, blows, penetration }) => [depth, blows, penetration]),
    );
    expect([boreholes.length, boreholes.flatMap(({ layers }) => layers).length, tests.length]).toEqual(
      counts,
    );
    expect([tests[0], tests.at(-1)]).toEqual([first, last]);
  });

  test("sinking rods and refusals are all found", () => {
    const tests = (name) => read(`borings/${name}`).boreholes.flatMap(({ spt }) => spt);
    expect(tests("fukui-3.00-shift-jis.xml").filter(({ n }) => n === 0)).toHaveLength(9);
    expect(tests("newtownhamilton.ags").filter(({ refusal }) => refusal)).toHaveLength(3);
  });

  test.each([
    ["latin1-voids.gef", [1004, 1, 0, 20.05, 18.949]],
    ["negative-depths.gef", [5939, 0, 0.005, 29.695, 48.4]],
    ["exponent-voids.gef", [1516, 1, 0, 30.3, 33.91]],
  ])("%s has its rows, voids, depths and largest qc", (name, expected) => {
    const { readings } = read(`cpts/${name}`).cpts[0];
    const qc = readings.map((reading) => reading.qc).filter((value) => value !== null);
    expect([
      readings.length,
      readings.length - qc.length,
      readings[0].depth,
      readings.at(-1).depth,
      Math.max(...qc),
    ]).toEqual(expected);
  });
});
