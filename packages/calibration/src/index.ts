export { type Characteristic, characteristicValue } from "./characteristic.ts";
export {
  type FactorMethod,
  type FactorOptions,
  type PartialFactors,
  partialFactors,
  type TermResult,
} from "./partial-factors.ts";
export {
  lognormalTermFactors,
  normalTermFactors,
  type Sides,
  type TermFactor,
  type TermMoments,
} from "./term-factors.ts";
export { type Solution, solveForBeta, type SolveOptions } from "./solve-for-beta.ts";
