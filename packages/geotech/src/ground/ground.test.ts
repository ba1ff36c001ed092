import { expect, test } from "vitest";
import { expectNear, sampled } from "../checks.fixture.ts";
import * as geotech from "../index.ts";

const byName = { ...geotech };
const { e1FromN, jraSubgradeReaction, subgradeReaction } = geotech;

test("a modulus measured at 4% strain is half of E1, by any test", () => {
  expectNear(geotech.e1FromModulus({ modulus: 5000, strain: 0.04 }).e1, 10000);
  expectNear(geotech.e1FromCompressionTest({ deviatorStress: 200, axialStrain: 0.04 }).e1, 10000);
  expectNear(geotech.e1FromPressuremeter({ pressure: 200, cavityStrain: 0.04 }).e1, 15000);
});

test("PS logging with Vp = √3·Vs has ν = ¼ and E = 2.5·ρ·Vs²", () => {
  const waves = { density: 1.8, shearWaveVelocity: 200, pressureWaveVelocity: 200 * Math.sqrt(3) };
  const found = geotech.e1FromPsLogging({ ...waves, strain: 1e-6 });
  expectNear(found.poissonRatio, 0.25);
  expectNear(found.modulus, 180000);
  expectNear(found.e1, 1800);
});

test.each([
  ["clayTriaxial", 4000 * Math.sqrt(8), 1.13, 0.54],
  ["clayPressuremeter", 16000, 1.53, 1.16],
  ["clayUnconfined", 2600 * 8 ** 0.25, 1.24, 0.73],
  ["sand", 2700 * 8 ** 0.75, 1.17, 0.61],
  ["sandWithDepth", 4800 * Math.sqrt(8), 1.15, 0.57],
])("%s at N = 8 and 8 m follows the report's table", (correlation, e1, bias, cov) => {
  const found = e1FromN({ correlation, n: 8, depth: 8 });
  expectNear(found.e1, e1);
  expect(found).toMatchObject({ bias, cov, outOfRange: 0 });
});

test.each([
  [1, 15, 7299, 23080, 32312],
  [2, 16, 10776, 34076, 47706],
  [3, 9, 8993, 28438, 39814],
  [4, 9, 10384, 32838, 45973],
  [5, 11, 13272, 41969, 58757],
])("sand at %i m with N = %i gives the report's E1, E and k", (depth, n, printedE1, printedE, printedK) => {
  const { e1 } = e1FromN({ soil: "sand", n, depth });
  expect(e1).toBeCloseTo(printedE1, 0);
  expect(geotech.modulusAtStrain({ e1, strain: 0.001 }).modulus).toBeCloseTo(printedE, 0);
  // The report rounds a to 0.84, and misprints the third k as 39714.
  const { k, influenceFactor } = geotech.generalSubgradeReaction({ e1, width: 0.6 });
  expectNear((k / influenceFactor) * 0.84, printedK, 2e-5);
});

test("the influence factor is 0.83 for a pile and 1.52 for a square footing", () => {
  const { pile, squareFooting } = geotech.SHAPE_FACTORS.values;
  const a = (shapeFactor) =>
    geotech.generalSubgradeReaction({ e1: 1, width: 1, shapeFactor }).influenceFactor;
  expect(a(pile)).toBeCloseTo(0.83, 2);
  expect(a(squareFooting)).toBeCloseTo(1.52, 2);
});

test("outside its data a correlation still answers, and says so", () => {
  expect(e1FromN({ soil: "clay", n: 25 })).toMatchObject({ e1: 20000, outOfRange: 1 });
  expect(sampled(e1FromN, { soil: "gravel", n: 20, depth: 31 }).heard).toEqual([
    expect.stringContaining("outside"),
  ]);
});

test("the old rules are 700·N and 2800·N", () => {
  expect(geotech.modulusByOldRules({ n: 10 })).toEqual({ pressuremeter: 7000, plate: 28000 });
});

test("the mean E1 is weighted by thickness over four diameters", () => {
  const layers = [
    { bottom: 1, e1: 2000 },
    { bottom: 9, soil: "clay", n: 4 },
  ];
  expect(geotech.meanE1({ layers, diameter: 1 })).toEqual({ e1: 6500, outOfRange: 0 });
  expect(geotech.meanE1({ layers, diameter: 1, headDepth: 6 })).toEqual({ e1: 8000, outOfRange: 1 });
});

test("the report's kH is 2.6·E1/D at 1% of the diameter, and half that at 4%", () => {
  expect(subgradeReaction({ e1: 10000, diameter: 0.5 })).toEqual({ kH: 52000, outOfRange: 0 });
  expect(subgradeReaction({ e1: 10000, diameter: 0.5, displacementRatio: 0.04 })).toEqual({
    kH: 26000,
    outOfRange: 1,
  });
});

test("both laws for kH carry the report's model errors", () => {
  expect([geotech.REPORT_SUBGRADE_REACTION.modelError, geotech.JRA_SUBGRADE_REACTION.modelError]).toEqual([
    { clay: { bias: 1.1, cov: 0.46 }, sand: { bias: 1.09, cov: 0.44 } },
    { clay: { bias: 2.51, cov: 0.94 }, sand: { bias: 0.92, cov: 0.69 } },
  ]);
});

const pier = { diameter: 1.2, bendingStiffness: 2.5e7 * 0.1018 };

test("JRA's kH for the report's pier is 3393.6, and twice that in an earthquake with the same B_H", () => {
  const normal = jraSubgradeReaction({ ...pier, n: 2 });
  expect(normal.loadedWidth).toBeCloseTo(2.9129, 4);
  expect(normal.kH).toBeCloseTo(3393.6, 1);
  expect(jraSubgradeReaction({ ...pier, e0: 5600, situation: "earthquake" })).toEqual({
    ...normal,
    kH: 2 * normal.kH,
  });
});

test("the closed form for B_H satisfies JRA's two equations with other coefficients too", () => {
  const { kH, loadedWidth } = jraSubgradeReaction({
    ...pier,
    e0: 9000,
    coefficients: { alpha: 4, sizeExponent: 0.5 },
  });
  expectNear(kH, ((4 * 9000) / 0.3) * (loadedWidth / 0.3) ** -0.5);
  expectNear(loadedWidth, Math.sqrt(1.2 / ((kH * 1.2) / (4 * pier.bendingStiffness)) ** 0.25));
});

test("in layers, JRA's kH averages E0 over its own 1/β, as SciPy finds", () => {
  const layers = [
    { bottom: 2, n: 2 },
    { bottom: 20, n: 20 },
  ];
  const found = geotech.jraSubgradeReactionInLayers({ ...pier, layers });
  expectNear(found.resistingDepth, 4.342554872);
  expectNear(found.kH, 23855.32142);
});

test("a normalised cone resistance of 100 gives φ = 39.6°", () => {
  const found = geotech.frictionAngleFromCpt({ coneResistance: 5, effectiveStress: 25 });
  expectNear(found.frictionAngle, 39.6);
  expect(found).toMatchObject({ sd: 2.8, outOfRange: 0 });
  expect(geotech.frictionAngleFromCpt({ coneResistance: 20, effectiveStress: 25 }).outOfRange).toBe(1);
});

test.each([
  ["e1FromN", { soil: "clay", n: -1 }, "n is -1; it must be at least 0."],
  ["e1FromN", { soil: "peat", n: 1 }, 'soil is "peat"; it must be one of clay, sand, gravel.'],
  ["e1FromN", { correlation: "sandWithDepth", n: 1 }, "depth is missing"],
  ["e1FromN", { soil: "sand", n: 1, coefficients: { factr: 1 } }, "coefficients.factr is not a coefficient"],
  ["e1FromModulus", { modulus: 1, strain: 2 }, "strain is 2"],
  [
    "meanE1",
    {
      diameter: 1,
      layers: [
        { bottom: 3, e1: 1 },
        { bottom: 2, e1: 1 },
      ],
    },
    "layers[1].bottom is 2",
  ],
  ["meanE1", { diameter: 1, layers: [{ top: 1, bottom: 3, e1: 1 }] }, "layers[0].top is 1"],
  ["meanE1", { diameter: 1, layers: [{ bottom: 3, soil: "rock", n: 50 }] }, "layers[0].e1 is missing"],
  ["frictionAngleFromCpt", { coneResistance: 5000, effectiveStress: 25 }, "coneResistance is 5000"],
])("%s refuses %j", (name, inputs, message) => {
  expect(() => byName[name](inputs)).toThrow(message);
});
