// The sea levels and rainfall of Coles (2001), where the public data are at hand.
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { distribution, fit, fitPeaksOverThreshold } from "../index.ts";
import { expectRelative } from "../relative.fixture.ts";

const folder = new URL("../../../../../shared/data/extremes/", import.meta.url);
const MISSING = "the public data in ../shared are missing";
const secondColumn = (name) =>
  readFileSync(new URL(name, folder), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => Number(line.split(",")[1]));

// The standard errors are from SciPy's likelihood, by differences.
test("Port Pirie's sea levels give the known GEV fit and 100-year level", ({ skip }) => {
  skip(!existsSync(folder), MISSING);
  const { parameters, standardErrors, spec, warnings } = fit(secondColumn("port-pirie.csv"), { dist: "gev" });
  const known = { location: [3.87475, 0.02793], scale: [0.198044, 0.02025], shape: [-0.05011, 0.09826] };
  for (const name in known) {
    expect(parameters[name]).toBeCloseTo(known[name][0], 5);
    expectRelative(standardErrors[name], known[name][1], 1e-3);
  }
  expect(distribution(spec).inverseSurvival(0.01)).toBeCloseTo(4.688, 3);
  expect(warnings).toEqual([]);
});

test("daily rainfall above 30 mm gives the known generalised Pareto fit and 100-year level", ({ skip }) => {
  skip(!existsSync(folder), MISSING);
  const rain = secondColumn("rain.csv");
  const result = fitPeaksOverThreshold(rain, {
    threshold: 30,
    recordYears: rain.length / 365,
    returnPeriods: [100],
  });
  expect(result.spec.exceedances).toBe(152);
  expect(result.spec.scale).toBeCloseTo(7.4403, 4);
  expect(result.spec.shape).toBeCloseTo(0.1845, 4);
  expectRelative(result.fit.standardErrors.scale, 0.95853, 1e-3);
  expectRelative(result.fit.standardErrors.shape, 0.1012, 1e-3);
  expect(result.returnLevels[0].level).toBeCloseTo(106.3, 1);
  expectRelative(result.returnLevels[0].standardError, 20.8414, 1e-3);
});
