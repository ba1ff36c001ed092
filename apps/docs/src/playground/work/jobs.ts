// What the page asks of a worker, and what comes back. Everything here is plain data.
import type { Language } from "@shinrai/report";
import type { BiasResult, Mistake, MotionResult, Progress, SiteResult, StudyResult } from "@shinrai/study";

export type Result = StudyResult | SiteResult | BiasResult | MotionResult;

export interface DataFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface StudySource {
  /** The study's file name, by which its mistakes are told from a data file's. */
  readonly name: string;
  readonly text: string;
  readonly files: readonly DataFile[];
}

export interface Report {
  readonly language: Language;
  readonly html: string;
  /** The result as `--json` prints it, so that `shinrai report` takes it. */
  readonly json: string;
  readonly tables: readonly { readonly name: string; readonly csv: string }[];
}

export interface Jobs {
  check(source: StudySource): Promise<{ warnings: readonly string[] }>;
  run(source: StudySource): Promise<StudyResult>;
  describe(file: DataFile): Promise<Exclude<Result, StudyResult>>;
  startStudy(from: { file: DataFile; kind: "site" | "bias"; borehole?: string }): Promise<string>;
  report(of: { result: Result; language: Language }): Promise<Report>;
}

export type Input<Job extends keyof Jobs> = Parameters<Jobs[Job]>[0];
export type Output<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

export type Request = { readonly job: keyof Jobs; readonly input: unknown } | "stop";

export interface Failure {
  readonly message: string;
  readonly mistakes: readonly Mistake[];
}

export type Reply =
  { readonly progress: Progress } | { readonly output: unknown } | { readonly failure: Failure };
