import * as geotech from "@shinrai/geotech";
import { closedForm } from "./closed-form.ts";
import { choice, cite, coefficientsOf, type ModelEntry, optional, output, quantity } from "./model-entry.ts";

const { E1_CORRELATIONS } = geotech;
type InputsOf<Mechanics extends (inputs: never) => object> = Parameters<Mechanics>[0];

const e1 = output("kPa", "E1, the secant modulus at 1% strain.");
const measured = { modulus: output("kPa", "The modulus at the test's own strain."), e1 };
const SOFTENING = `E1 = E·(ε/0.01)^½. ${cite(E1_CORRELATIONS.sand)}`;

export const e1FromN: ModelEntry<geotech.E1FromNInputs> = {
  type: "e1FromN",
  description: "The deformation modulus E1 from the SPT's N.",
  source: `E1 = b₀·N^b₁·z^b₂. ${cite(E1_CORRELATIONS.sand)}`,
  inputs: {
    n: quantity("", "The SPT's N."),
    depth: optional("m", "z; needed by the correlations that use it."),
    soil: choice(["clay", "sand", "gravel"], "Picks the correlation.").optional(),
    correlation: choice(
      Object.keys(E1_CORRELATIONS) as [string],
      "Names the correlation, in place of soil.",
    ).optional(),
    coefficients: coefficientsOf(E1_CORRELATIONS.sand),
  },
  outputs: {
    e1: output("kPa", "E1, before the bias: multiply it by a variable for the model error."),
    bias: output("", "The mean of measured / predicted."),
    cov: output("", "Its COV."),
  },
  ...closedForm((mechanics) => mechanics.e1FromN),
};

export const e1FromModulus: ModelEntry<InputsOf<typeof geotech.e1FromModulus>> = {
  type: "e1FromModulus",
  description: "E1 from a modulus measured at a known strain.",
  source: SOFTENING,
  inputs: {
    modulus: quantity("kPa", "The measured secant modulus."),
    strain: quantity("", "Its strain: a ratio, not %."),
  },
  outputs: { e1 },
  ...closedForm((mechanics) => mechanics.e1FromModulus),
};

export const e1FromCompressionTest: ModelEntry<InputsOf<typeof geotech.e1FromCompressionTest>> = {
  type: "e1FromCompressionTest",
  description: "E1 from a triaxial or unconfined compression test.",
  source: `E = deviator stress / axial strain; ${SOFTENING}`,
  inputs: {
    deviatorStress: quantity("kPa", "At that strain."),
    axialStrain: quantity("", "A ratio, not %."),
  },
  outputs: measured,
  ...closedForm((mechanics) => mechanics.e1FromCompressionTest),
};

export const e1FromPressuremeter: ModelEntry<InputsOf<typeof geotech.e1FromPressuremeter>> = {
  type: "e1FromPressuremeter",
  description: "E1 from a pressuremeter test.",
  source: `E = 1.5·p/εc; ${SOFTENING}`,
  inputs: {
    pressure: quantity("kPa", "p."),
    cavityStrain: quantity("", "εc, the wall's movement over the radius."),
  },
  outputs: measured,
  ...closedForm((mechanics) => mechanics.e1FromPressuremeter),
};

export const e1FromPsLogging: ModelEntry<geotech.PsLoggingInputs> = {
  type: "e1FromPsLogging",
  description: "E1 from the velocities of PS logging.",
  source: `E = 2(1 + ν)·ρ·Vs², with ν from Vs/Vp; ${SOFTENING}`,
  inputs: {
    density: quantity("t/m³", "ρ."),
    shearWaveVelocity: quantity("m/s", "Vs."),
    pressureWaveVelocity: quantity("m/s", "Vp."),
    strain: optional("", "The waves' strain, a ratio. Default 1e-5, an assumption."),
  },
  outputs: { ...measured, shearModulus: output("kPa", "G."), poissonRatio: output("", "ν.") },
  ...closedForm((mechanics) => mechanics.e1FromPsLogging),
};

export const frictionAngleFromCpt: ModelEntry<geotech.CptInputs> = {
  type: "frictionAngleFromCpt",
  description: "A sand's friction angle from a CPT.",
  source: `φ = 17.6 + 11·log₁₀[(qc/pa)/√(σ′v/pa)]. ${cite(geotech.CPT_FRICTION_ANGLE)}`,
  inputs: {
    coneResistance: quantity("MPa", "qc."),
    effectiveStress: quantity("kPa", "σ′v."),
    coefficients: coefficientsOf(geotech.CPT_FRICTION_ANGLE),
  },
  outputs: {
    frictionAngle: output("°", "φ: add a variable for the correlation's error."),
    sd: output("°", "The sd of that error."),
  },
  ...closedForm((mechanics) => mechanics.frictionAngleFromCpt),
};
