import * as geotech from "@shinrai/geotech";
import { closedForm } from "./closed-form.ts";
import { choice, cite, coefficientsOf, type ModelEntry, output, quantity } from "./model-entry.ts";

const { engineeringNews, gates, hiley, michigan } = geotech.DRIVING_FORMULAS;

const blow = {
  ramWeight: quantity("kN", "W."),
  dropHeight: quantity("m", "h."),
  efficiency: quantity("", "e, the share of W·h that the hammer delivers."),
  set: quantity("m", "s, the advance per blow, in m and not mm."),
};
const impact = {
  ...blow,
  pileWeight: quantity("kN", "Wp, with the helmet."),
  restitution: quantity("", "n, from 0 to 1."),
};
const outputs = {
  capacity: output("kN", "Ultimate."),
  allowable: output("kN", "Over the formula's customary safety factor."),
};

export const michiganFormula: ModelEntry<Parameters<typeof geotech.michiganFormula>[0]> = {
  type: "michiganFormula",
  description: "A driven pile's capacity from its set, by the Michigan formula.",
  source: `R = e·W·h/(s + 2.54 mm)·(W + n²·Wp)/(W + Wp). ${cite(michigan)}`,
  inputs: {
    ...impact,
    form: choice(
      ["plain", "increased"],
      "increased multiplies by 1.25, as some texts do. Default plain.",
    ).optional(),
    coefficients: coefficientsOf(michigan),
  },
  outputs: { ...outputs, multiplier: output("", "1 for the plain form, 1.25 for the increased.") },
  ...closedForm((mechanics) => mechanics.michiganFormula),
};

export const engineeringNewsFormula: ModelEntry<Parameters<typeof geotech.engineeringNewsFormula>[0]> = {
  type: "engineeringNewsFormula",
  description: "A driven pile's capacity from its set, by the Engineering News formula.",
  source: `R = e·W·h/(s + C). ${cite(engineeringNews)}`,
  inputs: {
    ...blow,
    hammer: choice(["drop", "powered"], "C is 25.4 mm for a drop hammer and 2.54 mm for others."),
    coefficients: coefficientsOf(engineeringNews),
  },
  outputs,
  ...closedForm((mechanics) => mechanics.engineeringNewsFormula),
};

export const hileyFormula: ModelEntry<Parameters<typeof geotech.hileyFormula>[0]> = {
  type: "hileyFormula",
  description: "A driven pile's capacity from its set, by Hiley's formula.",
  source: `R = e·W·h/(s + c/2)·(W + n²·Wp)/(W + Wp). ${cite(hiley)}`,
  inputs: {
    ...impact,
    compression: quantity("m", "c, the elastic compression of cap, pile and ground."),
    coefficients: coefficientsOf(hiley),
  },
  outputs,
  ...closedForm((mechanics) => mechanics.hileyFormula),
};

export const gatesFormula: ModelEntry<Parameters<typeof geotech.gatesFormula>[0]> = {
  type: "gatesFormula",
  description: "A driven pile's capacity from its set, by FHWA's Gates formula.",
  source: `R in kips = 1.75·√(energy in ft·lb)·log₁₀(10 × blows per inch) − 100. ${cite(gates)}`,
  inputs: { ...blow, coefficients: coefficientsOf(gates) },
  outputs,
  ...closedForm((mechanics) => mechanics.gatesFormula),
};
