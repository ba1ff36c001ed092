import { normalCdf } from "@shinrai/prob";
import { describe, expect, test } from "vitest";
import { analyseSystem, systemErrors } from "../index.ts";
import { EVERY_METHOD, expectPf, expectRelative, N } from "../problems.fixture.ts";

// Three flat modes with ρ = 0.5, in very different units. The answers are single integrals over w, by SciPy.
const variables = { w: N(), x: N(), y: N(), z: N() };
const limitStates = {
  a: "2.5 - (w + x) / sqrt(2)",
  b: "1e6 * (3 - (w + y) / sqrt(2))",
  c: "1e-6 * (2.8 - (w + z) / sqrt(2))",
};

describe.each([
  ["series", 9.457475e-3, "a"],
  ["parallel", 4.471862e-5, "b"],
  [{ series: ["b", { parallel: ["a", "c"] }] }, 1.660618e-3, "b"],
])("the system %j", (system, pf, governing) => {
  test.each(EVERY_METHOD)("has its pf and governing mode by %j", async (method) => {
    const result = await analyseSystem({ variables, limitStates, system }, { ...method, targetCov: 0.12 });
    expectPf(result.system, pf);
    expectPf(result.limitStates.a, normalCdf(-2.5));
    expect(result.system.governing).toBe(governing);
  });
});

test("Ditlevsen's bounds are given for a series only", async () => {
  const { bounds } = (await analyseSystem({ variables, limitStates }, { method: "form" })).system;
  expectRelative(bounds[0], 9.412757e-3, 1e-4);
  expectRelative(bounds[1], 9.538491e-3, 1e-4);
  const parallel = await analyseSystem({ variables, limitStates, system: "parallel" }, { method: "form" });
  expect(parallel.system.bounds).toBeNull();
});

test.each([
  ["series", "3 - x", normalCdf(-3)],
  ["parallel", "3 - x", normalCdf(-3)],
  ["series", "3 + x", 2 * normalCdf(-3)],
  ["parallel", "3.5 - x", normalCdf(-3.5)],
])("FORM joins 3 − x in %s with %s, which moves as one with it", async (system, b, pf) => {
  const problem = { variables, limitStates: { a: "3 - x", b }, system };
  expectPf((await analyseSystem(problem, { method: "form" })).system, pf);
});

test("the order of the limit states does not matter", async () => {
  const reversed = Object.fromEntries(Object.entries(limitStates).reverse());
  const options = { targetCov: 0.1, maxEvaluations: 15_000 };
  const result = await analyseSystem({ variables, limitStates: reversed }, options);
  expect(result).toEqual(await analyseSystem({ variables, limitStates }, options));
  expect(Object.keys(result.limitStates)).toEqual(["c", "b", "a"]);
});

test("a mode that cannot fail leaves a series to the others", async () => {
  const problem = { variables, limitStates: { a: "3 - x", b: "1 + y^2" } };
  const { system } = await analyseSystem(problem, { samples: 5000 });
  expectPf(system, normalCdf(-3));
  expect(system.governing).toBe("a");
});

test("doubt about a mode carries over to a system built from FORM", async () => {
  const { system } = await analyseSystem(
    { variables, limitStates: { a: "3 - x * y", b: "3 - z" } },
    { method: "form" },
  );
  expect(system.warnings).toEqual([expect.stringContaining("see the warnings on a.")]);
});

test.each([3, 40, 200, 3000])(
  "a budget of %i covers the modes and the system together",
  async (maxEvaluations) => {
    for (const method of ["auto", "subset"]) {
      let [a, b] = [0, 0];
      const modes = { a: ({ x }) => (a++, 3 - Math.floor(x)), b: ({ y }) => (b++, 3 - Math.floor(y)) };
      await analyseSystem({ variables, limitStates: modes }, { method, maxEvaluations });
      expect(Math.max(a, b)).toBeLessThanOrEqual(maxEvaluations);
    }
  },
);

test("NaN names its mode", async () => {
  await expect(analyseSystem({ variables, limitStates: { a: "3 - x", b: "log(y)" } })).rejects.toThrow(
    /^b: g is not a number/,
  );
});

test("every mistake in a system is listed with its place", () => {
  const errors = systemErrors({ series: ["slidng", { paralel: ["sliding"] }] }, ["sliding"]);
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^system.series\[0\].*Did you mean "sliding"/),
    expect.stringMatching(/^system.series\[1\].*Did you mean "parallel"/),
  ]);
});
