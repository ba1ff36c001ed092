import { circularSlip, leastWallStrength, reinforcedWall, twoWedgeThrust } from "@shinrai/geotech";
import { figures } from "./compare.mjs";

const FILL = { unitWeight: 20, surcharge: 10, frictionAngle: 35 };

function thrusts() {
  const ratios = [
    [0, 0],
    [2 / 3, 2 / 3],
    [1, 2 / 3],
  ];
  return {
    title: "Two-wedge thrust",
    about: "A 5 m wall with γ = 20 kN/m³, φ = 35° and a 10 kPa surcharge, in kN/m.",
    figures: figures(
      ["φb = φf = 0, which is Rankine's", "both ⅔φ, which is Coulomb's", "φb = φ and φf = ⅔φ"],
      ratios.map(
        ([backFrictionRatio, facingFrictionRatio]) =>
          twoWedgeThrust({ ...FILL, height: 5, boundary: 1.75, backFrictionRatio, facingFrictionRatio })
            .thrust,
      ),
      { recomputed: "81.297 73.323 73.377" },
    ),
  };
}

function papersWalls() {
  const walls = [
    [5, 30],
    [7, 42],
    [10, 55],
  ].map(([height, strength]) => ({
    found: reinforcedWall({ ...FILL, designFrictionAngle: 35, height, strength }),
    needed: leastWallStrength({ ...FILL, designFrictionAngle: 35, height }).strength,
    height,
  }));
  const each = (name, value, others) =>
    figures(
      walls.map(({ height }) => `${name}, H = ${height} m`),
      walls.map(value),
      others,
    );
  const why =
    "The paper's drawings are not at hand, so the soil and the layout are assumed, and not tuned. This layout falls short of Fs = 2 in sliding, which the paper's does not.";
  return {
    title: "The wall paper's walls",
    about:
      "The same soil, with Ta = 30, 42 and 55 kN/m under permanent load. The paper's moments are its means, and ours are at the mean inputs.",
    figures: [
      ...each("overturning Fs", ({ found }) => found.overturningSafetyFactor, {
        published: "2.048 2.048 2.018",
        recomputed: "2.125 2.108 2.083",
        within: 0.002,
        why,
      }),
      ...each("sliding Fs", ({ found }) => found.slidingSafetyFactor, {
        published: "2.453 2.453 2.336",
        recomputed: "1.763 1.963 1.896",
        within: 0.002,
        why,
      }),
      ...each("least Ta for Fs = 2 in both, kN/m", ({ needed }) => needed, {
        published: "30.0 42.0 55.0",
        why,
      }),
      ...each("resisting moment, kN·m/m", ({ found }) => found.resistingMoment, {
        published: "267.46 638.67 1753.69",
        why,
      }),
      ...each("overturning moment", ({ found }) => found.overturningMoment, {
        published: "130.98 316.98 877.74",
        why,
      }),
      ...each("the facing's moment", ({ found }) => found.facingMoment, { published: "5.51 7.72 11.03" }),
    ],
  };
}

function slips() {
  const slope = (cohesion) => ({
    surface: [
      [-6, 1],
      [-1, 1],
      [0, 0],
      [6, 0],
    ].map(([x, y]) => ({ x, y })),
    layers: [
      { bottomLevel: 0.5, unitWeight: 20, frictionAngle: 35 },
      { bottomLevel: 0, unitWeight: 20, frictionAngle: 35, cohesion },
      { bottomLevel: -4, unitWeight: 18, frictionAngle: 30 },
    ],
    centreX: 0,
    centreY: 2.5,
  });
  const circles = (name, inputs, radii, published) =>
    figures(
      radii.map((radius) => `Fs, ${name}, radius ${radius} m`),
      radii.map((radius) => circularSlip({ ...inputs, radius }).safetyFactor),
      { published, within: 0.01 },
    );
  const loaded = { ...slope(2), surcharges: [{ from: -3.5, to: -1.5, pressure: 20 }] };
  return {
    title: "Bishop's circular slip",
    about: "A 1 m slope at 45°, against the program Slide as quoted in the tests of Jesse Bonanno's pySlope.",
    figures: [
      ...circles("no cohesion", slope(0), [2, 3, 4, 5], "1.272 2.180 3.907 5.736"),
      ...circles("cohesion and a surcharge", loaded, [3, 4, 5], "1.597 2.585 4.266"),
    ],
  };
}

export const walls = () => ({ title: "Walls and slopes", cases: [thrusts(), papersWalls(), slips()] });
