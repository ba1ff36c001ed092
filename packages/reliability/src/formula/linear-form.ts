import type { Program } from "./program.ts";

/** constant + Σ coefficient · input. */
export interface LinearForm {
  readonly constant: number;
  readonly coefficients: ReadonlyMap<number, number>;
}

/** An output as a linear form of the input columns, if it is one. */
export function linearForm({ steps }: Program, output: number): LinearForm | undefined {
  const coefficients = new Map<number, number>();
  let constant = 0;
  const weights = new Map([[output, 1]]);
  const pass = (index: number, weight: number): unknown =>
    weights.set(index, (weights.get(index) ?? 0) + weight);
  for (let index = output; index >= 0; index--) {
    const [step, weight] = [steps[index]!, weights.get(index)];
    if (weight === undefined) continue;
    if (step.kind === "number") constant += weight * step.value;
    else if (step.kind === "input") coefficients.set(step.index, weight);
    else if (step.kind !== "apply") return undefined;
    else {
      const { operator } = step;
      const [a, b] = step.args as [number, number];
      const [left, right] = step.args
        .map((arg) => steps[arg]!)
        .map((arg) => (arg.kind === "number" ? arg.value : undefined));
      if (operator === "add" || operator === "subtract") {
        pass(a, weight);
        pass(b, operator === "add" ? weight : -weight);
      } else if (operator === "negate") pass(a, -weight);
      else if (operator === "multiply" && left !== undefined) pass(b, weight * left);
      else if (operator === "multiply" && right !== undefined) pass(a, weight * right);
      else if (operator === "divide" && right !== undefined) pass(a, weight / right);
      else return undefined;
    }
  }
  return { constant, coefficients };
}
