import type { Progress, RunOptions } from "@shinrai/study";
import { EXIT } from "../exit-status.ts";
import { count, estimateText, percent } from "./numbers.ts";
import { inert } from "./print.ts";
import { widthOf } from "./table.ts";

/** Milliseconds before the bar first shows, and between its updates. */
const [DELAY, INTERVAL] = [500, 100];
const BAR = 12;
const CLEAR_LINE = "\r\x1b[K";

function progressLine(progress: Progress, columns: number): string {
  const { fraction, stage, evaluations } = progress;
  const filled = Math.round(BAR * Math.min(1, fraction ?? 0));
  const parts = [
    fraction !== null &&
      `[${"#".repeat(filled)}${"-".repeat(BAR - filled)}] ${percent(Math.min(1, fraction)).padStart(4)}`,
    (progress.pf !== null || progress.ci95) && estimateText(progress),
    inert(stage),
    evaluations > 0 && `${count(evaluations)} evaluations`,
  ];
  let line = parts.filter(Boolean).join("   ").slice(0, columns);
  // A line that wraps could not be cleared, so room is left even for the ^C of an interruption.
  while (line && widthOf(line) >= columns - 2) line = line.slice(0, -1);
  return line;
}

/** Does a job with a progress bar, on a terminal only. Ctrl-C asks it to stop, and a second one ends the program. */
export async function withProgress<T>(
  job: (watch: Pick<RunOptions, "signal" | "onProgress">) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  const controller = new AbortController();
  const interrupt = (): void =>
    controller.signal.aborted ? process.exit(EXIT.interrupted) : controller.abort();
  let due = Date.now() + DELAY;
  let isShown = false;
  const onProgress = (progress: Progress): void => {
    if (Date.now() < due) return;
    [due, isShown] = [Date.now() + INTERVAL, true];
    stderr.write(CLEAR_LINE + progressLine(progress, stderr.columns || 80));
  };
  process.on("SIGINT", interrupt);
  try {
    return await job({
      signal: controller.signal,
      onProgress: stderr.isTTY && process.env.TERM !== "dumb" ? onProgress : undefined,
    });
  } finally {
    process.off("SIGINT", interrupt);
    if (isShown) stderr.write(CLEAR_LINE);
  }
}
