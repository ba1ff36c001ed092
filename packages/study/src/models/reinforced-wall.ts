import * as geotech from "@shinrai/geotech";
import {
  choice,
  cite,
  coefficientsOf,
  listOf,
  type ModelEntry,
  optional,
  output,
  quantity,
} from "./model-entry.ts";
import { BISHOP, circleInputs, circleOutputs } from "./slope.ts";

const RULES = geotech.RRR_WALL_RULES.permanent;
const TWO_WEDGES = `The two-wedge method, for a rigid vertical facing and a level, dry, cohesionless backfill. ${cite(RULES)}`;

const height = quantity("m", "H.");
const situation = choice(
  ["permanent", "train", "trainAndWind", "earthquake"],
  "Picks the coefficients. Default permanent.",
).optional();
const loading = {
  surcharge: optional("kPa", "q. Default 0."),
  seismicCoefficient: optional("", "kh. Default 0."),
};
const backfill = {
  unitWeight: quantity("kN/m³", "γ of the backfill."),
  frictionAngle: quantity("°", "φ of the backfill."),
  ...loading,
};
const strength = quantity("kN/m", "Ta, each layer's strength before reduction.");

const structure = {
  height,
  designFrictionAngle: optional(
    "°",
    "The φ that the standard layout was designed for: a constant. Give this or layers.",
  ),
  spacing: optional("m", "Between layers of the standard layout. Default 0.3."),
  shortLength: optional("m", "Default max(1.5, 0.35·H)."),
  longEvery: optional("", "Which layers reach the φ line, from the base. Default every 5th; 0 for none."),
  layers: listOf(
    {
      level: quantity("m", "Above the base."),
      length: quantity("m", "From the facing."),
      strengthFactor: optional("", "Multiplies the strength. Default 1."),
    },
    "The reinforcement, in place of the standard layout.",
  ).optional(),
  facingThickness: optional("m", "Default 0.3."),
  facingUnitWeight: optional("kN/m³", "Default 24.5."),
  situation,
  coefficients: coefficientsOf(RULES),
};

const surfaces = {
  boundary: optional("m", "The front block's width. Default: the shortest layer's length."),
  boundaryRule: choice(
    ["fixed", "searched"],
    "searched moves the boundary too, a few hundred times more slowly. Default fixed.",
  ).optional(),
};

const layoutOf = (inputs: geotech.WallStructure) => ({ layers: inputs.layers ?? geotech.wallLayout(inputs) });

export const reinforcedWall: ModelEntry<geotech.WallInputs> = {
  type: "reinforcedWall",
  description:
    "Sliding and overturning of a reinforced-soil wall, each on the worst surface of every sample.",
  source: TWO_WEDGES,
  inputs: {
    ...structure,
    ...backfill,
    strength,
    ...surfaces,
    worstBy: choice(
      ["safetyFactor", "margin"],
      "What makes a surface the worst. Default safetyFactor; margin fails in the same samples and is continuous, for FORM, but its terms are another surface's.",
    ).optional(),
  },
  outputs: {
    slidingSafetyFactor: output("", "Fs in sliding."),
    slidingResistance: output("kN/m", "ΣT."),
    slidingForce: output("kN/m", "Pf's horizontal part, and the facing's inertia."),
    slidingFrontAngle: output("°", "θf of its surface."),
    slidingBackAngle: output("°", "θb of its surface."),
    slidingBoundary: output("m", "The front block's width; 0 for a single plane."),
    overturningSafetyFactor: output("", "Fs in overturning."),
    resistingMoment: output("kN·m/m", "About the toe: the sum of the next three."),
    soilMoment: output("kN·m/m", "Of the vertical parts of Pf and Pb."),
    reinforcementMoment: output("kN·m/m", "Of ΣT."),
    facingMoment: output("kN·m/m", "Of the facing's weight."),
    overturningMoment: output("kN·m/m", "Of Pf's horizontal part, and the facing's inertia."),
    overturningFrontAngle: output("°", "θf of its surface."),
    overturningBackAngle: output("°", "θb of its surface."),
    overturningBoundary: output("m", "The front block's width; 0 for a single plane."),
  },
  cost: 60,
  evaluate: geotech.reinforcedWall,
  staged: {
    varying: ["unitWeight", "frictionAngle", "surcharge", "seismicCoefficient", "strength"],
    prepare: geotech.reinforcedWallOfGeometry,
  },
  details: layoutOf,
};

export const leastWallStrength: ModelEntry<geotech.LeastStrengthInputs> = {
  type: "leastWallStrength",
  description: "The least reinforcement strength with which a wall meets every required safety factor.",
  source: TWO_WEDGES,
  inputs: {
    ...structure,
    ...backfill,
    ...surfaces,
    cases: listOf({ situation, ...loading }, "The load cases. Default: the wall's own.").optional(),
  },
  outputs: { strength: output("kN/m", "Ta; none if no strength is enough.") },
  cost: 5000,
  evaluate(inputs, warn) {
    const found = geotech.leastWallStrength(inputs);
    if (found.strength === null)
      warn?.("no strength of reinforcement meets the required safety factors; lengthen the layers");
    return found;
  },
};

export const wallExternalStability: ModelEntry<geotech.WallExternalInputs> = {
  type: "wallExternalStability",
  description:
    "A reinforced-soil wall's circular slip, under its facing. The origin is the toe, with x into the backfill.",
  source: BISHOP,
  inputs: {
    ...structure,
    ...backfill,
    strength,
    foundationUnitWeight: optional("kN/m³", "Water included. Default: the backfill's."),
    foundationFrictionAngle: optional("°", "Default: the backfill's."),
    foundationCohesion: optional("kPa", "Default 0."),
    foundationDepth: optional("m", "From the base down to firm ground. Default 2·H."),
    waterLevel: optional("m", "The water table's height above the base. Default: none."),
    ...circleInputs,
  },
  outputs: circleOutputs,
  cost: 300,
  evaluate: geotech.wallExternalStability,
  details: layoutOf,
};

export const twoWedgeThrust: ModelEntry<geotech.TwoWedgeThrustInputs> = {
  type: "twoWedgeThrust",
  description:
    "The active thrust on a vertical wall; with equal inclinations, Rankine's, Coulomb's or Mononobe–Okabe's.",
  source: TWO_WEDGES,
  inputs: {
    height,
    ...backfill,
    boundary: quantity("m", "The front block's width."),
    backFrictionRatio: optional("", "φb/φ, between the blocks. Default 1."),
    facingFrictionRatio: optional("", "φf/φ, on the facing. Default ⅔."),
  },
  outputs: {
    thrust: output("kN/m", "The largest Pf."),
    horizontalThrust: output("kN/m", "Its horizontal part."),
    frontAngle: output("°", "θf."),
    backAngle: output("°", "θb."),
  },
  cost: 20,
  evaluate: geotech.twoWedgeThrust,
};
