import type { Language } from "@shinrai/report";
import type { Progress } from "@shinrai/study";
import { onScopeDispose, ref, shallowRef, watch } from "vue";
import { JobRunner, type Outcome } from "./work/job-runner.ts";
import type { DataFile, Failure, Report, Result, StudySource } from "./work/jobs.ts";

export interface Shown {
  /** The stem of its downloads' names. */
  readonly name: string;
  readonly result: Result;
  /** The study that was run; null for a data file's report. */
  readonly source: StudySource | null;
  readonly report: Report;
}

const ENDINGS = {
  converged: "Done.",
  bounded: "Done. No sample failed, so the answer is an upper bound on pf.",
  unconverged: "No answer was reached. The report's warnings say why.",
  interrupted: "Cancelled. The report holds the estimate so far.",
};

export const stemOf = (fileName: string): string => fileName.replace(/(?<=.)\.[^.]*$/, "");

function endingOf(result: Result): string {
  const { length } = result.warnings;
  const ending = result.kind === "run" ? ENDINGS[result.status] : "Done.";
  return length === 0 ? ending : `${ending} Read the ${length === 1 ? "warning" : `${length} warnings`}.`;
}

/** Runs a study or reads a data file, and holds the report. */
export function useResults() {
  const runner = new JobRunner();
  const language = ref<Language>(navigator.language.startsWith("ja") ? "ja" : "en");
  const shown = shallowRef<Shown | null>(null);
  const progress = shallowRef<Progress | null>(null);
  const failure = shallowRef<Failure | null>(null);
  const status = ref("");
  const isBusy = ref(false);
  let latest: Promise<unknown> | undefined;

  /** Waits for a job while the page shows it as busy. Undefined if it failed, was cancelled or was overtaken. */
  async function attend<T>(doing: string, job: Promise<Outcome<T>>): Promise<T | undefined> {
    [latest, status.value, isBusy.value, failure.value, progress.value] = [job, doing, true, null, null];
    const outcome = await job;
    if (job !== latest) return undefined;
    [status.value, isBusy.value, progress.value] = [outcome === "ended" ? "Cancelled." : "", false, null];
    if (outcome === "ended") return undefined;
    if ("output" in outcome) return outcome.output;
    failure.value = outcome.failure;
  }

  async function show(what: Omit<Shown, "report">): Promise<void> {
    const job = runner.do("report", { result: what.result, language: language.value });
    const report = await attend("Drawing the report…", job);
    if (!report) return;
    [shown.value, status.value] = [{ ...what, report }, endingOf(what.result)];
    if (report.language !== language.value) await show(what);
  }

  watch(language, () => shown.value && !isBusy.value && show(shown.value));
  onScopeDispose(() => runner.end());

  return {
    language,
    shown,
    progress,
    failure,
    status,
    isBusy,
    cancel: (): void => runner.cancel(),
    async run(source: StudySource): Promise<void> {
      shown.value = null;
      const result = await attend(
        "Running…",
        runner.do("run", source, (now) => (progress.value = now)),
      );
      if (result) await show({ name: stemOf(source.name), result, source });
    },
    async describe(file: DataFile) {
      shown.value = null;
      const result = await attend(`Reading ${file.name}…`, runner.do("describe", file));
      if (result) await show({ name: stemOf(file.name), result, source: null });
      return result;
    },
    startStudy: (file: DataFile, kind: "site" | "bias", borehole?: string) =>
      attend("Writing a study…", runner.do("startStudy", { file, kind, borehole })),
  };
}
