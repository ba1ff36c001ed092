import { type Instruction, parseFormula } from "./parse.ts";

/** Characters of formulas that are kept. */
const CAPACITY = 1_000_000;

const parses = new Map<string, readonly Instruction[]>();
let kept = 0;

/** `parseFormula`, for sweeps, searches and portfolios, which link the same formulas thousands of times. */
export function rememberedParse(text: string): readonly Instruction[] {
  if (!parses.has(text)) {
    const instructions = parseFormula(text);
    if ((kept += text.length) > CAPACITY) {
      parses.clear();
      kept = text.length;
    }
    parses.set(text, instructions);
  }
  return parses.get(text)!;
}
