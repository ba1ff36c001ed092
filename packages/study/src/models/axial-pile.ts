import * as geotech from "@shinrai/geotech";
import { mapEntries } from "../records.ts";
import { closedForm, PLAIN_SUMS, type Sums } from "./closed-form.ts";
import {
  choice,
  coefficientsOf,
  type ModelEntry,
  optional,
  output,
  quantity,
  type SiteUse,
} from "./model-entry.ts";
import { blowCount, diameter, headDepth, layersOf, pileMethod, SOILS } from "./pile-inputs.ts";

const CODES =
  "JRA (2012), AIJ (1988) or Japan's port standard (1999); check the coefficients against your copy.";

const layer = {
  soil: choice(SOILS, "Rock and other carry nothing unless friction or tipStress is given."),
  n: blowCount,
  cohesion: optional("kPa", "A clay's measured c = qu/2."),
  friction: optional("kPa", "f, in place of the code's rule and cap."),
};

const pile = {
  code: choice(["jra", "aij", "port"], "Whose rule."),
  method: pileMethod,
  diameter,
  length: quantity("m", "From head to tip."),
  headDepth,
  tipArea: optional("m²", "Default πD²/4."),
  perimeter: optional("m", "Default πD."),
  weight: optional("kN", "The pile's effective weight. Default 0."),
  tipN: optional("", "The N for the tip, in place of the code's average."),
  tipStress: optional("kPa", "In place of the code's whole rule for the tip."),
  embedment: optional("m", "The length in the bearing layer. Default: from the layers."),
  coefficients: coefficientsOf(
    geotech.AXIAL_RULES.jra.bored!,
    "Overrides of the code's coefficients; a very large cap is no cap.",
  ),
};

/** The shaft runs from head to tip, and the tip draws on the ground from 4·D above it to 1·D below. */
function axialDepths({ code, diameter: width, length, headDepth: head = 0 }: geotech.AxialPile): number[] {
  const tip = head + length;
  return [head, Math.max(head, tip - 4 * width), tip, ...(code === "aij" ? [tip + width] : [])];
}

const BORED = "bored piles against load tests, from the report on bridge substructures";
const OTHERS = "driven and embedded piles, as Ishihara, Honjo and Kojiri take it";

const fromSite: SiteUse<geotech.AxialPile> = {
  depths: axialDepths,
  modelErrors: ({ method }) =>
    method === "bored"
      ? {
          tipModelError: { bias: 1.12, cov: 0.63 / 1.12, source: `the tip resistance of ${BORED}` },
          shaftModelError: { bias: 1.07, cov: 0.64 / 1.07, source: `the shaft resistance of ${BORED}` },
        }
      : {
          tipModelError: { bias: 0.75, cov: 0.5 / 0.75, source: `the tip resistance of ${OTHERS}` },
          shaftModelError: { bias: 1, cov: 0.4, source: `the shaft resistance of ${OTHERS}` },
        },
};

type Inputs = geotech.AxialInputs & { readonly tipModelError?: number; readonly shaftModelError?: number };

function withModelErrors(
  found: geotech.AxialResistance,
  { tipModelError = 1, shaftModelError = 1, weight = 0 }: Inputs,
  { plus, minus, times }: Sums,
) {
  const tip = times(tipModelError, found.tip);
  const shaft = times(shaftModelError, found.shaft);
  return {
    tip,
    shaft,
    capacity: plus(tip, shaft),
    netCapacity: minus(plus(tip, shaft), weight),
    uplift: plus(shaft, weight),
    tipStress: times(tipModelError, found.tipStress),
  };
}

/** The rule and each layer's part, before any model error, for a checker to follow. A cap that is null is no cap. */
function workings(inputs: Inputs) {
  const {
    code,
    method,
    coefficients,
    layers,
    length,
    headDepth: head = 0,
    perimeter = Math.PI * inputs.diameter,
  } = inputs;
  const rule = { ...geotech.AXIAL_RULES[code][method]!.values, ...coefficients };
  const shafts = geotech
    .axialCapacity(inputs, () => {})
    .shaftByLayer.map((shaft, i) => {
      const [top, bottom] = [
        Math.max(layers[i - 1]?.bottom ?? 0, head),
        Math.min(layers[i]!.bottom, head + length),
      ];
      return {
        top,
        bottom,
        soil: layers[i]!.soil,
        n: layers[i]!.n ?? null,
        friction: shaft / (perimeter * (bottom - top)),
        shaft,
      };
    });
  return {
    rule: mapEntries(rule as Record<string, number>, (value) => (Number.isFinite(value) ? value : null)),
    shafts: shafts.filter(({ top, bottom }) => bottom > top + 1e-9),
  };
}

export const axialPile: ModelEntry<Inputs> = {
  type: "axialPile",
  description: "A pile's ultimate capacity and uplift resistance by a design code.",
  source: `R = tip stress × area + perimeter × Σ f·length, by ${CODES}`,
  inputs: {
    ...pile,
    layers: layersOf(layer),
    tipModelError: optional("", "Multiplies the tip's resistance. Default 1; with layers: site, a variable."),
    shaftModelError: optional("", "The same for the shaft."),
  },
  outputs: {
    tip: output("kN", "Rp."),
    shaft: output("kN", "Rf."),
    capacity: output("kN", "Rp + Rf."),
    netCapacity: output("kN", "Rp + Rf − weight."),
    uplift: output("kN", "Rf + weight."),
    tipStress: output("kPa", "Under the tip."),
  },
  site: fromSite,
  details: workings,
  ...closedForm<Inputs>(
    (mechanics, sums) => (inputs, warn) =>
      withModelErrors(mechanics.axialCapacity(inputs, warn), inputs, sums),
  ),
  staged: {
    varying: ["layers", "tipN", "tipStress", "embedment", "tipModelError", "shaftModelError"],
    prepare(fixed, warn) {
      const inGround = geotech.axialCapacityOfPile(fixed, warn);
      return (inputs) => withModelErrors(inGround(inputs), inputs, PLAIN_SUMS);
    },
  },
};

export const negativeSkinFriction: ModelEntry<geotech.NegativeSkinFrictionInputs> = {
  type: "negativeSkinFriction",
  description: "AIJ's two checks of a pile in settling ground.",
  source: `(P + P_FN)/section ≤ the allowable stress, and P + P_FN ≤ (Rp + Rf)/1.2, with Rp and Rf by ${CODES}`,
  inputs: {
    ...pile,
    layers: layersOf({
      ...layer,
      effectiveUnitWeight: optional("kN/m³", "γ′; needed above the neutral point."),
      negativeFriction: optional("kPa", "The drag, in place of dragFactor·σ′v."),
    }),
    neutralDepth: quantity("m", "Where pile and ground settle alike."),
    load: quantity("kN", "P, the long-term load."),
    sectionArea: quantity("m²", "Of the pile's own material."),
    allowableStress: quantity("kPa", "That material's, short-term."),
    surcharge: optional("kPa", "Fill on the surface. Default 0."),
    dragFactor: optional("", "The drag over σ′v. Default 0.3, an assumption."),
    safetyFactor: optional("", "Divides Rp + Rf. Default 1.2."),
  },
  outputs: {
    dragLoad: output("kN", "P_FN."),
    axialForce: output("kN", "P + P_FN."),
    stress: output("kPa", "That force over the section."),
    tip: output("kN", "Rp."),
    shaft: output("kN", "Rf, below the neutral point."),
    strengthMargin: output("kN", "Below 0, the pile is overstressed."),
    bearingMargin: output("kN", "Below 0, the ground is overloaded."),
  },
  site: { depths: (inputs) => [...axialDepths(inputs), inputs.neutralDepth], modelErrors: () => ({}) },
  ...closedForm((mechanics) => mechanics.negativeSkinFriction),
};
