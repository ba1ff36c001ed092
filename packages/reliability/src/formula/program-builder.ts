import { type Operator, OPERATORS } from "./operators.ts";
import type { Step } from "./program.ts";

/** Adds steps to a program, working out what is constant and sharing what repeats. */
export class ProgramBuilder {
  readonly steps: Step[] = [];
  private readonly known = new Map<string, number>();

  add(step: Step, key?: string): number {
    const found = key === undefined ? undefined : this.known.get(key);
    if (found !== undefined) return found;
    if (key !== undefined) this.known.set(key, this.steps.length);
    return this.steps.push(step) - 1;
  }

  input(index: number): number {
    return this.add({ kind: "input", index }, `input ${index}`);
  }

  number(value: number): number {
    return this.add({ kind: "number", value }, Object.is(value, -0) ? "-0" : String(value));
  }

  /** A step's value, if it is the same in every sample. */
  constant(index: number): number | undefined {
    const step = this.steps[index]!;
    return step.kind === "number" ? step.value : undefined;
  }

  apply(operator: Operator, ...args: number[]): number {
    const values = args.map((arg) => this.constant(arg));
    if (values.every((value) => value !== undefined)) {
      return this.number((OPERATORS[operator] as (...args: number[]) => number)(...values));
    }
    // Small whole powers are several times faster as products.
    const power = operator === "pow" ? values[1] : undefined;
    if (power === 1) return args[0]!;
    if (power === 2 || power === 3 || power === 4) {
      return this.apply("multiply", this.apply("pow", args[0]!, this.number(power - 1)), args[0]!);
    }
    return this.add({ kind: "apply", operator, args }, `${operator} ${args.join()}`);
  }
}
