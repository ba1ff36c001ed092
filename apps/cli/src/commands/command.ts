import { type Command, InvalidArgumentError } from "commander";
import { count } from "../terminal/numbers.ts";

/** Adds a command to the program. Its action calls `exit` for any status but 0. */
export type AddCommand = (program: Command, exit: (status: number) => void) => void;

export const JSON_FLAG = ["--json", "print one JSON document on stdout, and nothing else"] as const;

/** A number as typed in a flag, or NaN. */
export const typedNumber = (text: string): number =>
  text.trim() === "" ? NaN : Number(text.normalize("NFKC"));

/** A parser for a flag that takes a number. `wanted` completes "It must be …". */
export const numberFlag =
  (wanted = "a number", isAllowed: (value: number) => boolean = () => true) =>
  (text: string): number => {
    const value = typedNumber(text);
    if (Number.isFinite(value) && isAllowed(value)) return value;
    throw new InvalidArgumentError(`It must be ${wanted}.`);
  };

export const countFlag = (most: number) =>
  numberFlag(
    `a whole number from 1 to ${count(most)}`,
    (value) => Number.isInteger(value) && value >= 1 && value <= most,
  );

/** A seed is a number where it reads as one, as it is in a study file. */
export const seedFlag = (text: string): number | string =>
  Number.isFinite(typedNumber(text)) ? typedNumber(text) : text;
