import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as prob from "../index.ts";

const { distribution, normalCdf, randomStream } = prob;
const expectRelative = (actual, expected, tolerance) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);

// From scipy.stats: x at u = −8, −1 and 8; then the mean, the sd and the density at u = −1.
// SciPy 1.10 loses the upper lognormal and Weibull tails, so those two are closed forms.
const SCIPY = [
  [{ dist: "normal", mean: 3, sd: 2 }, [-13.0, 1.0, 19.0], [3.0, 2.0, 0.12098536226]],
  [
    { dist: "lognormal", logMean: 1, logSd: 0.5 },
    [0.0497870683679, 1.6487212707, 148.413159103],
    [3.08021684892, 1.64157184562, 0.293525326347],
  ],
  [
    { dist: "gumbel", location: 10, scale: 2 },
    [2.88853618667, 8.77935868123, 80.0268743198],
    [11.1544313298, 2.56509966032, 0.146043878291],
  ],
  [
    { dist: "exponential", mean: 2 },
    [1.24419211485e-15, 0.345507558047, 70.0268743198],
    [2.0, 2.0, 0.420672373034],
  ],
  [
    { dist: "gamma", shape: 0.3, scale: 2 },
    [2.86608510936e-51, 0.00301844437689, 62.9634028229],
    [0.6, 1.09544511501, 15.750281056],
  ],
  [
    { dist: "gamma", shape: 10000, scale: 1 },
    [9220.8717522, 9900.00166741, 10821.1251073],
    [10000.0, 100.0, 0.00243597406024],
  ],
  [
    { dist: "weibull", shape: 2.5, scale: 3 },
    [2.48121406485e-6, 1.48625140196, 12.4398502734],
    [2.66179145251, 1.13899964977, 0.244483342712],
  ],
  [
    { dist: "beta", shape1: 2.5, shape2: 30 },
    [4.34939651253e-8, 0.0328877857987, 0.731438862455],
    [0.0769230769231, 0.0460388924357, 8.91469474661],
  ],
  [
    { dist: "gev", location: 1, scale: 2, shape: 0.2 },
    [-4.08919091336, -0.149083959033, 10986.842491],
    [2.64229713725, 3.65734087134, 0.165004252232],
  ],
  [
    { dist: "gev", location: 1, scale: 2, shape: -0.1 },
    [-7.53996724101, -0.258659951695, 20.3968633207],
    [1.97298460266, 2.28914438806, 0.137397068887],
  ],
  [
    { dist: "generalisedPareto", location: 0, scale: 2, shape: 0.2 },
    [1.24419211485e-15, 0.351545671458, 10985.842491],
    [2.5, 3.22748612184, 0.406386047442],
  ],
];

describe.each(SCIPY)("%j", (spec, fractiles, [mean, sd, density]) => {
  const variable = distribution(spec);

  test("matches SciPy out to eight standard deviations", () => {
    [-8, -1, 8].forEach((u, i) => {
      expectRelative(variable.fromStandard(u), fractiles[i], 1e-9);
      expect(variable.toStandard(fractiles[i])).toBeCloseTo(u, 7);
    });
    expectRelative(variable.cdf(fractiles[0]), normalCdf(-8), 1e-6);
    expectRelative(variable.survival(fractiles[2]), normalCdf(-8), 1e-6);
    expectRelative(variable.mean, mean, 1e-10);
    expectRelative(variable.sd, sd, 1e-10);
    expectRelative(variable.pdf(fractiles[1]), density, 1e-8);
  });

  test("stays finite far beyond", () => {
    for (const u of [-100, -39, -20, 20, 39, 100]) {
      expect(Number.isFinite(variable.toStandard(variable.fromStandard(u)))).toBe(true);
    }
  });

  test("its draws pass the Kolmogorov–Smirnov test at 0.1%", () => {
    const draws = variable.sample(randomStream(1), new Float64Array(20_000)).sort();
    const distance = draws.reduce(
      (worst, x, i) => Math.max(worst, Math.abs(variable.cdf(x) - i / draws.length)),
      0,
    );
    expect(distance * Math.sqrt(draws.length)).toBeLessThan(1.95);
  });
});

test.each([
  ...["normal", "lognormal", "gumbel", "uniform", "exponential", "gamma", "weibull"].map((dist) => ({
    dist,
  })),
  { dist: "beta", min: 0, max: 1000 },
  { dist: "gev", shape: 0.1 },
  { dist: "gev", shape: 1e-5 },
  { dist: "generalisedPareto", shape: -0.2 },
])("%j given by mean and COV integrates to that mean and COV", (family) => {
  fc.assert(
    fc.property(
      fc.double({ min: 1, max: 100, noNaN: true }),
      fc.integer({ min: 1, max: 150 }),
      (mean, percent) => {
        const variable = distribution({ ...family, mean, cov: percent / 100 });
        // The maximum of one draw is the same variable, with moments found by quadrature.
        const integrated = prob.maximum(variable, 1);
        expectRelative(integrated.mean, mean, 1e-7);
        expectRelative(integrated.sd, (mean * percent) / 100, 1e-7);
      },
    ),
    { seed: 1, numRuns: 15 },
  );
});

test("gamma and beta fractiles invert their tails for any shape", () => {
  const shape = fc.integer({ min: -10, max: 50 }).map((k) => 10 ** (k / 10));
  fc.assert(
    fc.property(shape, shape, fc.integer({ min: -80, max: 80 }), (a, b, tenths) => {
      const u = tenths / 10;
      const gamma = prob.gamma({ shape: a, scale: 1 });
      expect(gamma.toStandard(gamma.fromStandard(u))).toBeCloseTo(u, 6);
      const beta = prob.beta({ shape1: a, shape2: b });
      const x = beta.fromStandard(u);
      fc.pre(x < 1 - 1e-7);
      expect(beta.toStandard(x)).toBeCloseTo(u, 6);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("mean and sd are those of the variable itself, never of its log or its location and scale", () => {
  expect(prob.lognormal({ mean: 300, sd: 30 }).quantile(0.05)).toBeCloseTo(253.3396, 4);
  const gumbel = prob.gumbel({ location: 10, scale: 2 });
  expect(gumbel.mean).toBeCloseTo(11.154431, 6);
  expect(gumbel.sd).toBeCloseTo(2.5651, 6);
});

test("the standard normal keeps its far tails", () => {
  expectRelative(normalCdf(-9), 1.128588e-19, 1e-6);
  expect(prob.normalLogCdf(-40)).toBeCloseTo(-804.608442, 6);
  expect(prob.normalQuantile(1e-17)).toBeCloseTo(-8.493793, 6);
});

test("a normal cut at its mean is the half-normal, and a cut far out in a tail still works", () => {
  const standard = prob.normal({ mean: 0, sd: 1 });
  const half = prob.truncated(standard, { min: 0 });
  expect(half.mean).toBeCloseTo(Math.sqrt(2 / Math.PI), 9);
  expect(half.sd).toBeCloseTo(Math.sqrt(1 - 2 / Math.PI), 9);
  expect(half.pdf(-1)).toBe(0);
  expect(prob.truncated(standard, { min: 10 }).mean).toBeCloseTo(prob.normalPdf(10) / normalCdf(-10), 8);
});

test("the maximum of 50 Gumbel draws is a Gumbel moved up by scale · ln 50", () => {
  const largest = prob.maximum(prob.gumbel({ location: 10, scale: 2 }), 50);
  const moved = prob.gumbel({ location: 10 + 2 * Math.log(50), scale: 2 });
  for (const u of [-8, 0, 8]) expect(largest.fromStandard(u)).toBeCloseTo(moved.fromStandard(u), 9);
  expect(largest.pdf(20)).toBeCloseTo(moved.pdf(20), 12);
  expect(largest.sd).toBeCloseTo(moved.sd, 9);
});

test("Tokyo's peaks give a 100-year level of 169 gal, and a 100-year maximum 1.214 times that", () => {
  const tokyo = { threshold: 11.86, scale: 44.43, shape: 0.067, exceedances: 95, recordYears: 396 };
  expect(prob.peaksOverThreshold(tokyo).inverseSurvival(0.01)).toBeCloseTo(169.197, 3);
  const century = prob.peaksOverThreshold({ ...tokyo, years: 100 });
  expect(century.quantile(0.5)).toBeCloseTo(189.79, 2);
  // The reference moments were sampled, to about 0.5%.
  expectRelative(century.mean / 169, 1.214, 0.005);
  expectRelative(century.sd / 169, 0.459, 0.005);
});

test("a tail too heavy for an sd says so, even through a maximum", () => {
  expect(prob.maximum(prob.gev({ location: 0, scale: 1, shape: 0.6 }), 10).sd).toBe(Infinity);
});

test.each([
  [{ dist: "lognormal", mean: 1, cov: -0.257 }, "cov is -0.257; it must be above 0."],
  [{ dist: "lognormal", mean: -1, sd: 1 }, "mean is -1; it must be above 0."],
  [{ dist: "normal", mean: NaN, sd: 1 }, "mean is NaN; it must be a finite number."],
  [{ dist: "normal", mean: 1 }, "sd is missing; give sd or cov."],
  [{ dist: "normal", mean: 0, cov: 0.1 }, "means nothing with a mean of 0"],
  [{ dist: "normal", mean: 1, sd: 1, cov: 1 }, "give only one of them"],
  [{ dist: "normal", mean: 1, sd: 1, min: 0 }, "min does not belong to a normal distribution"],
  [{ dist: "gumbel", mean: 1, scale: 1 }, "scale cannot go with mean"],
  [{ dist: "uniform", min: 2, max: 1 }, "max is 1; it must be above 2."],
  [{ dist: "beta", mean: 0.5, sd: 0.6 }, "the sd must be below 0.5000"],
  [{ dist: "gev", mean: 1, sd: 1, shape: 0.6 }, "shape is 0.6; it must be below 0.5."],
  [{ dist: "truncated", of: { dist: "uniform", min: 0, max: 1 }, min: 2 }, "min is 2, which leaves nothing"],
  [{ dist: "maximum", of: { dist: "normal", mean: 0, sd: 0 }, n: 2 }, "of.sd is 0"],
  [{ dist: "normal", maen: 1, sd: 1 }, 'Did you mean "mean"?'],
  [{ dist: "gumble" }, 'Did you mean "gumbel"?'],
  [{ dist: "constructor" }, 'dist is "constructor"; it must be one of normal'],
])("%j is refused", (spec, message) => {
  expect(() => distribution(spec)).toThrow(message);
});
