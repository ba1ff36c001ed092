import type { ModelResult } from "@shinrai/study";
import { significant } from "../terminal/numbers.ts";
import { table } from "../terminal/table.ts";

const SIDE_BY_SIDE = 6;

/** Each model's outputs at the characteristic values. Models of one type stand side by side. */
export function modelsText(models: Readonly<Record<string, ModelResult>>): string[] {
  const batches: [string, ModelResult][][] = [];
  for (const entry of Object.entries(models)) {
    const batch = batches.find(
      (others) => others[0]![1].type === entry[1].type && others.length < SIDE_BY_SIDE,
    );
    if (batch) batch.push(entry);
    else batches.push([entry]);
  }
  const tables = batches.map((batch) => {
    const { type, units } = batch[0]![1];
    const keys = [...new Set(batch.flatMap(([, { outputs }]) => Object.keys(outputs)))];
    const rows = keys.map((key) => [
      key,
      ...batch.map(([, { outputs }]) => significant(outputs[key]) || "–"),
      units[key] ?? "",
    ]);
    return table([type, ...batch.map(([name]) => name), ""], rows, `l${"r".repeat(batch.length)}l`);
  });
  return tables.length > 0
    ? ["Models, at the characteristic values", ...tables.flatMap((lines) => ["", ...lines]).slice(1)]
    : [];
}
