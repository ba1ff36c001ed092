import type { AnalysisOptions, JobOptions, Status } from "@shinrai/reliability";
import type * as z from "zod";
import type { Design } from "../design/design.ts";
import type { Study } from "../study.ts";

/** What a section is given to work with. */
export interface StudyRun {
  readonly study: Study;
  /** At the study's constants, or at the solved one. `designOf(study, changes)` gives any other. */
  readonly design: Design;
  /** The study's `analysis`, with the caller's threads, signal and progress. */
  readonly options: AnalysisOptions;
}

export interface SectionResult {
  /** Default `"converged"`. */
  readonly status?: Status;
  /** The study's result repeats these among its own. */
  readonly warnings: readonly string[];
}

/** A further question that a study can ask. Its answer goes into the result under the same key. */
export interface Section<Given = never, Result extends SectionResult = SectionResult> {
  readonly schema: z.ZodType<unknown, Given>;
  /** Set where it makes a whole study, with no limit state. */
  readonly standsAlone?: true;
  /** Throws an `InputError`, with its path from the top of the study, for a mistake that the schema cannot see. */
  check?(given: Given, study: Study, design: Design): void;
  /** An `InputError` thrown here is shown at its line too. */
  run(given: Given, run: StudyRun): Promise<Result>;
}

/** The same options, with `label` before each stage of progress. */
export function labelled(options: AnalysisOptions, label: string): AnalysisOptions {
  const { onProgress } = options;
  return {
    ...options,
    onProgress:
      onProgress && ((progress) => onProgress({ ...progress, stage: `${label}: ${progress.stage}` })),
  };
}

/** A run's signal and progress, for a job that has no estimate to show on the way. */
export const watching = ({
  signal,
  onProgress,
}: Pick<AnalysisOptions, "signal" | "onProgress">): JobOptions => ({
  signal,
  onProgress:
    onProgress &&
    ((progress) => onProgress({ ...progress, pf: null, beta: null, cov: null, ci95: null, evaluations: 0 })),
});

/** The status of a whole, from those of its parts. */
export function worstStatus(statuses: readonly (Status | undefined)[]): Status {
  return (
    (["interrupted", "unconverged", "bounded"] as const).find((status) => statuses.includes(status)) ??
    "converged"
  );
}
