// Numbers as they are typeset, with no more digits than they have earned. What is null shows as a dash.

export type Maybe = number | null | undefined;
export type Format = (value: Maybe) => string;

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const typeset =
  (write: (value: number) => string): Format =>
  (value) => {
    if (value === null || value === undefined) return "–";
    if (typeof value !== "number")
      throw new TypeError("The result has something else where a number belongs.");
    return write(value)
      .replace(/^-(?=[0.]*$)/, "")
      .replace(/(?<![.\d])\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","))
      .replace(
        /e\+?(-?\d+)$/,
        (_, power: string) => `×10${[...power].map((c) => SUPERSCRIPTS[Number(c)] ?? "⁻").join("")}`,
      )
      .replace("-", "−");
  };

export const decimals = (places: number): Format => typeset((value) => value.toFixed(places));

export const digits = (most: number): Format =>
  typeset((value) => {
    const size = Math.abs(value);
    if (size === 0 || (size >= 1e-3 && size < 1e7))
      return String(size >= 10 ** most ? Math.round(value) : Number(value.toPrecision(most)));
    return Number(value.toPrecision(most)).toExponential();
  });

export const [oneDecimal, twoDecimals, threeDecimals] = [decimals(1), decimals(2), decimals(3)];
export const [rough, usual] = [digits(3), digits(4)];
/** For an input, which a checker must see as it was given. */
export const asGiven = digits(10);
export const whole = decimals(0);

/** A small factor gets a third decimal. */
export const factor: Format = (value) => (Math.abs(value ?? 0) < 0.3 ? threeDecimals : twoDecimals)(value);

export const probabilityTo = (figures: number): Format =>
  typeset((p) => {
    if (p === 0 || p >= 1) return String(p);
    // Near 1, it is the distance from 1 that matters.
    if (p > 0.9) return p.toFixed(Math.min(15, figures - 1 - Math.floor(Math.log10(1 - p))));
    return p < 0.01 ? p.toExponential(figures - 1) : p.toPrecision(figures);
  });

export const probability = probabilityTo(2);

/** A share as a number of per cent, for a column headed (%). */
export const inPercent = (share: Maybe): Maybe => share && Number((100 * share).toPrecision(15));

export const percent = (share: number): string => `${rough(inPercent(share))}%`;
