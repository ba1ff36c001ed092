import { formatPlace, listSome, type Place } from "./format-error.ts";

const SHOWN = 8;

/** Gathers a file's warnings, so that a fault met a thousand times is told once, with its places. */
export class Warnings {
  readonly place: Place;
  readonly #found = new Map<string, { cases: string[]; count: number }>();

  constructor(place: Place) {
    this.place = place;
  }

  /** `message` is a sentence with no full stop; `where` is one case of it, such as `line 12`. */
  add(message: string, where?: string): void {
    const entry = this.#found.get(message) ?? { cases: [], count: 0 };
    this.#found.set(message, entry);
    if (where === undefined || entry.cases.includes(where)) return;
    if (entry.count++ < SHOWN) entry.cases.push(where);
  }

  list(): string[] {
    return [...this.#found].map(([message, { cases, count }]) => {
      const places = count > 0 ? `: ${listSome(cases, SHOWN, count)}` : "";
      return `${formatPlace(this.place)}: ${message}${places}.`;
    });
  }
}
