import type { Progress } from "@shinrai/study";
import type { Failure, Input, Jobs, Output, Reply, Request } from "./jobs.ts";

export type Outcome<T> = { readonly output: T } | { readonly failure: Failure } | "ended";

/** Milliseconds that a job has to hand back its estimate so far, before its worker is ended. */
const GRACE = 2000;

/** One worker, doing one job at a time. A new job ends the one in hand. */
export class JobRunner {
  #worker: Worker | undefined;
  #settle: ((outcome: Outcome<never>) => void) | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;

  do<Job extends keyof Jobs>(
    job: Job,
    input: Input<Job>,
    onProgress?: (progress: Progress) => void,
  ): Promise<Outcome<Output<Job>>> {
    if (this.#settle) this.end();
    const worker = (this.#worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
    return new Promise((resolve) => {
      const settle = (outcome: Outcome<unknown>): void => {
        clearTimeout(this.#grace);
        this.#settle = this.#grace = undefined;
        resolve(outcome as Outcome<Output<Job>>);
      };
      this.#settle = settle;
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        "progress" in data ? onProgress?.(data.progress) : settle(data);
      worker.onerror = ({ message }) => {
        const cause = message || "it could not be loaded";
        settle({ failure: { message: `The calculation stopped: ${cause}. Reload the page.`, mistakes: [] } });
        this.end();
      };
      worker.postMessage({ job, input } satisfies Request);
    });
  }

  /** Asks the job to stop. A worker too busy to hear is ended, as it is when asked twice. */
  cancel(): void {
    if (!this.#settle) return;
    if (this.#grace !== undefined) return this.end();
    this.#worker?.postMessage("stop" satisfies Request);
    this.#grace = setTimeout(() => this.end(), GRACE);
  }

  end(): void {
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#settle?.("ended");
  }
}
