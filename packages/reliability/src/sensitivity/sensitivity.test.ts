import { uniform } from "@shinrai/prob";
import { describe, expect, test } from "vitest";
import {
  analyse,
  contributionBasis,
  contributions,
  contributionsFromBetas,
  orthogonalArrayAnova,
  rankUncertainties,
  sobolIndices,
} from "../index.ts";
import { closeTo, N, standard } from "../problems.fixture.ts";

const column = (rows, key) => Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, row[key]]));
/** The variances are 9, 4 and 1, and every measure here gives their shares. */
const linear = (margin) => standard(`${margin} - 3 * a - 2 * b - c`, ["a", "b", "c"]);
const SHARES = { a: 9 / 14, b: 4 / 14, c: 1 / 14 };

describe("contributions", () => {
  test("reproduce the published pile, from its rounded βs", () => {
    const found = contributionsFromBetas(0.981, { a: 0.992, b: 3.23, c: 0.981, d: 0.938, e: 2.49, f: 1.07 });
    expect(column(found, "normalised")).toEqual(
      closeTo({ a: 0.012, b: 0.4933, c: 0, d: -0.051, e: 0.4591, f: 0.0866 }, 4),
    );
  });

  test.each([
    ["form", 12, 6],
    ["sampling", 12, 1],
    ["sampling", 4, 1],
    ["form", -4, 6],
    ["sorm", 12, 5],
  ])("by %s are α² for a flat g with a margin of %d", async (basis, margin, digits) => {
    expect(column((await contributions(linear(margin), { basis })).of, "raw")).toEqual(
      closeTo(SHARES, digits),
    );
  });

  test("take a group as one, and give 1 to the only uncertainty", async () => {
    const { of } = await contributions(linear(12), { basis: "form", groups: { soil: ["a", "c"] } });
    expect(column(of, "raw")).toEqual(closeTo({ soil: 10 / 14, b: 4 / 14 }, 6));
    expect((await contributions(standard("3 - x"))).of).toMatchObject({
      x: { raw: 1, betaWithout: null },
      y: { raw: 0 },
    });
    await expect(contributions(linear(12), { groups: { soil: ["A"] } })).rejects.toThrow('Did you mean "a"?');
  });

  test.each([1, 3])(
    "use common random numbers, so that at β = %d a faint variable is not lost in noise",
    async (beta) => {
      const { of } = await contributions(standard(`${beta} - x - 1e-6 * y`), { targetCov: 0.1 });
      // Independent runs would scatter by about 0.02.
      expect(Math.abs(of.y.raw)).toBeLessThan(1e-4);
    },
  );

  test.each([2, 300, 20_000])("keep all their runs within a budget of %i", async (maxEvaluations) => {
    let calls = 0;
    const problem = standard(({ x, y }) => (calls++, 1.5 - x - y));
    const { evaluations, warnings, beta } = await contributions(problem, { maxEvaluations, targetCov: 0.05 });
    expect(evaluations).toBe(calls);
    expect(calls).toBeLessThanOrEqual(maxEvaluations);
    expect(beta === null).toBe(maxEvaluations < 20_000);
    expect(warnings.join().includes("maxEvaluations")).toBe(beta === null);
  });

  test("may rest on SORM only where there is one flat region", async () => {
    expect(contributionBasis(await analyse(linear(12)))).toBe("sorm");
    expect(contributionBasis(await analyse(standard("3 - x * y")))).toBe("sampling");
  });
});

describe("orthogonal-array ANOVA", () => {
  const metric = (f) => (ignored) => f((name) => Number(!ignored.includes(name)));
  const sharesOf = ({ factors }) => Object.fromEntries(factors.map(({ name, share }) => [name, share]));

  test.each([4, 8, 16, 32, 64])("gives 3a + 2b + c the shares 9/14, 4/14 and 1/14 on L%i", async (runs) => {
    const anova = await orthogonalArrayAnova(
      ["c", "a", "b"],
      metric((on) => 3 * on("a") + 2 * on("b") + on("c")),
      { runs },
    );
    expect(sharesOf(anova)).toEqual(closeTo(SHARES, 12));
    expect([anova.leading, anova.runs[0].ignored, anova.runs.length]).toEqual([["a", "b"], [], runs]);
    expect(anova.warnings.length).toBe(runs === 4 ? 1 : 0);
  });

  test.each([
    [3, 8],
    [12, 16],
    [30, 32],
    [63, 64],
  ])("separates %i factors in %i runs", async (count, runs) => {
    const names = Array.from({ length: count }, (_, i) => String(i + 1));
    const anova = await orthogonalArrayAnova(
      names,
      metric((on) => names.reduce((sum, name) => sum + name * on(name), 0)),
    );
    expect(anova.runs).toHaveLength(runs);
    for (const { name, effect } of anova.factors) expect(effect).toBeCloseTo(Number(name), 10);
  });

  test("pools a small factor, and warns when factors interact", async () => {
    const anova = await orthogonalArrayAnova(
      ["a", "b", "c"],
      metric((on) => 4 * on("a") * on("b") + 0.5 * on("c")),
    );
    // S is 8 for each of a, b and their interaction, and 0.5 for c, which joins the four spare columns.
    expect(anova.errorVariance).toBeCloseTo(8.5 / 5, 12);
    expect(sharesOf(anova)).toEqual(closeTo({ a: 6.3 / 24.5, b: 6.3 / 24.5, c: 0 }, 12));
    expect(anova.factors.at(-1).pooled).toBe(true);
    expect(anova.warnings[0]).toContain("the factors interact");
  });

  test("refuses an array that is too small, and a metric that is NaN", async () => {
    await expect(orthogonalArrayAnova([..."abcd"], () => 1, { runs: 4 })).rejects.toThrow("8, 16, 32, 64");
    await expect(orthogonalArrayAnova([..."ab"], () => NaN)).rejects.toThrow("is NaN");
  });

  test("ranks a problem's variables, whatever their order", async () => {
    const rank = (names) =>
      rankUncertainties(standard("6 - 3*a - 2*b - c - 0.5*d - 0.2*f", [...names]), { method: "form" });
    const anova = await rank("abcdf");
    expect(anova.factors.slice(0, 2).map(({ name }) => name)).toEqual(["a", "b"]);
    expect(await rank("dfbca")).toEqual(anova);
  });
});

describe("Sobol' indices", () => {
  const angle = uniform({ min: -Math.PI, max: Math.PI });
  const ishigami = {
    variables: { a: angle, b: angle, c: angle },
    limitState: "sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)",
  };

  test("match the closed form for Ishigami's function, within their own errors", async () => {
    const [a, b, ac] = [(1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2, 49 / 8, (0.01 * Math.PI ** 8 * 8) / 225];
    const { of } = await sobolIndices(ishigami);
    for (const [name, first, total] of [
      ["a", a, a + ac],
      ["b", b, b],
      ["c", 0, ac],
    ]) {
      expect(Math.abs(of[name].first - first / (a + b + ac))).toBeLessThan(3.5 * of[name].firstError);
      expect(Math.abs(of[name].total - total / (a + b + ac))).toBeLessThan(3.5 * of[name].totalError);
      expect(Math.max(of[name].firstError, of[name].totalError)).toBeLessThan(0.006);
    }
  });

  test("are said to be rough where a heavy tail makes them so", async () => {
    expect((await sobolIndices(standard("exp(4 * x) + exp(4 * y)"))).warnings[0]).toContain("rough");
  });

  test("take correlated variables only as a group", async () => {
    const problem = {
      variables: { a: N(), b: N(), c: N() },
      correlation: [["a", "b", 0.5]],
      limitState: "a + b + c",
    };
    await expect(sobolIndices(problem)).rejects.toThrow("put the two in one group");
    const { of } = await sobolIndices(problem, { groups: { pair: ["a", "b"] }, samples: 20_000 });
    expect(column(of, "first")).toEqual(closeTo({ pair: 0.75, c: 0.25 }, 1));
  });
});

test("a ranking by β has no run that ignores everything, or is refused", async () => {
  const options = { metric: "beta", method: "form" };
  const { runs } = await rankUncertainties(standard("9 - 2*a - 2*b - c - d", ["a", "b", "c", "d"]), options);
  expect(runs.map(({ ignored }) => ignored.length)).not.toContain(4);
  await expect(rankUncertainties(linear(9), options)).rejects.toThrow(/metric is beta.* Use pf/);
});
