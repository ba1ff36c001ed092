import * as geotech from "@shinrai/geotech";
import { closedForm } from "./closed-form.ts";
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
import { bendingStiffness, diameter, pileMethod } from "./pile-inputs.ts";

const RULE = geotech.AXIAL_SPRING_RULES.driven;
const SOURCE = `The displacement method: a rigid cap on long, elastic piles. ${cite(RULE)}`;

const pile = {
  x: quantity("m", "The head's offset from where the loads act; positive the way H pushes."),
  batter: optional("°", "Its slope from the vertical; positive with the tip towards +x. Default 0."),
  axialFactor: optional("", "Multiplies its Kv. Default 1."),
  lateralFactor: optional("", "Multiplies its K1 to K4. Default 1."),
};

const group = {
  diameter,
  bendingStiffness,
  head: choice(["fixed", "pinned"], "The piles' joint with the cap. Default fixed.").optional(),
  height: optional("m", "The free length between cap and ground. Default 0."),
  length: optional("m", "The length in the ground; with it, piles too short for the method are warned of."),
  kH: quantity("kN/m³", "The coefficient of horizontal subgrade reaction."),
  kV: quantity("kN/m", "One pile's axial spring."),
  verticalLoad: quantity("kN", "V, downward."),
  horizontalLoad: optional("kN", "H, towards +x. Default 0."),
  moment: optional("kN·m", "M; positive when it pushes the piles at +x down. Default 0."),
};

const outputs = {
  maxAxialForce: output("kN", "The largest push on one pile."),
  minAxialForce: output("kN", "The least: negative is a pull."),
  maxShear: output("kN", "The largest at a head."),
  maxHeadMoment: output("kN·m", "The largest at a head."),
  sway: output("m", "Towards +x."),
  settlement: output("m", "Where the loads act."),
  rotation: output("rad", "In the sense of M."),
};

export const pileGroup: ModelEntry<geotech.PileGroupInputs> = {
  type: "pileGroup",
  description: "A pile group that is symmetric about the plane of its loads.",
  source: SOURCE,
  inputs: {
    piles: listOf(
      { ...pile, count: optional("", "How many piles stand at this x. Default 1.") },
      "Each pile, or row of piles.",
    ),
    ...group,
  },
  outputs,
  ...closedForm((mechanics) => mechanics.pileGroup),
  staged: {
    varying: ["kH", "kV", "verticalLoad", "horizontalLoad", "moment"],
    prepare: geotech.pileGroupOfLayout,
  },
  details: (inputs) => ({ forces: geotech.pileGroup(inputs).forces }),
};

export const spatialPileGroup: ModelEntry<geotech.SpatialPileGroupInputs> = {
  type: "spatialPileGroup",
  description: "A pile group of any plan, with loads in both directions and torque.",
  source: SOURCE,
  inputs: {
    piles: listOf(
      {
        ...pile,
        y: quantity("m", "Its offset across."),
        direction: optional("°", "The way its tip is battered, from +x towards +y. Default 0."),
      },
      "Each pile.",
    ),
    ...group,
    horizontalLoadY: optional("kN", "Towards +y. Default 0."),
    momentY: optional("kN·m", "Positive when it pushes the piles at +y down. Default 0."),
    torque: optional("kN·m", "From +x towards +y. Default 0."),
  },
  outputs: {
    ...outputs,
    swayY: output("m", "Towards +y."),
    rotationY: output("rad", "In the sense of momentY."),
    twist: output("rad", "In the sense of the torque."),
  },
  cost: 15,
  ...closedForm((mechanics) => mechanics.spatialPileGroup),
  details: (inputs) => ({ forces: geotech.spatialPileGroup(inputs).forces }),
};

export const axialSpring: ModelEntry<geotech.AxialSpringInputs> = {
  type: "axialSpring",
  description: "The spring along a pile's head, Kv.",
  source: `Kv = a·A·E/L, with a linear in L/D. ${cite(RULE)}`,
  inputs: {
    method: pileMethod,
    diameter,
    length: quantity("m", "L."),
    youngsModulus: quantity("kPa", "E of the pile."),
    sectionArea: optional("m²", "A, of the pile's own material. A bored pile's defaults to πD²/4."),
    coefficients: coefficientsOf(RULE),
  },
  outputs: { kV: output("kN/m", "Kv."), factor: output("", "a.") },
  ...closedForm((mechanics) => mechanics.axialSpring),
};
