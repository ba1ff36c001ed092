import { expect, test } from "vitest";
import { expectNear } from "../checks.fixture.ts";
import { fitModulusToN } from "../index.ts";

// Made-up tests.
const tests = [
  [2, 3, 4100, 0.012],
  [4, 5, 9800, 0.008],
  [5, 9, 7200, 0.02],
  [8, 4, 12500, 0.007],
  [11, 12, 9900, 0.025],
  [14, 7, 21000, 0.006],
  [18, 14, 15400, 0.018],
  [22, 10, 13800, 0.015],
].map(([n, depth, modulus, strain]) => ({ n, depth, modulus, strain, hammer: "freeFall" }));

test.each([
  ["proportional", 1300.597, 1, 0, 1.114298, 0.491589, 13.39155],
  ["power", 3542.394, 0.572956, 0, 1.011348, 0.151081, -3.92787],
  ["powerWithDepth", 2753.427, 0.431198, 0.280598, 1.006469, 0.113931, -7.86325],
])("the %s fit is NumPy's", (name, factor, ...expected) => {
  const { coefficients, bias, cov, aic } = fitModulusToN({ soil: "clay", tests })[name];
  expectNear(coefficients.factor, factor, 1e-6);
  [coefficients.nExponent, coefficients.depthExponent, bias, cov, aic].forEach((found, i) =>
    expect(found).toBeCloseTo(expected[i], 4),
  );
});

test("the screening lists what it drops, and those tests change nothing", () => {
  const odd = [{ n: 25 }, { n: 0 }, { strain: 1e-4 }, { hammer: "manual" }].map((changes) => ({
    ...tests[0],
    ...changes,
  }));
  const found = fitModulusToN({ soil: "clay", tests: [...tests, ...odd] });
  expect(found).toMatchObject({
    kept: 8,
    best: "powerWithDepth",
    range: { minN: 2, maxN: 22, maxDepth: 14 },
  });
  expect(found.dropped.map(({ index }) => index)).toEqual([8, 9, 10, 11]);
  expect(found.power).toEqual(fitModulusToN({ soil: "clay", tests }).power);
  expect(fitModulusToN({ soil: "sand", tests: [...tests, ...odd] }).kept).toBe(9);
});

test.each([
  [tests.map((row) => ({ ...row, depth: 5 })), "depth does not vary"],
  [tests.map((row) => ({ ...row, depth: undefined })), "no depth"],
  [tests.slice(0, 3), "too few tests"],
])("a fit that the data cannot support is null, with the reason (%#)", (rows, reason) => {
  const found = fitModulusToN({ soil: "clay", tests: rows });
  expect(found.powerWithDepth).toBeNull();
  expect(found.power.cov).toBeGreaterThan(0);
  expect(found.warnings).toContainEqual(expect.stringContaining(reason));
});

test("a strain in per cent, or nothing left to fit, is refused", () => {
  expect(() => fitModulusToN({ soil: "clay", tests: tests.with(1, { ...tests[1], strain: 1.2 }) })).toThrow(
    "tests[1].strain is 1.2",
  );
  expect(() => fitModulusToN({ soil: "clay", tests, minN: 23 })).toThrow("tests has 0 left after screening");
});
