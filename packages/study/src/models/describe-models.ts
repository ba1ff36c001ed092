import * as z from "zod";
import { mapEntries } from "../records.ts";
import type { ModelEntry, ModelOutput } from "./model-entry.ts";
import { MODELS } from "./model-list.ts";

export interface ModelInput {
  /** "" for a pure number, a choice or a list. */
  readonly unit: string;
  readonly description: string;
  readonly required: boolean;
  /** The words that it may be, if it is a choice. */
  readonly choices: readonly string[] | null;
}

/** A built-in model, for help and reference pages. */
export interface ModelDescription {
  readonly type: string;
  readonly description: string;
  readonly source: string;
  /** Those inside a list or a mapping are named as `layers[].bottom`. */
  readonly inputs: Readonly<Record<string, ModelInput>>;
  readonly outputs: Readonly<Record<string, ModelOutput>>;
}

function describeInput(name: string, given: z.core.$ZodType): [string, ModelInput][] {
  const schema = given instanceof z.ZodOptional ? given.unwrap() : given;
  const { unit = "", description = "" } = {
    ...z.globalRegistry.get(schema),
    ...z.globalRegistry.get(given),
  } as { unit?: string; description?: string };
  const choices = schema instanceof z.ZodEnum ? schema.options.map(String) : null;
  const inside = (holder: z.core.$ZodType, prefix: string): [string, ModelInput][] => {
    if (holder instanceof z.ZodUnion) return holder.options.flatMap((option) => inside(option, prefix));
    if (holder instanceof z.ZodArray) return inside(holder.element, `${prefix}[]`);
    return holder instanceof z.ZodObject
      ? Object.entries(holder.shape).flatMap(([key, inner]) => describeInput(`${prefix}.${key}`, inner))
      : [];
  };
  return [
    [name, { unit, description: description.replace(` [${unit}]`, ""), required: schema === given, choices }],
    ...inside(schema, name),
  ];
}

export function describeModel({ type, description, source, inputs, outputs }: ModelEntry): ModelDescription {
  const described = Object.values(mapEntries(inputs, (schema, name) => describeInput(name, schema))).flat();
  return { type, description, source, inputs: Object.fromEntries(described), outputs };
}

/** The built-in models. */
export const describeModels = (): ModelDescription[] => MODELS.map(describeModel);
