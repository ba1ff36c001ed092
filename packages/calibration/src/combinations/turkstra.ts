import { checkNumber, checkOptions, type Distribution, InputError, type Seed } from "@shinrai/prob";
import { analyse, AnalysisError, form, type Values } from "@shinrai/reliability";
import {
  characteristicPoint,
  characteristicTerms,
  type DesignProblem,
  problemBySize,
  type SizedProblem,
  termsAt,
} from "../design-problem.ts";
import { margin, Sizing } from "../sizing.ts";
import { solveForBeta } from "../solve-for-beta.ts";
import type { Sides } from "../term-factors.ts";

export interface CombinationOptions {
  readonly targetBeta: number;
  /** The variable loads, each with its distribution at an arbitrary time. The problem has those of their maxima. */
  readonly pointInTime: Readonly<Record<string, Distribution>>;
  /** As for a portfolio's case. */
  readonly sizes?: { readonly start?: number; readonly min?: number; readonly max?: number };
  readonly seed?: Seed;
  readonly signal?: AbortSignal;
}

export interface Combination {
  /** The variable that is at its maximum. */
  readonly leading: string;
  /** Where FORM gives this combination the target β. */
  readonly size: number;
  readonly designPoint: Values;
  /** By term: design over characteristic value, so for a load that accompanies it is ψ·γ. */
  readonly factors: Values;
}

export interface LoadCombinations {
  readonly targetBeta: number;
  readonly combinations: readonly Combination[];
  /** By term. A variable load's is the one when it leads; any other is the safest among the combinations. */
  readonly factors: Values;
  /** By a variable load's term: what multiplies its factor when another load leads. */
  readonly psi: Values;
  /** The design that these factors give, and its β in each combination, by FORM and by sampling. */
  readonly design: {
    readonly size: number;
    readonly betas: readonly {
      readonly leading: string;
      readonly form: number | null;
      readonly sampled: number | null;
    }[];
  };
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

const flat = ({ resistances, loads }: Sides<number>): Map<string, number> =>
  new Map(Object.entries({ ...resistances, ...loads }));

/** The one load term that each variable load is in. */
async function termsOfLoads(problem: DesignProblem, names: readonly string[]): Promise<Map<string, string>> {
  const point = characteristicPoint(problem);
  const moved = names.map((name) => ({
    ...point,
    [name]: point[name]! + 0.1 * (Math.abs(point[name]!) || 1),
  }));
  const [base, ...others] = await termsAt(problem, [point, ...moved]);
  const terms = new Map<string, string>();
  for (const [i, name] of names.entries()) {
    const changed = Object.keys(base!.loads).filter((term) => others[i]!.loads[term] !== base!.loads[term]);
    if (changed.length !== 1 || [...terms.values()].includes(changed[0]!)) {
      throw new InputError(
        ["pointInTime", name],
        `acts through ${changed.length === 0 ? "no load term" : changed.join(" and ")}; give each variable load one load term of its own.`,
      );
    }
    terms.set(name, changed[0]!);
  }
  return terms;
}

/**
 * Partial factors and ψ factors by Turkstra's rule: each variable load takes its maximum in turn, while the others
 * take their point-in-time values.
 */
export async function combineLoads(
  sized: SizedProblem,
  options: CombinationOptions,
): Promise<LoadCombinations> {
  checkOptions([], options, ["targetBeta", "pointInTime", "sizes", "seed", "signal"]);
  const { pointInTime, sizes = {}, seed, signal } = options;
  const targetBeta = checkNumber("targetBeta", options.targetBeta, { above: 0, atMost: 10 });
  checkOptions(["sizes"], sizes, ["start", "min", "max"]);
  const problemAt = problemBySize(sized);
  const usual = typeof sized.problem === "object" ? sized.problem.constants![sized.sizeConstant!] : undefined;
  const sizing = new Sizing(sizes, usual, (size) => characteristicTerms(problemAt(size)), Number);
  const { size: start, resistances } = await sizing.sample();
  const names = Object.keys(pointInTime ?? {});
  if (names.length < 2 || names.length > 20)
    throw new InputError(
      ["pointInTime"],
      `names ${names.length} variable loads; combining takes from 2 to 20.`,
    );
  checkOptions(["pointInTime"], pointInTime, Object.keys(problemAt(start).variables));
  const termOf = await termsOfLoads(problemAt(start), names);
  const ledBy = (leading: string, size: number): DesignProblem => {
    const problem = problemAt(size);
    const accompanying = Object.entries(pointInTime).filter(([name]) => name !== leading);
    return { ...problem, variables: { ...problem.variables, ...Object.fromEntries(accompanying) } };
  };

  const warnings = names
    .filter((name) => pointInTime[name]!.mean > problemAt(start).variables[name]!.mean)
    .map(
      (name) =>
        `"${name}" is larger at an arbitrary time than at its maximum. Check that the two distributions are not swapped.`,
    );
  const combinations: Combination[] = [];
  for (const leading of names) {
    const solved = await solveForBeta((size) => form(ledBy(leading, size), { signal }), {
      ...sizes,
      start,
      targetBeta,
    });
    const { designPoint } = solved.result;
    if (solved.value === null || !designPoint)
      throw new AnalysisError(
        `No size reaches β = ${targetBeta} with ${leading} leading. ${solved.warnings.join(" ")}`,
      );
    const problem = problemAt(solved.value);
    const [nominal, design] = (await termsAt(problem, [characteristicPoint(problem), designPoint])).map(flat);
    const factors = [...nominal!].map(([term, value]) => {
      if (value !== 0 || design!.get(term) === 0) return [term, value === 0 ? 1 : design!.get(term)! / value];
      throw new AnalysisError(
        `"${term}" has a characteristic value of 0, so no factor can give its design value. Give it another.`,
      );
    });
    combinations.push({ leading, size: solved.value, designPoint, factors: Object.fromEntries(factors) });
    warnings.push(...solved.warnings);
  }

  const leaders = new Map([...termOf].map(([name, term]) => [term, name]));
  const among = (term: string, some: readonly Combination[]): number[] =>
    some.map((one) => one.factors[term]!);
  const nominal = flat(await characteristicTerms(problemAt(start)));
  const factors = new Map(
    [...nominal].map(([term, value]) => {
      const values = among(
        term,
        combinations.filter(({ leading }) => (leaders.get(term) ?? leading) === leading),
      );
      const helps = resistances.some(([name]) => name === term) === value >= 0;
      return [term, helps ? Math.min(...values) : Math.max(...values)];
    }),
  );
  const psi = new Map(
    [...termOf].map(([name, term]) => [
      term,
      Math.max(
        ...among(
          term,
          combinations.filter(({ leading }) => leading !== name),
        ),
      ) / factors.get(term)!,
    ]),
  );

  // The code's design is the one that meets every combination.
  const checks = names.map((leading) => ({
    safetyFactor: 1,
    factors: new Map(
      [...factors].map(([term, value]) => [
        term,
        value * (leaders.get(term) === leading ? 1 : (psi.get(term) ?? 1)),
      ]),
    ),
  }));
  let design = await sizing.design(checks[0]!);
  for (const check of checks) if (margin(design, check) < 0) design = await sizing.design(check);
  const betas = [];
  for (const leading of names) {
    const problem = ledBy(leading, design.size);
    const [first, sampled] = [await form(problem, { signal }), await analyse(problem, { seed, signal })];
    if (signal?.aborted)
      throw new AnalysisError("Interrupted before every combination was done, so there is no result.");
    betas.push({ leading, form: first.beta, sampled: sampled.beta });
    warnings.push(...sampled.warnings.map((warning) => `With ${leading} leading: ${warning}`));
    if (sampled.beta !== null && sampled.beta < targetBeta - 0.1)
      warnings.push(
        `With ${leading} leading, sampling gives the design β = ${sampled.beta.toFixed(2)}, below the target. Aim higher, or calibrate a portfolio.`,
      );
  }
  return {
    targetBeta,
    combinations,
    factors: Object.fromEntries(factors),
    psi: Object.fromEntries(psi),
    design: { size: design.size, betas },
    notes: [
      "The factors come from FORM's design points, and hold for this mix of loads.",
      "Turkstra's rule leaves out peaks of the total at which no load has its maximum, so it errs a little on the unsafe side.",
    ],
    warnings,
  };
}
