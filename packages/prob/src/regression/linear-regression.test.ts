import { expect, test } from "vitest";
import { InputError, linearRegression } from "../index.ts";
import { expectRelative } from "../relative.fixture.ts";

// Made up.
const depth = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const blows = [4, 7, 5, 11, 9, 14, 12, 19, 15, 22];
const strength = [31, 44, 40, 66, 57, 83, 69, 108, 92, 118];

test("two predictors agree with NumPy and SciPy", () => {
  const result = linearRegression(strength, { depth, blows });
  const expected = [
    [result.intercept, 12.47138538, 2.09520065, 5.68719273e-4],
    [result.coefficients.depth, 1.14084662, 0.8230947, 0.208278836],
    [result.coefficients.blows, 4.41135239, 0.4248898, 1.66971419e-5],
  ];
  for (const [coefficient, estimate, standardError, p] of expected) {
    expectRelative(coefficient.estimate, estimate, 1e-7);
    expectRelative(coefficient.standardError, standardError, 1e-7);
    expectRelative(coefficient.p, p, 1e-7);
  }
  expect(result.coefficients.blows.ci95[1]).toBeCloseTo(5.41605712, 7);
  expect(result.residualSd).toBeCloseTo(2.82150405, 7);
  expect(result.rSquared).toBeCloseTo(0.99274172, 7);
  expect(result.adjustedRSquared).toBeCloseTo(0.99066792, 7);
  expect(result.aic).toBeCloseTo(53.5574231, 6);
  expect(result.warnings).toEqual([]);
});

test("offsets and units change no t value", () => {
  const { coefficients } = linearRegression(strength, {
    depth: depth.map((z) => z + 1e9),
    blows: blows.map((n) => n * 1e-20),
  });
  expectRelative(coefficients.depth.t, 1.14084662 / 0.8230947, 1e-6);
  expectRelative(coefficients.blows.t, 4.41135239 / 0.4248898, 1e-6);
});

test("Wampler's quintic, which defeats the normal equations, gives its coefficients of 1 as an exact fit", () => {
  const x = Array.from({ length: 21 }, (_, i) => i);
  const powers = Object.fromEntries([1, 2, 3, 4, 5].map((k) => [`x${k}`, x.map((v) => v ** k)]));
  const result = linearRegression(
    x.map((v) => 1 + v + v ** 2 + v ** 3 + v ** 4 + v ** 5),
    powers,
  );
  for (const { estimate } of [result.intercept, ...Object.values(result.coefficients)])
    expect(estimate).toBeCloseTo(1, 8);
  expect(result).toMatchObject({ aic: null, rSquared: 1, intercept: { t: null, p: null } });
  expect(result.warnings.join()).toMatch(/exact.*x2 nearly follows/);
});

test("a line through the origin has the slope Σxy/Σx², and no predictors give the mean", () => {
  const line = linearRegression([2, 3, 7], { x: [1, 2, 3] }, { intercept: false });
  expect(line.intercept).toBeNull();
  expect(line.coefficients.x.estimate).toBeCloseTo(29 / 14, 12);
  expect(line.rSquared).toBeCloseTo(29 ** 2 / 14 / 62, 12);
  expect(linearRegression([2, 3, 7], {}).intercept.estimate).toBeCloseTo(4, 12);
});

test.each([
  [{ depth, blows, level: depth.map((z) => 12.3 - 0.1 * z) }, /predictors.level is collinear with depth, so/],
  [{ depth, blows, sum: depth.map((z, i) => z + blows[i]) }, /predictors.sum is collinear with depth, blows/],
  [{ depth, site: depth.map(() => 0.1) }, /predictors.site does not vary/],
  [{ depth: [1, 2] }, /predictors.depth has 2 values; give 10/],
  [{ depth: depth.with(3, -Infinity) }, /predictors.depth\[3\] is -Infinity/],
  [depth, /predictors must name each list/],
])("bad predictors %# are refused by name", (predictors, message) => {
  expect(() => linearRegression(strength, predictors)).toThrow(InputError);
  expect(() => linearRegression(strength, predictors)).toThrow(message);
});

test("two points are too few for a line with errors", () => {
  expect(() => linearRegression([1, 2], { x: [1, 2] })).toThrow(/response has 2 values.*at least 3/);
});
