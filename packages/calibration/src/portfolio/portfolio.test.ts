import { InputError } from "@shinrai/prob";
import { expect, test } from "vitest";
import { calibratePortfolio, chooseByFractile, hindcast, separatedFactors } from "../index.ts";
import { betaOf, functionCases, problemCases, SHARES, WEIGHTS } from "./members.fixture.ts";

const factors = { dead: 1.2, R: {}, live: {} };
const oldCode = { safetyFactor: 2 };
const sizeFor = ({ R, live }, a) => (1.2 * a + live * (1 - a)) / R;
const weighted = (f) => SHARES.reduce((sum, a, i) => sum + WEIGHTS[i] * f(a), 0) / 9;

test("hindcasting designs each case just to the old code, and its mean β becomes the target", async () => {
  const { cases, beta } = await hindcast(functionCases(), { oldCode });
  expect(cases.map(({ size }) => size)).toEqual(SHARES.map(() => expect.closeTo(2, 6)));
  expect(beta).toMatchObject({ mean: expect.closeTo(3.42793, 5), min: expect.closeTo(2.76712, 5) });
  expect((await calibratePortfolio(functionCases(), { oldCode, factors })).targetBeta).toBe(beta.mean);
});

test.each([
  [1, 0.76945, 1.61645],
  [10, 0.75286, 1.61146],
])("least squares with a penalty of %i finds SciPy's factors", async (penalty, R, live) => {
  const result = await calibratePortfolio(functionCases(), { factors, targetBeta: 3, penalty });
  expect(result.factors).toEqual({ dead: 1.2, R: expect.closeTo(R, 3), live: expect.closeTo(live, 3) });
  expect(result).toMatchObject({ before: null, identifiability: { identifiable: true }, warnings: [] });
});

test("β, the material and the rounded factors are those of the designs", async () => {
  const result = await calibratePortfolio(functionCases({ material: (z) => z * z }), {
    factors,
    oldCode,
    targetBeta: 3,
  });
  expect(result.rounded.factors).toEqual({ dead: 1.2, R: 0.75, live: 1.6 });
  for (const designs of [result.after, result.rounded]) {
    expect(designs.cases.map(({ beta }) => beta)).toEqual(
      SHARES.map((a) => expect.closeTo(betaOf(sizeFor(designs.factors, a), a), 5)),
    );
    expect(designs.materialChange).toBeCloseTo(weighted((a) => sizeFor(designs.factors, a) ** 2) / 4 - 1, 5);
  }
  expect(result.after.beta.sd).toBeLessThan(result.before.beta.sd / 2);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test("reliability problems give the same factors as their closed form", async () => {
  const { factors: found, after } = await calibratePortfolio(problemCases(), { factors, targetBeta: 3 });
  expect(Math.abs(found.R - 0.76945)).toBeLessThan(0.015);
  for (const [i, { size, beta }] of after.cases.entries())
    expect(Math.abs(beta - betaOf(size, SHARES[i]))).toBeLessThan(0.04);
});

test("with every factor free only the ratios are found, and the result says so", async () => {
  const {
    factors: found,
    identifiability,
    warnings,
  } = await calibratePortfolio(functionCases(), {
    factors: { dead: {}, R: {}, live: {} },
    targetBeta: 3,
  });
  expect(found.live / found.dead).toBeCloseTo(1.61645 / 1.2, 3);
  expect(identifiability.identifiable).toBe(false);
  expect(Object.values(identifiability.directions[0].change)).toEqual(
    [1, 1, 1].map((one) => expect.closeTo(one, 6)),
  );
  expect(warnings[0]).toMatch(/only their ratios matter/);
});

test("one mix of loads cannot tell two factors apart", async () => {
  const { after, warnings } = await calibratePortfolio(functionCases().slice(2, 3), {
    factors,
    targetBeta: 3,
  });
  expect(after.beta.mean).toBeCloseTo(3, 3);
  expect(warnings[0]).toMatch(/not identifiable: other values of R and live/);
});

test("a factor stops at its limit, and the other makes up for it", async () => {
  const limited = await calibratePortfolio(functionCases(), {
    factors: { ...factors, live: { max: 1.4 } },
    targetBeta: 3,
  });
  const fixed = await calibratePortfolio(functionCases(), {
    factors: { ...factors, live: 1.4 },
    targetBeta: 3,
  });
  expect(limited.factors).toEqual({ ...fixed.factors, R: expect.closeTo(fixed.factors.R, 3) });
  expect(limited.warnings.join()).toMatch(/live stopped at a limit/);
});

test("a size may be a load that is carried, so that less is safer", async () => {
  const cases = functionCases().map((one) => ({
    ...one,
    terms: (q) => one.terms(1 / q),
    beta: (q) => one.beta(1 / q),
  }));
  expect((await calibratePortfolio(cases, { factors, targetBeta: 3 })).factors.R).toBeCloseTo(0.76945, 3);
});

test("a least size governs where the check would allow less", async () => {
  const { cases } = await hindcast(functionCases({ sizes: { min: 2.5, start: 4 } }), { oldCode });
  expect(cases[0]).toMatchObject({ size: 2.5, utilisation: expect.closeTo(0.8, 9) });
});

test("the search gets away from a start at which every case has its least size", async () => {
  const result = await calibratePortfolio(functionCases({ sizes: { min: 1.4 } }), { factors, targetBeta: 3 });
  expect(result.factors.R).toBeCloseTo(0.76945, 3);
});

test("design steps back from sizes that a model refuses, and takes the safe side of a jump", async () => {
  const terms = (z) => {
    if (z > 3.2) throw new InputError(["z"], "is too large.");
    return { resistances: { R: z < 3 ? 0.1 * z : z }, loads: { S: 1 } };
  };
  const { cases } = await hindcast([{ name: "pile", terms, beta: (z) => z }], { oldCode });
  expect(cases[0].size).toBeGreaterThanOrEqual(3);
  expect(cases[0].size).toBeCloseTo(3, 6);
});

const list = [1.2, 1.4, 1.5, 1.65, 1.8, 2, 2.2, 2.5, 3];
const listedBeta = (found, a) => betaOf(list.find((z) => z >= sizeFor(found, a) - 1e-12) ?? 3, a);

test("with listed sizes least squares does as well as trying every factor", async () => {
  const { after, factors: found } = await calibratePortfolio(
    functionCases({ sizes: { list: list.toReversed() } }),
    { factors, targetBeta: 3 },
  );
  let least = Infinity;
  for (let R = 50; R <= 110; R++)
    for (let live = 100; live <= 250; live++)
      least = Math.min(
        least,
        weighted((a) => (listedBeta({ R: R / 100, live: live / 100 }, a) - 3) ** 2),
      );
  expect(after.misfit).toBeCloseTo(least, 9);
  expect(after.cases.map(({ beta }) => beta)).toEqual(SHARES.map((a) => listedBeta(found, a)));
});

test("the fractile rule picks the steel pier paper's case D from its printed moments, tied with H and I", () => {
  const printed = [
    [2.95, 0.7],
    [3.05, 1],
    [3.16, 0.6],
    [2.77, 0.4],
    [2.79, 0.5],
    [2.83, 0.7],
    [2.72, 0.5],
    [2.77, 0.4],
    [2.77, 0.4],
  ];
  const candidates = printed.map(([mean, sd], i) => ({
    name: "ABCDEFGHI"[i],
    factors: { resistance: [0.8, 0.9, 1][Math.floor(i / 3)], load: [2.1, 2.2, 2.3][i % 3] },
    mean,
    sd,
  }));
  const start = separatedFactors({ resistance: 0.1, load: 0.485 }, 2.2);
  expect(start).toEqual({ resistance: expect.closeTo(0.848, 3), load: expect.closeTo(2.226, 3) });
  const { ties } = chooseByFractile(candidates, { targetBeta: 2.2, start });
  expect(ties.map(({ name }) => name)).toEqual(["D", "H", "I"]);
  expect(ties[0].fractile).toBeCloseTo(2.26, 2);
});

test.each([
  ["listed", { list }, listedBeta, 9],
  ["continuous", {}, (found, a) => betaOf(sizeFor(found, a), a), 2],
])("the fractile rule on %s sizes takes the least mean that passes", async (_, sizes, betaUnder, digits) => {
  const grids = { dead: 1.2, R: { grid: [0.7, 0.75, 0.8] }, live: { grid: [1.5, 1.55, 1.6, 1.7] } };
  const { grid, after } = await calibratePortfolio(functionCases({ sizes }), {
    factors: grids,
    targetBeta: 3,
    rule: "fractile",
  });
  const truth = grid.candidates.map(({ factors: tried }) => {
    const mean = weighted((a) => betaUnder(tried, a));
    return { mean, sd: Math.sqrt(weighted((a) => (betaUnder(tried, a) - mean) ** 2)) };
  });
  expect(grid.candidates).toMatchObject(
    truth.map(({ mean, sd }) => ({ mean: expect.closeTo(mean, digits), sd: expect.closeTo(sd, digits) })),
  );
  const passing = truth.filter(({ mean, sd }) => mean - 1.28155 * sd > 3).map(({ mean }) => mean);
  expect(after.beta.mean).toBeCloseTo(Math.min(...passing), 5);
  expect(grid.ties[0].factors).toEqual(after.factors);
});

test("a grid in which nothing passes says how near it came", async () => {
  const options = {
    factors: { ...factors, R: { grid: [1] }, live: { grid: [1.2] } },
    targetBeta: 3,
    rule: "fractile",
  };
  await expect(calibratePortfolio(functionCases(), options)).rejects.toThrow(
    /the best, dead = 1.2, R = 1, live = 1.2, reach/,
  );
});

test("a case that holds the fractile down for want of a size is named", async () => {
  const cases = [...functionCases(), { ...functionCases()[0], name: "thin", sizes: { list: [1.1] } }];
  const options = { factors: { R: { grid: [0.5] } }, targetBeta: 3, rule: "fractile" };
  await expect(calibratePortfolio(cases, options)).rejects.toThrow(/no size is enough for thin/);
});

test("cases that cannot be designed or analysed are named and stay in the list", async () => {
  const [one] = functionCases();
  const cases = [
    ...functionCases(),
    { ...one, name: "too small", sizes: { max: 1.1 } },
    { ...one, name: "short list", sizes: { list: [1, 1.1] }, weight: 0 },
    { ...one, name: "no β", beta: () => NaN },
    { ...one, name: "no terms", terms: () => ({ resistances: { R: NaN }, loads: { dead: 1 } }) },
  ];
  const {
    before,
    after,
    factors: found,
    warnings,
  } = await calibratePortfolio(cases, { factors, oldCode, targetBeta: 3 });
  for (const designs of [before, after])
    expect(designs.failed).toEqual(["too small", "short list", "no β", "no terms"]);
  expect(after.cases[5]).toMatchObject({
    beta: null,
    failure: expect.stringMatching(/No size .* meets the check/),
  });
  expect(found.R).toBeCloseTo(0.76945, 3);
  expect(warnings.join()).toMatch(/no β for too small, short list, no β and no terms \(25% of the weight\)/);
});

test.each([
  [{ factors: { Live: {} }, targetBeta: 3 }, /factors.Live.*"live"/],
  [{ factors }, /targetBeta is missing/],
  [{ factors: { R: { terms: ["R", "dead"] } }, targetBeta: 3 }, /both a resistance and a load/],
  [{ factors, oldCode: { factors: { wind: 1 } } }, /oldCode.factors.wind/],
  [{ factors, oldCode, penalti: 2 }, /"penalty"/],
])("the options %j are refused", async (options, message) => {
  await expect(calibratePortfolio(functionCases(), options)).rejects.toThrow(message);
});

test("progress is reported, and an abort stops the run", async () => {
  const controller = new AbortController();
  const stages = [];
  const onProgress = ({ stage }) => (stages.push(stage), stage.includes("new") && controller.abort());
  await expect(
    calibratePortfolio(functionCases(), { factors, oldCode, onProgress, signal: controller.signal }),
  ).rejects.toMatchObject({ name: "AbortError" });
  expect(stages).toContain("designing to the old code");
  expect(stages).not.toContain("designing to the rounded factors");
});

test("the analyses of a case do not grow with the size of the portfolio", async () => {
  const perCase = async (count) => {
    let calls = 0;
    const cases = Array.from({ length: count }, (_, i) => {
      const one = functionCases()[i % 5];
      return { ...one, name: `case ${i}`, beta: (z) => (calls++, one.beta(z)) };
    });
    await calibratePortfolio(cases, { factors, oldCode });
    return calls / count;
  };
  expect(await perCase(1000)).toBeLessThanOrEqual(Math.min(await perCase(250), 7));
});

test("of factors that fit alike, those are taken that leave no case without a listed size", async () => {
  const cases = functionCases({ sizes: { list: [1.6, 2] } });
  const { after } = await calibratePortfolio(cases, { factors, targetBeta: 3.6 });
  expect(after.failed).toEqual([]);
});
