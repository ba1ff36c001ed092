import * as geotech from "@shinrai/geotech";
import { choice, listOf, type ModelEntry, optional, output, quantity } from "./model-entry.ts";

const point = { x: quantity("m", "Across."), y: quantity("m", "Upward.") };

export const circleInputs = {
  centreX: optional(
    "m",
    "With centreY and radius, the circle to check. Without them each sample searches, thousands of times more slowly.",
  ),
  centreY: optional("m", "Upward."),
  radius: optional("m", "Of that circle."),
};

export const circleOutputs = {
  safetyFactor: output("", "Resisting over driving moment."),
  resistingMoment: output("kN·m/m", "About the circle's centre."),
  soilMoment: output("kN·m/m", "The soil's part of it."),
  reinforcementMoment: output("kN·m/m", "The reinforcement's part."),
  drivingMoment: output("kN·m/m", "About the circle's centre."),
  centreX: output("m", "Of the circle."),
  centreY: output("m", "Of the circle."),
  radius: output("m", "Of the circle."),
};

export const BISHOP =
  "Bishop's simplified method of slices (1955), with the reinforcement that the circle cuts.";

export const circularSlip: ModelEntry<geotech.Slope & Partial<geotech.Circle> & geotech.CircleSearch> = {
  type: "circularSlip",
  description: "A slope's stability on a given circle, or on the worst that a search finds.",
  source: BISHOP,
  inputs: {
    surface: listOf(point, "The ground surface, from left to right."),
    layers: listOf(
      {
        bottomLevel: quantity("m", "The y of its underside."),
        unitWeight: quantity("kN/m³", "γ, water included."),
        frictionAngle: quantity("°", "φ."),
        cohesion: optional("kPa", "c. Default 0."),
      },
      "Level layers from the top down; under the last is firm ground.",
    ),
    surcharges: listOf(
      { from: quantity("m", "x."), to: quantity("m", "x."), pressure: quantity("kPa", "On the surface.") },
      "Pressures on the surface.",
    ).optional(),
    lineLoads: listOf(
      { x: point.x, load: quantity("kN/m", "Downward.") },
      "Loads on the surface.",
    ).optional(),
    reinforcement: listOf(
      {
        level: quantity("m", "Its y."),
        from: quantity("m", "The x of its left end."),
        to: quantity("m", "The x of its right end."),
        strength: quantity("kN/m", "In tension."),
        grip: quantity("kN/m²", "Pull-out resistance per metre of anchorage."),
        connection: optional("kN/m", "What its sliding end holds with no anchorage. Default: its strength."),
      },
      "Level sheets.",
    ).optional(),
    waterLevel: optional("m", "The y of a level water table."),
    waterTable: listOf(point, "A water table of any shape, in place of waterLevel.").optional(),
    porePressure: choice(
      ["hydrostatic", "seepage"],
      "Under a sloping water table. Default hydrostatic.",
    ).optional(),
    seismicCoefficient: optional("", "kh. Default 0."),
    ...circleInputs,
    leftFrom: optional("m", "The search lets circles leave the ground on the left from this x."),
    leftTo: optional("m", "To this x."),
    rightFrom: optional("m", "The same on the right."),
    rightTo: optional("m", "The same on the right."),
    leastChord: optional("m", "The least distance between a searched circle's ends."),
    divisions: optional("", "Trial points for each end. Default 12."),
  },
  outputs: circleOutputs,
  cost: 300,
  evaluate: (inputs, warn) =>
    (inputs.centreX ?? inputs.centreY ?? inputs.radius) === undefined
      ? geotech.criticalCircle(inputs, warn)
      : geotech.circularSlip(inputs as geotech.Slope & geotech.Circle, warn),
};
