import { gumbel, lognormal, normal } from "@shinrai/prob";
import { expect, test } from "vitest";
import { combineLoads, equivalentFactors } from "../index.ts";

// Sørensen's notes on structural reliability, as worked in Pystra's tutorials.
const problem = {
  constants: { z: 1 },
  variables: {
    R: lognormal({ mean: 1, sd: 0.15 }),
    G: normal({ mean: 1, sd: 0.1 }),
    Q1: gumbel({ mean: 1, sd: 0.2 }),
    Q2: gumbel({ mean: 1, sd: 0.4 }),
  },
  characteristic: { R: { fractile: 0.05 }, Q1: { fractile: 0.98 }, Q2: { fractile: 0.98 } },
  limitState: { resistances: { R: "z * R" }, loads: { dead: "0.4 * G", live: "0.6 * Q1", wind: "0.3 * Q2" } },
};
const pointInTime = { Q1: gumbel({ mean: 0.89, sd: 0.2 }), Q2: gumbel({ mean: 0.77, sd: 0.4 }) };
const near = (value) => expect.closeTo(value, 3);

test("Turkstra's rule gives Sørensen's sizes, factors and ψ", async () => {
  const { combinations, factors, psi, design } = await combineLoads(
    { problem, sizeConstant: "z" },
    { targetBeta: 4.3, pointInTime },
  );
  expect(combinations.map(({ size }) => size)).toEqual([3.0431, 3.0477].map(near));
  expect(combinations.map((one) => one.factors.R)).toEqual([0.8469, 0.8465].map(near));
  expect(factors).toEqual({ R: near(0.8465), dead: near(1.0371), live: near(1.0692), wind: near(1.1026) });
  expect(psi).toEqual({ live: near(0.9318), wind: near(0.8982) });
  for (const { form, sampled } of design.betas) {
    expect(form).toBeGreaterThan(4.299);
    expect(sampled).toBeLessThan(form);
  }
});

test("two variable loads in one term are refused", async () => {
  const limitState = { resistances: { R: "z * R" }, loads: { all: "G + Q1 + Q2" } };
  await expect(
    combineLoads({ problem: { ...problem, limitState }, sizeConstant: "z" }, { targetBeta: 4, pointInTime }),
  ).rejects.toThrow(/pointInTime.Q2 acts through all/);
});

test("the wall paper's safety factors become its printed factors and ratios", () => {
  const permanent = equivalentFactors(2, { achieved: [2.048, 2.018, 2.453, 2.336] });
  expect(permanent.resistanceFactor).toBe(0.5);
  expect(permanent.designs.map(({ ratio }) => ratio)).toEqual(
    [0.976, 0.991, 0.815, 0.856].map((value) => expect.closeTo(value, 2)),
  );
  expect(equivalentFactors(1.5).resistanceFactor).toBeCloseTo(0.67, 2);
});

test("load factors and a structure factor raise the equivalent resistance factor", () => {
  const loads = { dead: { nominal: 3, factor: 1.25 }, live: { nominal: 1, factor: 1.75 } };
  expect(equivalentFactors(2.5, { loads, structureFactor: 1.1 }).resistanceFactor).toBeCloseTo(0.605, 9);
});
