// A quick, seeded part of trust.mjs.
import { analyse } from "@shinrai/reliability";
import { expect, test } from "vitest";
import { AWKWARD_PROBLEMS, FURTHER_PROBLEMS, PUBLIC_PROBLEMS } from "./problems.mjs";

test("auto is within 20% on every public problem, cheaply, and its intervals mostly hold", async () => {
  const runs = [];
  for (const { id, pf, problem } of PUBLIC_PROBLEMS) {
    for (const seed of [1, 2, 3]) {
      const { ci95, evaluations, ...result } = await analyse(problem, { targetCov: 0.05, seed });
      expect(Math.abs(result.pf / pf - 1), `${id}, seed ${seed}`).toBeLessThan(0.2);
      runs.push({ evaluations, held: ci95[0] <= pf && pf <= ci95[1] });
    }
  }
  // Of 51 true 95% intervals, fewer than 44 hold 3 times in 1,000.
  expect(runs.filter(({ held }) => held).length).toBeGreaterThanOrEqual(44);
  expect(runs.map(({ evaluations }) => evaluations).sort((a, b) => a - b)[25]).toBeLessThan(30_000);
});

const QUICK = [
  "four corners",
  "a jump",
  "island",
  "pass or fail",
  "β of 9",
  "3 remote in 40",
  "stairs in 20",
  "noisy pair in 60",
  "shell in 100",
];

test.each(QUICK)("auto is within 20%% on %s", async (name) => {
  const { pf, problem } = [...AWKWARD_PROBLEMS, ...FURTHER_PROBLEMS].find(({ id }) => id === name);
  expect(Math.abs((await analyse(problem, { targetCov: 0.05 })).pf / pf - 1)).toBeLessThan(0.2);
});
