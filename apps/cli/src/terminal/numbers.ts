// Numbers as an engineer notes them, with no more digits than they have earned. What is null shows as nothing.
import type { Estimate } from "@shinrai/study";

type Maybe = number | null | undefined;

export function significant(value: Maybe, digits = 4): string {
  if (value === null || value === undefined) return "";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e7))
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  return size >= 10 ** digits ? value.toFixed(0) : String(Number(value.toPrecision(digits)));
}

export const fixed = (value: Maybe, decimals = 2): string =>
  value?.toFixed(decimals).replace(/^-(?=[0.]*$)/, "") ?? "";

export const percent = (share: Maybe): string =>
  typeof share === "number" ? `${fixed(100 * share, 0)}%` : "";

// Not toLocaleString, whose tables take as long to load as a small study takes to run.
export const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");

/** Two decimals, or three for a small factor. */
export const factor = (value: Maybe): string => fixed(value, Math.abs(value ?? 0) < 0.3 ? 3 : 2);

export function probability(p: Maybe, digits = 2): string {
  if (p === null || p === undefined) return "";
  if (p === 0 || p === 1) return String(p);
  if (p > 0.9) return p.toFixed(Math.min(15, digits - 1 - Math.floor(Math.log10(1 - p))));
  return p >= 0.01 ? p.toPrecision(digits) : p.toExponential(digits - 1);
}

const digitsOf = ({ cov }: Estimate): number => (cov !== null && cov < 0.008 ? 3 : 2);

export const interval = (estimate: Estimate): string =>
  estimate.ci95?.map((p) => probability(p, digitsOf(estimate))).join(" to ") ?? "";

/** pf alone, or its upper bound where nothing failed. */
export const failureProbability = (estimate: Estimate): string =>
  estimate.pf === null && estimate.ci95
    ? `< ${probability(estimate.ci95[1])}`
    : probability(estimate.pf, digitsOf(estimate));

/** `β = 3.74   pf = 9.0e-5  (8.7e-5 to 9.4e-5)`. */
export function estimateText(estimate: Estimate): string {
  const { beta, pf, ci95 } = estimate;
  if (pf === null && ci95) return `pf ${failureProbability(estimate)}  (95% bound; nothing failed)`;
  const parts = [
    beta !== null && `β = ${fixed(beta)}`,
    pf !== null && `pf = ${failureProbability(estimate)}${ci95 ? `  (${interval(estimate)})` : ""}`,
  ];
  return parts.filter(Boolean).join("   ") || "no estimate";
}
