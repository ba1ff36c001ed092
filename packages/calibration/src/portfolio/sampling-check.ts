import { AnalysisError } from "@shinrai/reliability";
import type { PortfolioCase } from "./case.ts";
import type { Designs } from "./designs.ts";
import { isApproximate } from "./member.ts";
import { Portfolio, type PortfolioOptions } from "./portfolio.ts";
import { isFailure } from "../sizing.ts";

/** Some designs whose β came from an approximation, analysed again by sampling. */
export interface SamplingCheck {
  readonly designs: readonly {
    readonly name: string;
    readonly size: number;
    readonly approximate: number;
    /** Null where sampling found no β. */
    readonly sampled: number | null;
  }[];
  readonly largestDifference: number;
  /** Whether every difference is within 0.05, beyond sampling error. */
  readonly agrees: boolean;
}

/** What every portfolio result says of itself. */
export interface Checked {
  /** Null where no reported β rests on an approximation. */
  readonly samplingCheck: SamplingCheck | null;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

type Reported = readonly (readonly [string, Designs])[];

const MOST_SAMPLED = 30;
const CHECKED = 10;
const TOLERANCE = 0.05;

/** Takes designs evenly through the range of β, the least and the greatest among them. */
async function checkBySampling(portfolio: Portfolio, reported: Reported): Promise<SamplingCheck | null> {
  const pool = reported
    .flatMap(([, { cases }]) => cases.map((design, i) => ({ ...design, member: portfolio.members[i]! })))
    .filter(({ method }) => isApproximate(method ?? undefined))
    .sort((a, b) => a.beta! - b.beta!);
  if (pool.length === 0) return null;
  const picks = new Set(
    Array.from({ length: CHECKED }, (_, k) => pool[Math.round((k * (pool.length - 1)) / (CHECKED - 1))]!),
  );
  const designs = [];
  let [agrees, largestDifference] = [true, 0];
  for (const { name, size, beta, member } of picks) {
    await portfolio.pause("checking by sampling", (designs.length / picks.size) * portfolio.members.length);
    const sampled = await member
      .by("auto", size!)
      .catch((error) => (isFailure(error) ? null : Promise.reject(error)));
    designs.push({ name, size: size!, approximate: beta!, sampled: sampled?.beta ?? null });
    const difference = Math.abs((sampled?.beta ?? beta!) - beta!);
    const noise = sampled?.ci95 ? (sampled.ci95[1] - sampled.ci95[0]) / 2 : 0;
    largestDifference = Math.max(largestDifference, difference);
    agrees &&= sampled !== null && difference <= TOLERANCE + noise;
    portfolio.doubt(name, sampled?.warnings ?? []);
  }
  return { designs, largestDifference, agrees };
}

function describeMethods(reported: Reported): string[] {
  const designs = reported.flatMap(([, { cases }]) => cases);
  const sampled = designs.filter(({ ci95 }) => ci95 !== null).length;
  const widest = designs.reduce((most, { ci95 }) => Math.max(most, ci95 ? (ci95[1] - ci95[0]) / 2 : 0), 0);
  return [
    sampled > 0 &&
      designs.some(({ method }) => isApproximate(method ?? undefined)) &&
      `${sampled} of the ${designs.length} designs were sampled, as the approximation broke down for them.`,
    widest > 0 && `Each sampled β is good to ±${widest.toFixed(3)} or better, at 95% confidence.`,
    designs.some(({ method }) => method === "given") &&
      "A β from a case's own function is reported as given, unchecked.",
  ].filter((note) => note !== false);
}

/** Does a job on a portfolio by the fastest method that sampling bears out. */
export async function withCheckedBetas<Result extends Omit<Checked, "samplingCheck">>(
  cases: readonly PortfolioCase[],
  options: PortfolioOptions,
  job: (portfolio: Portfolio) => Promise<{ result: Result; reported: Reported }>,
): Promise<Result & Checked> {
  const chosen = options.analysis?.method === "auto" ? undefined : options.analysis?.method;
  const attempt = async (
    method: NonNullable<typeof chosen> | "auto",
    earlier: readonly string[],
  ): Promise<Result & Checked> => {
    const portfolio = new Portfolio(cases, options, method);
    await portfolio.survey();
    const { result, reported } = await job(portfolio);
    const samplingCheck = await checkBySampling(portfolio, reported);
    const notes = [...result.notes, ...earlier, ...describeMethods(reported)];
    const warnings = [...result.warnings, ...(await portfolio.warnings(reported))];
    if (samplingCheck) {
      const { designs, largestDifference, agrees } = samplingCheck;
      const unsampled = designs.filter(({ sampled }) => sampled === null).length;
      const outcome =
        `sampling ${designs.length} of the designs gave a β that differs by up to ${largestDifference.toFixed(3)}` +
        (unsampled > 0 ? `, and none at all for ${unsampled}` : "");
      const name = method.toUpperCase();
      if (agrees) notes.push(`β is by ${name}, an approximation; ${outcome}.`);
      else if (chosen) warnings.push(`β is by ${name}, but ${outcome}. Use the auto method.`);
      else return attempt("auto", [`${name} was tried first, but ${outcome}, so every case was sampled.`]);
    }
    return { ...result, samplingCheck, notes, warnings };
  };
  try {
    return await attempt(chosen ?? (cases?.length > MOST_SAMPLED ? "sorm" : "auto"), []);
  } catch (error) {
    if (options.signal?.aborted)
      throw new AnalysisError("Interrupted before every case was done, so there is no result.");
    throw error;
  }
}
