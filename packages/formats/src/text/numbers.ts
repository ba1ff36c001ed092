/** The mark between a number's whole part and its fraction. */
export type DecimalMark = "." | ",";

const LONGEST_NUMBER = 64;

/** Full-width ASCII and the many minus signs as plain ASCII. Unlike NFKC, it does not turn 10² into 102. */
export function narrow(text: string): string {
  if (!/[\x80-\uffff]/.test(text)) return text.trim();
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .trim()
    .replace(/^[−‐‑–—―ーｰ▲△](?=[\d.,])/, "-")
    .replace(/(?<=\d[eE])−/, "-");
}

/** The number that `text` spells with this decimal mark and any thousands separators, or null. */
export function parseNumber(text: string, decimal: DecimalMark): number | null {
  if (text.length > LONGEST_NUMBER) return null;
  let plain = narrow(text);
  const grouped = /^[+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3})*(?:[.,]\d*)?$/.exec(plain)?.[1];
  if (grouped && grouped !== decimal) {
    const [whole = "", ...fraction] = plain.split(decimal);
    if (whole.split(grouped).some((digits, i) => i > 0 && digits.length !== 3)) return null;
    plain = [whole.replaceAll(grouped, ""), ...fraction].join(decimal);
  }
  if (decimal === ",") plain = plain.includes(".") ? "" : plain.replace(",", ".");
  if (!/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(plain)) return null;
  const value = Number(plain);
  return Number.isFinite(value) ? value + 0 : null;
}

/** A measurement in a format that has no thousands separators, so that a comma can only be a decimal mark. */
export function parseMeasurement(text: string): number | null {
  const value = parseNumber(text.replace(/[,，]/, "."), ".");
  // Nothing in the ground is this large, and products of such numbers would overflow.
  return value !== null && Math.abs(value) < 1e100 ? value : null;
}

/** Whether `text` is nothing, or one of the ways in which people write "no value". */
export function isBlank(text: string): boolean {
  return /^(?:[-−‐–—―ー－*/／]*|n\/?a|n\.a\.?|null|none|nil|なし|無し|欠測)$/i.test(text.trim());
}
