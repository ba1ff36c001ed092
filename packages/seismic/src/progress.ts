/** How far a long job has come. */
export interface SeismicProgress {
  /** What is being done, in words. */
  readonly stage: string;
  /** The share of this stage that is done, from 0 to 1. */
  readonly fraction: number;
}

export interface LongJobOptions {
  /** Stops the job, which then rejects with the signal's reason: part of a risk integral is no answer. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SeismicProgress) => void;
}

export type Checkpoint = (stage: string, fraction: number) => Promise<void>;

const PAUSE_EVERY_MS = 50;

/** Reports progress, and lets the event loop turn now and then so that a signal can arrive. */
export function checkpoints({ signal, onProgress }: LongJobOptions): Checkpoint {
  let paused = Date.now();
  return async (stage, fraction) => {
    onProgress?.({ stage, fraction });
    if (Date.now() - paused > PAUSE_EVERY_MS) {
      await new Promise((resume) => setTimeout(resume));
      paused = Date.now();
    }
    signal?.throwIfAborted();
  };
}
