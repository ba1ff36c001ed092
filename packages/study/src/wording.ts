import { nearestName } from "@shinrai/prob";

/** A value as a message shows it: short, and on one line. */
export function showValue(value: unknown): string {
  if (value === undefined) return "missing";
  if (value === null) return "empty";
  const text = typeof value === "number" ? String(value) : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** The way out of a name that is not among `known`: the nearest of them, or else the list. */
export function suggest(name: string, known: readonly string[], what: string): string {
  const nearest = nearestName(name, known);
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  if (known.length === 0) return `There are no ${what}.`;
  return `The ${what} are ${known.slice(0, 30).join(", ")}${known.length > 30 ? " and more" : ""}.`;
}

/** A number in a sentence, to three significant digits. */
export const rounded = (value: number): number => Number(value.toPrecision(3));
