import type { Model } from "@shinrai/reliability";
import * as z from "zod";

/** A number that a model gives. */
export interface ModelOutput {
  /** "" for a pure number. */
  readonly unit: string;
  readonly description: string;
  /** An input without which this output does not exist. */
  readonly needs?: string;
}

/** All that a study knows of a structure. The schema, the help and the reference page come from it. */
export interface ModelEntry<Inputs = never> extends Omit<Model<Inputs>, "outputs"> {
  readonly description: string;
  /** The formula, and where it is from. */
  readonly source: string;
  readonly inputs: z.ZodRawShape;
  readonly outputs: Readonly<Record<string, ModelOutput>>;
  /** Roughly what a sample costs, in microseconds, which decides the extras that are cheap. Default 1. */
  readonly cost?: number;
  /** Plain data for drawing the structure, such as a deflected shape. */
  details?(inputs: Inputs): object;
}

const numberOrFormula = z.union([z.number(), z.string().transform((formula) => ({ formula }))]);

/** A numeric input, which a study may give as a formula. */
export const quantity = (unit: string, description: string) =>
  numberOrFormula.meta({ description: unit ? `${description} [${unit}]` : description, unit });
