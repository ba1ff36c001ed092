import { steelPortal, type SteelPortalInputs, steelPortalOfFrame } from "@shinrai/seismic/steel-pier";
import { type ModelEntry, optional, output, quantity } from "./model-entry.ts";

export const steelPortalModel: ModelEntry<SteelPortalInputs> = {
  type: "steelPortal",
  description: "Stress and local buckling strength of the box columns of a steel portal-frame pier.",
  source:
    "First-order plane frame with fixed feet. Plate strength σy·min(1, 0.5/R²), after JRA; check it against your copy.",
  inputs: {
    height: quantity("m", "From the feet to the beam's axis."),
    width: quantity("m", "Between the columns' axes."),
    columnWidth: quantity("m", "The outer side of a column's square box."),
    thickness: quantity("m", "Of the columns' plates."),
    panels: optional("", "The panels into which stiffeners divide each plate. Default 4."),
    beamWidth: optional("m", "The outer side of the beam's square box. Default: columnWidth."),
    beamThickness: optional("m", "Of the beam's plates. Default: thickness."),
    deckWeight: quantity("kN", "As two equal loads on the beam."),
    loadSpacing: optional("m", "Between the two loads. Default 10.8, or 5.4 on a frame no wider than that."),
    acceleration: quantity("gal", "The deck's lateral acceleration."),
    outOfPlane: optional("", "Bending stress out of the frame's plane, as a share of that in it. Default 1."),
    yieldStress: optional("kPa", "σy. Default 300,000."),
    modulus: optional("kPa", "E. Default 2e8."),
    poissonRatio: optional("", "ν. Default 0.3."),
    bucklingCoefficient: optional("", "k. Default 4."),
  },
  outputs: {
    strength: output("kPa", "The stress at which a column's plate buckles or yields."),
    stress: output("kPa", "The largest compression at a column's top or foot."),
    topStress: output("kPa", "The largest at the tops."),
    footStress: output("kPa", "The largest at the feet."),
    axialForce: output("kN", "The compression where the stress is largest."),
    moment: output("kN·m", "The moment there."),
    slenderness: output("", "R, the plate's slenderness."),
    sway: output("m", "The beam's sideways movement."),
    steelVolume: output("m³", "Of the columns and the beam, without stiffeners."),
  },
  cost: 2,
  evaluate: steelPortal,
  staged: { varying: ["acceleration", "yieldStress"], prepare: steelPortalOfFrame },
};
