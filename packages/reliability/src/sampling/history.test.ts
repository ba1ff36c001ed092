import { normal } from "@shinrai/prob";
import { expect, test } from "vitest";
import { analyse } from "../index.ts";

const problem = { variables: { x: normal({ mean: 0, sd: 1 }) }, limitState: "2 - x" };
/** Φ(−2), from tables. */
const PF = 0.02275;

test.each(["mcs", "is", "subset", "auto"])("the history of %s ends at its estimate", async (method) => {
  const { history, pf, ci95 } = await analyse(problem, { method });
  expect(history.length).toBeGreaterThan(3);
  expect(history.at(-1)).toMatchObject({ pf, ci95 });
});

test("a long run keeps a short history, whose interval narrows as the binomial's does", async () => {
  const { history } = await analyse(problem, { method: "mcs", samples: 2e6 });
  expect(history.length).toBeLessThan(55);
  expect(history.at(-1).samples).toBe(2e6);
  for (const { samples, ci95 } of history.filter((point) => point.samples > 20_000))
    expect((ci95[1] - ci95[0]) / (2 * 1.96 * Math.sqrt((PF * (1 - PF)) / samples))).toBeCloseTo(1, 0.7);
});

test("FORM has no history", async () => {
  expect((await analyse(problem, { method: "form" })).history).toEqual([]);
});
