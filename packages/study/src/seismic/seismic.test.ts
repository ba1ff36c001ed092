import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { describeMotion, makeMotions, readStudy, runStudy } from "../index.ts";

const utf8 = (text) => new TextEncoder().encode(text);
const run = async (text, files = {}, overrides = {}) =>
  runStudy(await readStudy(text, { name: "s.yaml", readFile: (name) => utf8(files[name]), overrides }));

// p₀ = 0.01·(a/200)^−2.5. With a lognormal fragility of median 800 and log-sd 0.4 the risk is 5.1523e-4.
const HAZARD = { "h.csv": "PGA (gal),exceedance\n50,0.32\n20000,1e-7\n" };
const GIVEN =
  "constants: { m: 800 }\nrisk:\n  hazard: { file: h.csv }\n  fragilities: { name: { median: m, logSd: 0.4 } }\n  costs: { name: m / 8 }\n";
const OWN = `constants: { a: 400 }
variables: { R: { dist: lognormal, logMean: log(800), logSd: 0.4 } }
limitStates: { collapse: R - a }
analysis: { method: form }
risk: { hazard: { file: h.csv }, acceleration: a }
`;

test.each([
  HAZARD["h.csv"],
  "Site A\n\n最大加速度 (m/s2);再現期間 (年)\n0,5;3,125\n200;10000000\n",
  "a (gal)\tannual exceedance probability (%)\n20000\t0.00001\n50\t32\n",
  `acceleration (g),annual rate\n${50 / 980.665},${-Math.log(0.68)}\n${20_000 / 980.665},1e-7\n`,
])("hazard file %# and a fragility give the closed form", async (table) => {
  const { risk } = await run(GIVEN, { "h.csv": table });
  expect(risk.pf).toBeCloseTo(5.1523e-4, 7);
  expect(risk.expectedLoss.annual).toBeCloseTo(5.1523e-2, 5);
});

test("a constant can be set, and the study's own limit states give the same risk", async () => {
  expect((await run(GIVEN, HAZARD, { constants: { m: 400 } })).risk.pf).toBeCloseTo(5.1523e-4 * 2 ** 2.5, 6);
  expect((await run(OWN, HAZARD)).risk.pf).toBeCloseTo(5.1523e-4, 6);
});

test("a hazard that ends too soon is among the study's warnings", async () => {
  const { warnings } = await run(GIVEN, { "h.csv": "a,p\n50,0.32\n600,6e-4\n" });
  expect(warnings).toEqual([expect.stringMatching(/^risk: The hazard curve ends too soon/)]);
});

test.each([
  [GIVEN, /h.csv:3:1 this row has 100 gal exceeded more often/, "a,p\n50,0.1\n100,0.2\n"],
  [GIVEN, /unit of "p \(50 years\)" is not known/, "a,p (50 years)\n50,0.1\n100,0.02\n"],
  [GIVEN.replace("0.4", "-1"), /s.yaml:4:\d+ risk.fragilities.name.logSd is -1/],
  [GIVEN.replace("costs: { name", "costs: { nmae"), /s.yaml:5:\d+ risk.costs.nmae/],
  [OWN.replace("a: 400", "a: 400, S: 2 * a").replace("R - a", "R - S"), /constants.S depends on a/],
  [OWN.replace("R - a", "R - 1"), /which no limit state uses/],
  [OWN.replace(", acceleration: a", ""), /neither fragilities nor acceleration/],
  [
    "rcPier: { pier: 1996, hazard: { file: h.csv }, motions: { dt: 0.5 } }",
    /s.yaml:1:\d+ rcPier.motions.dt is 0.5/,
  ],
])("mistake %# is shown at its line", async (text, message, table = HAZARD["h.csv"]) => {
  await expect(run(text, { "h.csv": table })).rejects.toThrow(message);
});

test("motions fitted to a spectrum file, written out and read back, give a pier the risk that they give it directly", async () => {
  const spectrum = "period (s),Sa (g)\n0.3,1.5\n1,1.5\n2,0.6\n";
  const made = await makeMotions({
    spectrum: { bytes: utf8(spectrum) },
    count: 3,
    duration: 8,
    format: "at2",
  });
  const files = {
    ...HAZARD,
    "sa.csv": spectrum,
    ...Object.fromEntries([...made.files].map(([name, text]) => [name, text()])),
  };
  const study = (motions) =>
    `analysis: { samples: 2000 }\nrcPier: { pier: 1990, hazard: { file: h.csv }, scaling: suite, ${motions} }`;
  const direct = await run(study("motions: { spectrum: { file: sa.csv }, count: 3, duration: 8 }"), files);
  const recorded = await run(
    study(`records: [${[...made.files.keys()].map((file) => `{ file: ${file} }`)}]`),
    files,
  );
  expect(recorded.rcPier.pf / direct.rcPier.pf).toBeCloseTo(1, 4);
  expect([direct.rcPier.motions.misfit, recorded.rcPier.motions.misfit]).toEqual([made.result.misfit, null]);
});

test("the steel portal is a model", async () => {
  const { limitStates, models } = await run(`
variables: { x: { dist: lognormal, mean: 1, cov: 0.1 } }
models: { f: { type: steelPortal, height: 10, width: 10, columnWidth: 1, thickness: 0.02, deckWeight: 7840, loadSpacing: 10, acceleration: 0 } }
limitStates: { g: x * 50000 - f.stress }
analysis: { method: form }`);
  // The loads stand on the columns, so the stress is 3920 kN over 0.0784 m².
  expect(limitStates.g.designPoint.x).toBeCloseTo(1, 5);
  expect(Object.keys(models)).toEqual(["f"]);
});

// Public records from PEER and NIED, which are not part of the project.
const folder = new URL("../../../../../shared/data/motions/", import.meta.url);
if (!existsSync(folder)) console.warn("Skipping the tests on real records: ../shared/data is missing.");

describe.skipIf(!existsSync(folder))("real records", () => {
  const describeFile = (name) => describeMotion(readFileSync(new URL(name, folder)), { name });

  test.each([
    ["kobe-nishi-akashi.AT2", 4096, 0.502749, [0.688705, 1.060763, 1.088892, 0.287377, 0.169636, 0.048496]],
    ["el-centro-1940.AT2", 5372, 0.2807955, [0.579071, 0.624909, 0.737625, 0.469821, 0.197538, 0.018701]],
  ])("%s has the peak and spectrum that SciPy gives", async (name, samples, peak, values) => {
    const result = await describeFile(name);
    expect(result).toMatchObject({ dt: 0.01, samples, pga: expect.closeTo(peak * 980.665, 3), warnings: [] });
    const sa = (wanted) => result.spectrum.find(({ period }) => period === wanted).sa / 980.665;
    expect([0.1, 0.2, 0.5, 1, 2, 5].map(sa)).toEqual(values.map((value) => expect.closeTo(value, 5)));
    expect(Math.abs(sa(0.01) / peak - 1)).toBeLessThan(0.02);
  });

  test("a K-NET record has the peak that its header states", async () => {
    expect(await describeFile("AKT013.EW")).toMatchObject({
      dt: 0.01,
      samples: 5900,
      pga: expect.closeTo(4.383, 3),
      warnings: [],
    });
  });
});
