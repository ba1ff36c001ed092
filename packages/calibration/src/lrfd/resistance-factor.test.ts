import { lognormal } from "@shinrai/prob";
import { analyse } from "@shinrai/reliability";
import { expect, test } from "vitest";
import {
  betaOfResistanceFactor,
  loadFactor,
  normalResistanceFactor,
  resistanceFactor,
  resistanceFactorFromSafetyFactor,
} from "../index.ts";

test.each([
  [1, 0.3, 2.33, 0.4869, 0.5998],
  [1, 0.3, 3, 0.366, 0.4833],
  [0.94, 0.4, 2.33, 0.3789, 0.4476],
  [0.94, 0.4, 3, 0.2722, 0.3408],
  [1.2, 0.55, 2.33, 0.3566, 0.404],
  [1.2, 0.55, 3, 0.2386, 0.2833],
])(
  "bias %f and COV %f at β = %f give the recomputed factors, and these give β back",
  (bias, cov, targetBeta, closedForm, exact) => {
    const phi = resistanceFactor({ bias, cov }, { targetBeta });
    expect(phi.closedForm).toBeCloseTo(closedForm, 4);
    expect(phi.exact).toBeCloseTo(exact, 3);
    expect(betaOfResistanceFactor(phi.closedForm, { bias, cov }).closedForm).toBeCloseTo(targetBeta, 9);
    expect(betaOfResistanceFactor(phi.exact, { bias, cov }).exact).toBeCloseTo(targetBeta, 8);
  },
);

test("a pile designed with the exact factor reaches its β when sampled", async () => {
  const { exact } = resistanceFactor(
    { bias: 1.1, cov: 0.08 },
    { targetBeta: 3.5, loads: { deadToLive: 0.5 } },
  );
  const { beta } = await analyse({
    variables: {
      R: lognormal({ mean: (1.1 * (1.25 * 0.5 + 1.75)) / exact, cov: 0.08 }),
      D: lognormal({ mean: 1.05 * 0.5, cov: 0.1 }),
      L: lognormal({ mean: 1.15, cov: 0.3 }),
    },
    limitState: "R - D - L",
  });
  expect(Math.abs(beta - 3.5)).toBeLessThan(0.02);
});

test("with live load alone the exact factor is the closed form of two lognormals", () => {
  const phi = resistanceFactor({ bias: 1, cov: 0.3 }, { loads: { deadToLive: 0, deadCov: 0 } });
  expect(phi.exact).toBeCloseTo(phi.closedForm, 8);
});

test("a factor that is far too high has a negative β", () => {
  const { exact, closedForm } = betaOfResistanceFactor(
    8,
    { bias: 1, cov: 0.3 },
    { loads: { deadToLive: 0, deadCov: 0 } },
  );
  expect(exact).toBeLessThan(-3);
  expect(exact).toBeCloseTo(closedForm, 6);
});

test("safety factors of 2.5 and 2.75 match the printed 0.55 and 0.50", () => {
  const loads = { deadToLive: 3 };
  expect(resistanceFactorFromSafetyFactor(2.5, { loads })).toBeCloseTo(0.55, 9);
  expect(resistanceFactorFromSafetyFactor(2.75, { loads })).toBeCloseTo(0.5, 9);
});

test("a free load factor is the mean plus two sds", () => {
  expect(loadFactor({ bias: 1.05, cov: 0.1 })).toBeCloseTo(1.26, 9);
});

test("less scatter raises a normal resistance's factor, and too much leaves none", () => {
  const factor = (cov, loadCov) => normalResistanceFactor({ bias: 1, cov }, { targetBeta: 1.64, loadCov });
  expect(factor(0.3, 0)).toBeCloseTo(0.508, 4);
  expect(factor(0.3, 0.2)).toBeCloseTo(0.4831, 4);
  expect(factor(0.15, 0.2)).toBeCloseTo(0.6701, 4);
  expect(factor(0.61, 0.2)).toBeNull();
});

test("a misspelt load statistic is refused with the nearest name", () => {
  expect(() => resistanceFactor({ bias: 1, cov: 0.3 }, { loads: { liveCOV: 0.2 } })).toThrow(
    /loads.liveCOV.*"liveCov"/,
  );
});
