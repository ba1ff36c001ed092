import { InputError } from "@shinrai/prob";
import { oneOf } from "../admit.ts";
import { type AxialCapacity, axialCapacity, type AxialInputs } from "./axial-capacity.ts";
import {
  AXIAL_RULES,
  type AxialCoefficients,
  PILE_CODES,
  PILE_METHODS,
  type PileCode,
} from "./axial-rules.ts";

export interface AxialComparisonInputs extends Omit<AxialInputs, "code" | "coefficients"> {
  /** Overrides, by code. */
  readonly coefficients?: Readonly<Partial<Record<PileCode, Partial<AxialCoefficients>>>>;
}

/** Each code's result, or null where it has no rule for the method. Each warning starts with its code. */
export type AxialComparison = Readonly<Record<PileCode, AxialCapacity | null>> & {
  readonly warnings: readonly string[];
};

/** The same pile in the same ground by JRA, AIJ and the port standard. */
export function compareAxialCapacity(inputs: AxialComparisonInputs): AxialComparison {
  const method = oneOf(inputs.method, PILE_METHODS, "method");
  for (const code of Object.keys(inputs.coefficients ?? {})) {
    if (PILE_CODES.includes(code as PileCode)) continue;
    throw new InputError(["coefficients", code], "is not a code; put each override under jra, aij or port.");
  }
  const warnings = new Set<string>();
  const by = (code: PileCode) => {
    if (!AXIAL_RULES[code][method]) {
      warnings.add(`${code}: there is no rule here for a ${method} pile`);
      return null;
    }
    const own = { ...inputs, code, coefficients: inputs.coefficients?.[code] };
    const found = axialCapacity(own);
    if (found.outOfRange) axialCapacity(own, (message) => warnings.add(`${code}: ${message}`));
    return found;
  };
  return { jra: by("jra"), aij: by("aij"), port: by("port"), warnings: [...warnings] };
}
