import type { Model, ModelUse } from "@shinrai/reliability";
import * as z from "zod";
import { footingModel } from "./footing.ts";
import type { ModelEntry } from "./model-entry.ts";

/** The built-in mechanics. A new structure is one more entry here. */
export const MODELS: readonly ModelEntry[] = [footingModel];

/** A model as a study file gives it. */
export type ModelContent = { readonly type: string } & Readonly<Record<string, unknown>>;

const schemaOf = ({ type, description, inputs }: ModelEntry) =>
  z.strictObject({ type: z.literal(type).describe(description), ...inputs });

export const modelSchema = z.discriminatedUnion("type", MODELS.map(schemaOf) as never) as z.ZodType<
  ModelContent,
  ModelContent
>;

export const modelEntry = (type: string): ModelEntry => MODELS.find((entry) => entry.type === type)!;

/** An entry as the analysis takes it. */
export function asModel({
  description: _description,
  source: _source,
  inputs: _inputs,
  outputs,
  ...mechanics
}: ModelEntry): Model {
  return { ...mechanics, outputs: Object.keys(outputs) };
}

/** A checked model of a study, with its formulas marked. */
export function useModel(content: ModelContent): ModelUse {
  const { type, ...inputs } = modelSchema.parse(content);
  return { model: asModel(modelEntry(type)), inputs };
}
