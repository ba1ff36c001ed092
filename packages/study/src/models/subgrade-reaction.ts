import * as geotech from "@shinrai/geotech";
import { InputError } from "@shinrai/prob";
import { closedForm } from "./closed-form.ts";
import {
  choice,
  cite,
  coefficientsOf,
  type ModelEntry,
  optional,
  output,
  quantity,
  type SiteUse,
} from "./model-entry.ts";
import {
  bendingStiffness,
  blowCount,
  diameter,
  headDepth,
  layersOf,
  modelError,
  SOILS,
} from "./pile-inputs.ts";

const { JRA_SUBGRADE_REACTION: JRA, REPORT_SUBGRADE_REACTION: REPORT } = geotech;

/** The ground within this many diameters of its head is what resists a pile's sway. */
const RESISTING_DIAMETERS = 4;

type Swaying = { readonly diameter: number; readonly headDepth?: number; readonly modelError?: number };

/** For a model that rests on one of the two laws for kH. */
export const kHFromSite = (law: typeof JRA | typeof REPORT): SiteUse<Swaying> => ({
  depths: ({ diameter: width, headDepth: head = 0 }) => [head, head + RESISTING_DIAMETERS * width],
  needsStiffness: true,
  modelErrors(_, topSoil) {
    const soil = topSoil === "clay" ? "clay" : "sand";
    const source = `${law === JRA ? "JRA's rule" : "the report's law"} for kH from N, against lateral load tests in ${soil}`;
    return { modelError: { ...law.modelError[soil], source } };
  },
});

export const stiffnessOfLayer = {
  soil: choice(SOILS, "With n, gives E1.").optional(),
  n: blowCount,
  e1: optional("kPa", "E1, in place of soil and n."),
};

const kH = output("kN/m³", "The coefficient of horizontal subgrade reaction.");

function checkOneGround(inputs: { readonly layers?: unknown }, uniform: readonly string[]): void {
  const given = uniform.find((key) => key in inputs);
  if (given !== undefined && inputs.layers)
    throw new InputError([given], "cannot go with layers; give one or the other.");
}

export const subgradeReaction: ModelEntry<
  geotech.SubgradeReactionInputs & Partial<geotech.MeanE1Inputs> & Swaying
> = {
  type: "subgradeReaction",
  description: "A pile's kH by the report's law, from E1 or from layers.",
  source: `k = 2.6·(E1/D)·(y/0.01)^−½, with E1 the mean over the top 4·D. ${cite(REPORT)}`,
  inputs: {
    diameter,
    e1: optional("kPa", "E1 of uniform ground, in place of layers."),
    layers: layersOf(stiffnessOfLayer).optional(),
    headDepth,
    displacementRatio: optional("", "y, the head's displacement over D. Default 0.01."),
    modelError,
    coefficients: coefficientsOf(REPORT),
  },
  outputs: { kH, e1: output("kPa", "The E1 that was used.") },
  site: kHFromSite(REPORT),
  ...closedForm((mechanics, { times }) => (inputs, warn) => {
    if (!warn) checkOneGround(inputs, ["e1"]);
    const { e1 } = inputs.layers ? mechanics.meanE1(inputs as geotech.MeanE1Inputs, warn) : inputs;
    return { kH: times(mechanics.subgradeReaction({ ...inputs, e1 }, warn).kH, inputs.modelError ?? 1), e1 };
  }),
};

export const jraSubgradeReaction: ModelEntry<
  geotech.JraPile & geotech.JraStiffness & Partial<geotech.JraLayeredInputs> & Swaying
> = {
  type: "jraSubgradeReaction",
  description: "A pile's kH by JRA, from N, E0 or layers.",
  source: `kH = (α·E0/0.3)·(B_H/0.3)^−¾, with E0 = 2800·N and B_H = √(D/β). ${cite(JRA)}`,
  inputs: {
    diameter,
    bendingStiffness,
    n: optional("", "N of uniform ground."),
    e0: optional("kPa", "E0 of uniform ground, in place of n."),
    layers: layersOf({
      n: blowCount,
      e0: optional("kPa", "E0, in place of n."),
      soil: choice(SOILS, "Not used.").optional(),
    }).optional(),
    headDepth,
    situation: choice(["normal", "earthquake"], "α is 1, or 2 in an earthquake. Default normal.").optional(),
    modelError,
    coefficients: coefficientsOf(JRA),
  },
  outputs: { kH, loadedWidth: output("m", "B_H.") },
  site: kHFromSite(JRA),
  ...closedForm((mechanics, { times }) => (inputs, warn) => {
    if (!warn) checkOneGround(inputs, ["n", "e0"]);
    const found = inputs.layers
      ? mechanics.jraSubgradeReactionInLayers(inputs as geotech.JraLayeredInputs, warn)
      : mechanics.jraSubgradeReaction(inputs, warn);
    return { kH: times(found.kH, inputs.modelError ?? 1), loadedWidth: found.loadedWidth };
  }),
};

export const generalSubgradeReaction: ModelEntry<geotech.GeneralSubgradeReactionInputs> = {
  type: "generalSubgradeReaction",
  description: "The subgrade reaction of any foundation, by the general form of the report's law.",
  source: `k = E(0.1·y)/(Ip·(1 − ν²)·D). ${cite(REPORT)}`,
  inputs: {
    e1: quantity("kPa", "E1."),
    width: quantity("m", "D, the loaded width."),
    displacementRatio: optional("", "y, the displacement over D. Default 0.01."),
    shapeFactor: optional("", "Ip: 1.60 for a pile (default), 0.88 for a rigid square footing."),
    poissonRatio: optional("", "ν. Default 0.5."),
    strainRatio: optional("", "The ground's strain over y. Default 0.1."),
  },
  outputs: {
    k: output("kN/m³", "The coefficient of subgrade reaction."),
    modulus: output("kPa", "E at the ground's strain."),
  },
  ...closedForm((mechanics) => mechanics.generalSubgradeReaction),
};
