import type { Program } from "./program.ts";

/** The input columns that multiply some term which adds to g. */
export function resistanceFactors({ steps, outputs }: Program): Set<number> {
  const columns = new Set<number>();
  const adding = new Set(outputs);
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index]!;
    if (!adding.has(index) || step.kind !== "apply") continue;
    const { operator, args } = step;
    const factors =
      operator === "divide" ? [args[0]!] : operator === "multiply" && args[0] !== args[1] ? args : [];
    const terms = operator === "subtract" ? [args[0]!] : ["add", "min", "max"].includes(operator) ? args : [];
    for (const arg of [...factors, ...terms]) adding.add(arg);
    for (const factor of factors.map((arg) => steps[arg]!))
      if (factor.kind === "input") columns.add(factor.index);
  }
  return columns;
}
