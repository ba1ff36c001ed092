import { footing, type FootingInputs, footingOfGeometry } from "@shinrai/geotech";
import { type ModelEntry, quantity } from "./model-entry.ts";

export const footingModel: ModelEntry<FootingInputs> = {
  type: "footing",
  description: "Bearing capacity and sliding resistance of a shallow rectangular footing.",
  source:
    "R = Ae·(α·κ·c·Nc·Sc + κ·q·Nq·Sq + ½·γ·β·Be·Nγ·Sγ), after JRA (2012) with its size effect; inclination factors by Meyerhof (1963).",
  inputs: {
    width: quantity("m", "B."),
    length: quantity("m", "L. Default: the width.").optional(),
    depth: quantity("m", "Df, the base's depth below the ground surface."),
    unitWeight: quantity("kN/m³", "γ above the water table."),
    saturatedUnitWeight: quantity(
      "kN/m³",
      "γ below the water table, water included. Default: unitWeight.",
    ).optional(),
    waterDepth: quantity("m", "The water table's depth. Default: too deep to matter.").optional(),
    frictionAngle: quantity("°", "φ, from 0 to 60."),
    cohesion: quantity("kPa", "c. Default 0.").optional(),
    eccentricity: quantity("m", "The load's offset along the width, M/V. Default 0.").optional(),
    lengthEccentricity: quantity("m", "The same along the length. Default 0.").optional(),
    verticalLoad: quantity(
      "kN",
      "V on the base, less buoyancy; for sliding and an inclined load.",
    ).optional(),
    horizontalLoad: quantity("kN", "H. Default 0.").optional(),
    baseFriction: quantity("", "tan φB between base and ground. Default tan(⅔φ).").optional(),
    baseAdhesion: quantity("kPa", "cB between base and ground. Default 0.").optional(),
  },
  outputs: {
    capacity: { unit: "kN", description: "Ultimate vertical load." },
    slidingResistance: { unit: "kN", description: "cB·Ae + V·tan φB.", needs: "verticalLoad" },
    effectiveArea: { unit: "m²", description: "Ae, the part of the base centred on the load." },
  },
  evaluate: footing,
  staged: {
    varying: ["frictionAngle", "cohesion", "verticalLoad", "horizontalLoad", "baseFriction", "baseAdhesion"],
    prepare: footingOfGeometry,
  },
};
