import { expect, test } from "vitest";
import { factorByBorings, resistanceFactor, updateSite } from "../index.ts";

const site = { prior: { dist: "lognormal", mean: 1, cov: 0.3 }, scatter: { cov: 0.2 } };
const failures = [1.1, 1.2, 1.3].map((measured) => ({ measured }));

test("three tests move a normal prior by the conjugate formula, and the next pile keeps its scatter", () => {
  const { method, posterior, warnings } = updateSite({
    prior: { dist: "normal", mean: 1, sd: 0.3 },
    scatter: { sd: 0.2 },
    tests: failures,
  });
  expect(method).toBe("conjugate");
  expect(posterior.siteMean).toEqual({ mean: expect.closeTo(1.17419, 5), sd: expect.closeTo(0.10776, 5) });
  expect(posterior.nextPile.sd).toBeCloseTo(Math.hypot(0.10776, 0.2), 5);
  expect(warnings.join()).toMatch(/Before the tests, a normal capacity is negative/);
});

test("sampling agrees with the conjugate update on logs, and both with the exact LRFD factor", () => {
  const [exact, sampled] = ["conjugate", "sampling"].map(
    (method) => updateSite({ ...site, tests: failures }, { method }).posterior,
  );
  for (const key of ["phi", "beta"]) expect(sampled[key]).toBeCloseTo(exact[key], 3);
  expect(sampled.density.siteMean).toEqual(exact.density.siteMean.map((value) => expect.closeTo(value, 2)));
  const { mean, sd } = exact.nextPile;
  expect(exact.phi).toBeCloseTo(resistanceFactor({ bias: mean, cov: sd / mean }).exact, 4);
});

test("three piles that held raise β and the factor as SciPy's quadrature says", () => {
  const tests = [2000, 2200, 2400].map((held) => ({ held, predicted: 2000 }));
  const result = updateSite({ ...site, tests }, { phi: 0.5 });
  expect(result).toMatchObject({
    method: "sampling",
    prior: { beta: expect.closeTo(2.41287, 3), phi: expect.closeTo(0.51588, 3) },
    posterior: {
      siteMean: { mean: expect.closeTo(1.45921, 3) },
      beta: expect.closeTo(4.63816, 2),
      phi: expect.closeTo(0.95648, 3),
    },
    warnings: [],
  });
  const area = result.posterior.density.nextPile.reduce((a, b) => a + b) * result.ratios[0];
  expect(area).toBeCloseTo(1, 2);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test("a proof load that any pile would hold teaches nothing", () => {
  const { prior, posterior } = updateSite({ ...site, tests: [{ held: 0.01 }] }, { targetBeta: 4 });
  expect(posterior.phi).toBeCloseTo(prior.phi, 3);
});

test("few effective samples, a surprised prior and too little scatter are each warned of", () => {
  const said = (tests, options) => updateSite({ ...site, tests }, options).warnings.join();
  expect(said(failures, { method: "sampling", samples: 200 })).toMatch(/effective sample size is only/);
  expect(said([{ measured: 4 }, { measured: 4.2 }])).toMatch(/very unlikely/);
  expect(said([{ measured: 0.5 }, { held: 2 }])).toMatch(/differ more than/);
});

test("proof tests cannot be conjugate, and a test is either measured or held", () => {
  expect(() => updateSite({ ...site, tests: [{ held: 1 }] }, { method: "conjugate" })).toThrow(
    /Use sampling/,
  );
  expect(() => updateSite({ ...site, tests: [{ held: 1, measured: 2 }] })).toThrow(/tests\[0\] takes one of/);
  expect(() => updateSite({ ...site, tests: [{ held: 2400 }] })).toThrow(/give predicted too/);
});

test("borings leave the kriging variance: none at the structure, and 1 + 1/n far away", () => {
  const ground = { modelError: { bias: 1, cov: 0.3 }, cov: 0.2, autocorrelationDistance: 20 };
  const { plans, bestPhi } = factorByBorings(ground, { counts: [1, 2], distances: [0, 20, 1e4] });
  const shares = [0, 2 - 2 / Math.E, 2, 0, 1.5 - 2 / Math.E + 0.5 * Math.exp(-2), 1.5];
  expect(plans.map(({ groundCov }) => groundCov ** 2 / 0.04)).toEqual(
    shares.map((share) => expect.closeTo(share, 9)),
  );
  expect(bestPhi).toBeCloseTo(0.5998, 3);
  expect(plans[2].phi).toBeCloseTo(resistanceFactor({ bias: 1, cov: Math.sqrt(1.09 * 1.08 - 1) }).exact, 9);
});
