import { expect } from "vitest";

/** Expects `value` to be within a share of `wanted`. */
export const expectWithin = (value, wanted, share) =>
  expect(Math.abs(value / wanted - 1), `${value} against ${wanted}`).toBeLessThan(share);

/** p₀ = 0.01·(a/200)^−2.5, whose risk integral has a closed form. */
export const powerLaw = (from = 40, to = 20_000) => ({
  table: [from, to].map((acceleration) => ({
    acceleration,
    exceedance: 0.01 * (acceleration / 200) ** -2.5,
  })),
});

export const powerLawRisk = (median, logSd) =>
  0.01 * (median / 200) ** -2.5 * Math.exp((2.5 * logSd) ** 2 / 2);
