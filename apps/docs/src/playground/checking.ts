import { computed, onScopeDispose, type Ref, ref, shallowRef, watch } from "vue";
import type { Mark } from "./editor.ts";
import { JobRunner } from "./work/job-runner.ts";
import type { Failure, StudySource } from "./work/jobs.ts";

/** Milliseconds after the last key before the study is checked. */
const PAUSE = 300;
const MOST_SHOWN = 50;

export interface Problem {
  readonly message: string;
  /** Null where it is in a data file, or has no line. */
  readonly mark: Mark | null;
}

function problemsOf({ message, mistakes }: Failure, studyName: string): Problem[] {
  if (mistakes.length === 0) return [{ message, mark: null }];
  return mistakes.map(({ file, line, column, message }) => {
    if (file !== studyName) return { message: `${file}${line ? `:${line}` : ""}: ${message}`, mark: null };
    return { message, mark: line === null ? null : { line, column: column ?? 1, message } };
  });
}

/** Checks the study as it is typed, in a worker of its own so that a run does not hold it up. */
export function useChecking(source: Ref<StudySource>) {
  const runner = new JobRunner();
  const problems = shallowRef<readonly Problem[]>([]);
  const warnings = shallowRef<readonly string[]>([]);
  const isChecking = ref(true);
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function check(checked: StudySource): Promise<void> {
    const outcome = await runner.do("check", checked);
    if (outcome === "ended" || checked !== source.value) return;
    problems.value = "failure" in outcome ? problemsOf(outcome.failure, checked.name) : [];
    warnings.value = "output" in outcome ? outcome.output.warnings : [];
    isChecking.value = false;
  }

  watch(
    source,
    (changed) => {
      isChecking.value = true;
      clearTimeout(timer);
      timer = setTimeout(check, PAUSE, changed);
    },
    { immediate: true },
  );
  onScopeDispose(() => {
    clearTimeout(timer);
    runner.end();
  });

  return {
    problems: computed(() => problems.value.slice(0, MOST_SHOWN)),
    warnings,
    summary: computed(() => {
      const { length } = problems.value;
      if (isChecking.value) return "Checking…";
      if (length > MOST_SHOWN) return `${length} mistakes; the first ${MOST_SHOWN} are shown`;
      return length === 0 ? "No mistakes found" : `${length} ${length === 1 ? "mistake" : "mistakes"}`;
    }),
    /** For mistakes that only a run meets. */
    showFailure(failure: Failure, of: StudySource): void {
      if (of !== source.value || failure.mistakes.length === 0) return;
      clearTimeout(timer);
      problems.value = problemsOf(failure, of.name);
      isChecking.value = false;
    },
  };
}
