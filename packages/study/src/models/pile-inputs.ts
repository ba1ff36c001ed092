// Inputs that several models of piles share.
import * as z from "zod";
import { choice, listOf, optional, quantity } from "./model-entry.ts";

export const SOILS = ["clay", "sand", "gravel", "rock", "other"] as const;

export const diameter = quantity("m", "D.");
export const bendingStiffness = quantity("kN·m²", "EI.");
export const headDepth = optional("m", "The depth in the log at which the pile begins. Default 0.");
export const blowCount = optional("", "The SPT's N.");
export const pileMethod = choice(
  ["bored", "driven", "preBored"],
  "How the pile is made. JRA's driven pile is an open steel pipe; preBored is AIJ's embedded pile.",
);
export const modelError = optional(
  "",
  "Multiplies the result. Default 1; with layers: site, a variable of the correlation's bias and COV.",
);

/** Layers from the surface down, typed in or taken from the study's site. */
export const layersOf = (layer: z.ZodRawShape) =>
  z
    .union([
      z.literal("site"),
      listOf(
        {
          bottom: quantity("m", "The depth of its underside."),
          top: optional("m", "Only checked against the layer above."),
          ...layer,
        },
        "Layers.",
      ),
    ])
    .describe("From the surface down, or site for the study's boring log.");
