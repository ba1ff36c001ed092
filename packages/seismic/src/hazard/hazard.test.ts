import { expect, test } from "vitest";
import { annualRisk, hazardCurve, medianAcceleration } from "../index.ts";
import { expectWithin } from "../ratio.fixture.ts";

const attenuation = { ground: "II" };
const exceedance = (hazard, acceleration) =>
  annualRisk({ hazard, fragilities: { any: { median: 1, logSd: 0 } }, levels: [acceleration, 1e6] }).levels[0]
    .exceedance;
const rectangle = [
  [-20, -30],
  [80, -30],
  [80, 50],
  [-20, 50],
];
const range = { min: 5, max: 7, b: 0.9 };

test("Kawashima's law gives 307.66 gal on ground II, 20 km from a magnitude 7", () => {
  expect(medianAcceleration(attenuation, 7, 20)).toBeCloseTo(307.66, 2);
});

test("a characteristic point source is a step without scatter, and lognormal with it", () => {
  const hazard = { attenuation, sources: [{ point: [12, 16], rate: 0.01, magnitude: 7 }] };
  const [first, last] = hazardCurve({ ...hazard, scatter: false }).points.slice(-2);
  expect([first.exceedance, last.exceedance]).toEqual([-Math.expm1(-0.01), 0]);
  expect(last.acceleration).toBeCloseTo(307.66, 2);
  expectWithin(exceedance(hazard, 307.66 * 10 ** 0.448), -Math.expm1(-0.01 * 0.0227501), 1e-3);
  expect(hazardCurve({ ...hazard, truncation: 2 }).points.at(-1).acceleration).toBeCloseTo(
    307.66 * 10 ** 0.448,
    1,
  );
});

test("a point source with Gutenberg and Richter's law follows its closed form", () => {
  const hazard = { attenuation, scatter: false, sources: [{ point: [0, 20], rate: 0.1, magnitude: range }] };
  const rate = (0.1 * (10 ** -0.9 - 10 ** -1.8)) / (1 - 10 ** -1.8);
  expectWithin(exceedance(hazard, medianAcceleration(attenuation, 6, 20)), -Math.expm1(-rate), 1e-4);
});

test("line and area sources agree with SciPy's quadrature", () => {
  const area = { attenuation, sources: [{ area: rectangle, rate: 0.1, magnitude: range }] };
  const line = {
    attenuation,
    sources: [
      {
        line: [
          [10, -20],
          [15, 25],
        ],
        rate: 0.002,
        magnitude: 7.3,
      },
    ],
  };
  expectWithin(exceedance(area, 100), 0.0271008, 1e-3);
  expectWithin(exceedance(area, 300), 0.00189012, 1e-3);
  expectWithin(exceedance(area, 800), 3.66539e-5, 1e-3);
  expectWithin(exceedance(line, 300), 0.00143662, 1e-3);
  expectWithin(exceedance(line, 1000), 8.9294e-5, 1e-3);
});

test.each([
  ["anticlockwise", rectangle, Math.PI * 100],
  ["clockwise", rectangle.toReversed(), Math.PI * 100],
  ["with the site at a corner", rectangle.map(([x, y]) => [x + 20, y + 30]), Math.PI * 25],
])("an area %s has a circle's share of its earthquakes within 10 km", (_, area, circle) => {
  const hazard = { attenuation, scatter: false, sources: [{ area, rate: 0.01, magnitude: 7 }] };
  expectWithin(exceedance(hazard, medianAcceleration(attenuation, 7, 10)), (0.01 * circle) / 8000, 2e-3);
});

test("peaks over threshold give the generalised Pareto return level", () => {
  const peaksOverThreshold = {
    threshold: 11.86,
    scale: 44.43,
    shape: 0.067,
    exceedances: 95,
    recordYears: 396,
  };
  const level = hazardCurve({ peaksOverThreshold }).returnLevels.find(
    ({ returnPeriod }) => returnPeriod === 100,
  );
  expectWithin(level.acceleration, 11.86 + (44.43 / 0.067) * ((3.96 / 95) ** -0.067 - 1), 1e-4);
});

test("a table may be in any order and use return periods", () => {
  const table = [
    { acceleration: 400, returnPeriod: 1000 },
    { acceleration: 100, exceedance: 0.1 },
  ];
  expectWithin(exceedance({ table }, 200), 0.01, 1e-12);
});

test.each([
  [
    {
      table: [
        { acceleration: 1, exceedance: 0.1 },
        { acceleration: 2, exceedance: 0.2 },
      ],
    },
    /table\[1\] has 2 gal exceeded more often/,
  ],
  [
    {
      attenuation,
      sources: [
        {
          area: [
            [0, 0],
            [9, 9],
            [9, 0],
            [0, 7],
          ],
          rate: 1,
          magnitude: 6,
        },
      ],
    },
    /area has edges that cross/,
  ],
  [{ attenuation, sources: [{ rate: 1, magnitude: 6 }] }, /sources\[0\] is incomplete/],
  [{ sources: [] }, /hazard.attenuation is missing/],
  [{ tabel: [] }, /Did you mean "table"/],
])("bad hazard %# is refused by name", (hazard, message) => {
  expect(() => hazardCurve(hazard)).toThrow(message);
});
