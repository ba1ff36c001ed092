import { type Code, forEachPair, I32, plus, type Procedure, set, V128, variable } from "../wasm/assembler.ts";
import { above, load, lowWord, maskBits, not, or, shiftLeft, subtractBits, unequal } from "../wasm/lanes.ts";

/** Between two addresses: 4 × the number of values that are not above 0, plus 1 to 3 if any is NaN. */
export function countingLoop(): Procedure {
  const [start, end] = [variable(I32), variable(I32)];
  const [counts, sawNaN] = [variable(V128), variable(V128)];
  const loop = forEachPair(start, end, (at): Code[] => {
    const g = load(at);
    // As an integer, a mask that holds is −1.
    return [set(counts, subtractBits(counts, not(above(g, 0)))), set(sawNaN, or(sawNaN, unequal(g, g)))];
  });
  const fours = shiftLeft(counts, 2);
  return {
    parameters: [start, end],
    body: [loop, plus(plus(lowWord(fours, 0), lowWord(fours, 1)), maskBits(sawNaN))],
  };
}
