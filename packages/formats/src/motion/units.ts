import { FormatError, type Place, quote } from "../format-error.ts";

/** Standard gravity, gal. */
export const GRAVITY = 980.665;

const NAMED = new Map([
  ["g", GRAVITY],
  ["g's", GRAVITY],
  ["%g", GRAVITY / 100],
  ["gal", 1],
  ["gals", 1],
  ["ガル", 1],
]);
/** Units with a factor in them, as g/10 and mg are, which no option should overrule. */
const SCALED = /^[mμu](?:g|gal)$|(?:g|gal|\/s(?:ec)?\^?2) ?[/*x×] ?\d|\d ?[*x×]? ?(?:g|gal|[cm]?m\/s.*)$/i;
const CENTIMETRES: Readonly<Record<string, number>> = { mm: 0.1, cm: 1, m: 100, in: 2.54, ft: 30.48 };

/** The gal in one of a unit of acceleration, however it is spelt: g, Gal, m/s², cm/sec/sec. Null for any other. */
export function galPer(unit: string): number | null {
  const key = unit
    .slice(0, 40)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s^*·]/g, "")
    .replace("−", "-");
  const length = /^(mm|cm|m|in|ft)(?:\/s(?:ec)?(?:2|\/s(?:ec)?|s)|\.?s-2)$/.exec(key)?.[1];
  return length ? CENTIMETRES[length]! : (NAMED.get(key) ?? null);
}

/** The gal in one of the record's units, from what the file states and what the caller gave. */
export function settleUnits(place: Place, stated: string | null, given: string | undefined): number {
  const own = stated === null ? null : galPer(stated);
  const asked = given === undefined ? null : galPer(given);
  if (given !== undefined && asked === null) {
    throw new FormatError(place, `the units ${quote(given)} are not known. Use gal, g or m/s2.`);
  }
  if (own !== null && asked !== null && own !== asked) {
    throw new FormatError(
      place,
      `says that it is in ${quote(stated!)}, not ${quote(given!)}. Leave the units option (--units) out, or correct the file.`,
    );
  }
  if (own === null && SCALED.test(stated?.slice(0, 40).normalize("NFKC") ?? "")) {
    throw new FormatError(
      place,
      `is in ${quote(stated!)}, which are not known as units of acceleration. Convert the values to gal, g or m/s2, and head the column so.`,
    );
  }
  const factor = own ?? asked;
  if (factor !== null) return factor;
  const fault =
    stated === null
      ? "does not say what units its acceleration is in"
      : `is in ${quote(stated)}, which are not known as units of acceleration`;
  throw new FormatError(
    place,
    `${fault}. Give the units option (--units) (gal, g or m/s2), or head the column "acceleration (gal)".`,
  );
}
