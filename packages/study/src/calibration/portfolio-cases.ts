import type { DesignCode, PortfolioCase } from "@shinrai/calibration";
import { checkNumber, InputError, type Path } from "@shinrai/prob";
import type { Values } from "@shinrai/reliability";
import { checkConstant, resolveConstants } from "../design/constants.ts";
import { type Design, designOf } from "../design/design.ts";
import { MistakeList, under } from "../design/mistake-list.ts";
import { STUDY_LIMITS } from "../limits.ts";
import { mapEntries } from "../records.ts";
import { chosenLimitState } from "../sections/chosen-limit-state.ts";
import type { Study } from "../study.ts";
import { suggest } from "../wording.ts";
import { readCaseTable } from "./case-table.ts";
import type { CaseEntry, PortfolioEntry } from "./portfolio-schema.ts";
import { designProblemOf, sizeConstant, sizesOf } from "./sized-design.ts";

/** One structure under one limit state. */
export interface StudyCase {
  readonly name: string;
  readonly weight: number;
  readonly group: string | null;
  readonly limitState: string;
  /** What differs from the study's constants. */
  readonly constants: Values;
}

type OldCodeEntry = PortfolioEntry["oldCode"];
type Placed = readonly [OldCodeEntry, Path];
type Listed = StudyCase & { readonly oldCode: Placed };

const AT = ["portfolio"] as const;

function listedCases(
  given: PortfolioEntry,
  { content, files }: Study,
): { cases: readonly CaseEntry[]; warnings: readonly string[] } {
  const { file, cases, sheet, header, delimiter, decimal, encoding } = given;
  if (file !== undefined && cases)
    throw new InputError([...AT, "file"], "cannot go with cases; give one or the other.");
  if (file === undefined && !cases && !given.grid)
    throw new InputError(AT, "has no cases; give cases, a file of them, or a grid.");
  if (file === undefined) {
    for (const [i, { constants = {}, limitState }] of (cases ?? []).entries()) {
      for (const name of Object.keys(constants))
        checkConstant(content, name, [...AT, "cases", i, "constants", name]);
      if (limitState !== undefined) chosenLimitState(content, limitState, [...AT, "cases", i]);
    }
    return { cases: cases ?? [{}], warnings: [] };
  }
  const known = {
    constants: Object.keys(content.constants ?? {}),
    limitStates: Object.keys(content.limitStates ?? {}),
  };
  return under(AT, () =>
    readCaseTable(files.get(file)!, { name: file, sheet, header, delimiter, decimal, encoding }, known),
  );
}

function gridPoints(
  { grid = {} }: PortfolioEntry,
  { content }: Study,
  listed: readonly CaseEntry[],
  size: string,
) {
  let points: { constants: Values; weight: number }[] = [{ constants: {}, weight: 1 }];
  for (const [name, values] of Object.entries(grid)) {
    const path = [...AT, "grid", name];
    checkConstant(content, name, path);
    if (name === size)
      throw new InputError(
        path,
        "is the size, which design chooses; to choose from a list, give size a list.",
      );
    if (listed.some(({ constants = {} }) => Object.hasOwn(constants, name)))
      throw new InputError(path, "is also set by the cases; set it in one place.");
    checkCount(listed.length * points.length * values.length);
    const steps = values.map((step) => (typeof step === "number" ? { value: step, weight: 1 } : step));
    points = points.flatMap((point) =>
      steps.map(({ value, weight = 1 }) => ({
        constants: { ...point.constants, [name]: value },
        weight: point.weight * weight,
      })),
    );
  }
  return points;
}

function checkCount(count: number): void {
  if (count > STUDY_LIMITS.cases)
    throw new InputError(
      AT,
      `has ${count} cases or more; the limit is ${STUDY_LIMITS.cases}, so thin them out.`,
    );
}

function limitStatesOf(given: PortfolioEntry, { content }: Study, own: string | undefined) {
  if (given.limitStates && given.limitState !== undefined)
    throw new InputError([...AT, "limitStates"], "cannot go with limitState; give one or the other.");
  const known = Object.keys(content.limitStates ?? {});
  const modes = Object.entries(given.limitStates ?? {});
  const [stray] = modes.find(([name]) => !known.includes(name)) ?? [];
  if (stray !== undefined)
    throw new InputError(
      [...AT, "limitStates", stray],
      `is not a limit state. ${suggest(stray, known, "limit states")}`,
    );
  if (own === undefined && modes.length > 0) return modes;
  const name = own ?? chosenLimitState(content, given.limitState, AT);
  return [modes.find(([mode]) => mode === name) ?? ([name, {} as (typeof modes)[number][1]] as const)];
}

/** Every listed case, at every point of the grid, under each limit state. */
export function expandCases(
  given: PortfolioEntry,
  study: Study,
): { cases: Listed[]; warnings: readonly string[] } {
  const { cases: listed, warnings } = listedCases(given, study);
  const points = gridPoints(given, study, listed, sizeConstant(given.size, study.content, [...AT, "size"]));
  checkCount(listed.length * points.length * Math.max(1, Object.keys(given.limitStates ?? {}).length));
  const spelt = (constants: Values = {}): string[] =>
    Object.entries(constants).map(([name, value]) => `${name}=${value}`);
  const isMixed = given.limitStates || listed.some(({ limitState }) => limitState !== undefined);
  const seen = new Map<string, number>();
  const cases = listed.flatMap((entry, i) =>
    limitStatesOf(given, study, entry.limitState).flatMap(([limitState, mode]) =>
      points.map((point): Listed => {
        const own = entry.name === undefined ? spelt(entry.constants) : [entry.name];
        const name =
          [...own, ...spelt(point.constants), ...(isMixed ? [limitState] : [])].join(" ") ||
          "the study's own";
        seen.set(name, (seen.get(name) ?? 0) + 1);
        const codes: Placed[] = [
          [entry.oldCode, [...AT, "cases", i, "oldCode"]],
          [mode.oldCode, [...AT, "limitStates", limitState, "oldCode"]],
          [given.oldCode, [...AT, "oldCode"]],
        ];
        return {
          name: seen.get(name) === 1 ? name : `${name} (${seen.get(name)})`,
          weight: (entry.weight ?? 1) * (mode.weight ?? 1) * point.weight,
          group: entry.group === undefined ? null : String(entry.group),
          limitState,
          constants: { ...entry.constants, ...point.constants },
          oldCode: codes.find(([code]) => code) ?? codes[2]!,
        };
      }),
    ),
  );
  const bare = cases.find(({ oldCode }) => !oldCode[0]);
  if (bare && cases.some(({ oldCode }) => oldCode[0]))
    throw new InputError(
      [...AT, "oldCode"],
      `is missing, and "${bare.name}" has none of its own, though other cases do; give one.`,
    );
  return { cases, warnings };
}

function oldCodeOf(
  [entry, path]: Placed,
  { valueOf }: Pick<Design, "valueOf">,
  terms: readonly string[],
): DesignCode | undefined {
  if (!entry) return undefined;
  if (entry.safetyFactor === undefined && !entry.factors)
    throw new InputError(path, "is empty; give a safetyFactor or factors.");
  const read = (value: number | string, ...place: Path): number =>
    checkNumber([...path, ...place], valueOf(value, [...path, ...place]), { above: 0 });
  return {
    safetyFactor: read(entry.safetyFactor ?? 1, "safetyFactor"),
    factors: mapEntries(entry.factors, (value, term) => {
      if (terms.includes(term)) return read(value, "factors", term);
      throw new InputError([...path, "factors", term], `is not a term. ${suggest(term, terms, "terms")}`);
    }),
  };
}

/** The cases as `@shinrai/calibration` takes them. */
export function portfolioCases(
  given: PortfolioEntry,
  cases: readonly Listed[],
  study: Study,
  design: Design,
): PortfolioCase[] {
  const size = sizeConstant(given.size, study.content, [...AT, "size"]);
  const terms = [...new Set(cases.map(({ limitState }) => limitState))].flatMap((name) => {
    const { resistances, loads } = designProblemOf(design, name).limitState;
    return Object.keys({ ...resistances, ...loads });
  });
  const { material } = given;
  if (material !== undefined) design.valueOf(material, [...AT, "material"]);
  const solved = study.content.solve?.constant;
  const base = solved === undefined ? {} : { [solved]: design.problem.constants[solved]! };

  return cases.map(({ name, weight, limitState, constants, oldCode }) => {
    // A constant that makes no sense in this case shows when it is designed, as that case's failure.
    const constantsAt = (changes: Values) =>
      resolveConstants(study.content, { ...base, ...constants, ...changes }, new MistakeList());
    const own = constantsAt({});
    return {
      name,
      weight,
      sizes: sizesOf(given.size, own, [...AT, "size"]),
      oldCode: oldCodeOf(oldCode, own, terms),
      problem: (value) =>
        designProblemOf(designOf(study, { ...base, ...constants, [size]: value }), limitState),
      material:
        material === undefined
          ? undefined
          : (value) => constantsAt({ [size]: value }).valueOf(material, [...AT, "material"]),
    };
  });
}
