import { type FootingInputs, footingOfGeometry, JRA_FOOTING } from "@shinrai/geotech";
import { closedForm } from "./closed-form.ts";
import { coefficientsOf, type ModelEntry, optional, quantity } from "./model-entry.ts";

export const footingModel: ModelEntry<FootingInputs> = {
  type: "footing",
  description: "Bearing capacity and sliding resistance of a shallow rectangular footing.",
  source:
    "R = Ae·(α·κ·c·Nc·Sc + κ·q·Nq·Sq + ½·γ·β·Be·Nγ·Sγ), after JRA (2012) with its size effect; inclination factors by Meyerhof (1963).",
  inputs: {
    width: quantity("m", "B."),
    length: optional("m", "L. Default: the width."),
    depth: quantity("m", "Df, the base's depth below the ground surface."),
    unitWeight: quantity("kN/m³", "γ above the water table."),
    saturatedUnitWeight: quantity(
      "kN/m³",
      "γ below the water table, water included. Default: unitWeight.",
    ).optional(),
    waterDepth: optional("m", "The water table's depth. Default: too deep to matter."),
    frictionAngle: quantity("°", "φ, from 0 to 60."),
    cohesion: optional("kPa", "c. Default 0."),
    eccentricity: optional("m", "The load's offset along the width, M/V. Default 0."),
    lengthEccentricity: optional("m", "The same along the length. Default 0."),
    verticalLoad: quantity(
      "kN",
      "V on the base, less buoyancy; for sliding and an inclined load.",
    ).optional(),
    horizontalLoad: optional("kN", "H. Default 0."),
    baseFriction: optional("", "tan φB between base and ground. Default tan(⅔φ)."),
    baseAdhesion: optional("kPa", "cB between base and ground. Default 0."),
    coefficients: coefficientsOf(JRA_FOOTING),
  },
  outputs: {
    capacity: { unit: "kN", description: "Ultimate vertical load." },
    slidingResistance: { unit: "kN", description: "cB·Ae + V·tan φB.", needs: "verticalLoad" },
    effectiveArea: { unit: "m²", description: "Ae, the part of the base centred on the load." },
  },
  ...closedForm((mechanics) => mechanics.footing),
  staged: {
    varying: ["frictionAngle", "cohesion", "verticalLoad", "horizontalLoad", "baseFriction", "baseAdhesion"],
    prepare: footingOfGeometry,
  },
};
