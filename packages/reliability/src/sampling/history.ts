import type { Estimate, HistoryPoint } from "../result.ts";

/** Each point kept has at least this many times the samples of the one before. */
const GROWTH = 1.2;

/** Adds the estimate so far. The latest always ends the history, and stays only if it is far enough along. */
export function extendHistory(history: HistoryPoint[], samples: number, { pf, ci95 }: Estimate): void {
  const [earlier, last] = [history.at(-2), history.at(-1)];
  if (earlier && last!.samples < GROWTH * earlier.samples) history.pop();
  history.push({ samples, pf, ci95 });
}
