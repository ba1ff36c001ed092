import { METHODS, nearestName, type Overrides } from "@shinrai/study";
import { type Command, InvalidArgumentError, Option } from "commander";
import { countFlag, numberFlag, seedFlag, typedNumber } from "./command.ts";

type Analysis = NonNullable<Overrides["analysis"]>;

/** The flags that stand in for parts of the study file. */
export interface StudyFlags extends Pick<Analysis, "method" | "seed" | "samples" | "targetCov" | "engine"> {
  readonly set?: readonly (readonly [string, number | string])[];
  readonly sweep?: Overrides["sweep"];
  readonly solve?: string;
  readonly targetBeta?: number;
}

function assignment(text: string, example: string): [string, string] {
  const [, name, value] = /^([^=＝]+)[=＝](.*\S.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError(`Write it as ${example}.`);
  return [name.trim(), value!];
}

function setFlag(text: string, earlier: StudyFlags["set"] = []): StudyFlags["set"] {
  const [name, value] = assignment(text, "B=2.2");
  return [...earlier, [name, Number.isFinite(typedNumber(value)) ? typedNumber(value) : value]];
}

function methodFlag(text: string): Analysis["method"] {
  const method = METHODS.find((name) => name === text.toLowerCase());
  if (method) return method;
  const nearest = nearestName(text, METHODS);
  throw new InvalidArgumentError(
    `${nearest ? `Did you mean "${nearest}"? ` : ""}The methods are ${METHODS.join(", ")}.`,
  );
}

function sweepFlag(text: string): Overrides["sweep"] {
  const example = "B=1.6:2.2:0.2 (from, to, step) or B=1.6,1.8,2";
  const [constant, list] = assignment(text, example);
  const isRange = list.includes(":");
  const values = list.split(isRange ? ":" : ",").map(typedNumber);
  if (!values.every(Number.isFinite) || (isRange && values.length > 3))
    throw new InvalidArgumentError(`Write it as ${example}.`);
  const [from, to, step] = values;
  return isRange ? { constant, from, to, ...(step !== undefined && { step }) } : { constant, values };
}

export function addStudyFlags(command: Command): Command {
  return command
    .option("--set <name=value>", "change a constant; may be repeated", setFlag)
    .option("--method <method>", METHODS.join(", "), methodFlag)
    .option("--seed <seed>", "a number or text; the same seed gives the same result", seedFlag)
    .option("--samples <n>", "draw this many samples, such as 1e6", countFlag(1e13))
    .option(
      "--target-cov <cov>",
      "sample until pf has this coefficient of variation",
      numberFlag("above 0 and below 1", (cov) => cov > 0 && cov < 1),
    )
    .addOption(
      new Option("--engine <engine>", "what draws the samples; plain is slower").choices(["vector", "plain"]),
    )
    .option("--sweep <name=values>", "repeat over a constant: B=1.6:2.2:0.2 or B=1.6,1.8,2", sweepFlag)
    .option("--solve <name>", "find the value of a constant that reaches the target β")
    .option("--target-beta <beta>", "the β that the design should reach", numberFlag());
}

export function overridesOf({
  set,
  method,
  seed,
  samples,
  targetCov,
  engine,
  sweep,
  solve,
  targetBeta,
}: StudyFlags): Overrides {
  return {
    constants: set && Object.fromEntries(set),
    analysis: { method, seed, samples, targetCov, engine },
    sweep,
    solve:
      solve === undefined ? undefined : { constant: solve, ...(targetBeta !== undefined && { targetBeta }) },
    targetBeta,
  };
}
