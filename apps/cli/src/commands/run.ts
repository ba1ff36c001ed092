import { availableParallelism } from "node:os";
import { runStudy } from "@shinrai/study";
import { readStudyFile, studyThreads } from "@shinrai/study/node";
import { exitFor } from "../exit-status.ts";
import { studyText } from "../results/study.ts";
import { withProgress } from "../terminal/progress.ts";
import { type AddCommand, countFlag } from "./command.ts";
import { addOutputFlags, type OutputFlags, outputOf } from "./report-flags.ts";
import { addStudyFlags, overridesOf, type StudyFlags } from "./run-flags.ts";

interface Flags extends StudyFlags, OutputFlags {
  readonly threads?: number;
}

const EXAMPLE = `
Examples:
  shinrai run footing.yaml
  shinrai run footing.yaml --set B=2.2 --method mcs --samples 1e7
  shinrai run footing.yaml --sweep B=1.6:2.2:0.2
  shinrai run footing.yaml --solve B --target-beta 3.7
  shinrai run footing.yaml --report footing.html --language ja

Ctrl-C prints the estimate so far.`;

export const addRun: AddCommand = (program, exit) =>
  addOutputFlags(
    addStudyFlags(
      program
        .command("run")
        .description("work out a study")
        .argument("<study>", "a study file, in YAML or JSON"),
    ).option(
      "--threads <n>",
      "for long runs; the result is the same on any number (default: every core)",
      countFlag(256),
    ),
  )
    .addHelpText("after", EXAMPLE)
    .action(async (path: string, flags: Flags) => {
      const study = await readStudyFile(path, { overrides: overridesOf(flags) });
      const [output] = await outputOf(flags, exit);
      const count = flags.threads ?? Math.min(availableParallelism(), 256);
      const threads = count > 1 ? studyThreads({ count }) : undefined;
      try {
        const result = await withProgress((watch) =>
          runStudy(study, { ...watch, threads, figures: output.wantsFigures }),
        );
        exit(exitFor(result.status));
        await output.give(result, studyText);
      } finally {
        await threads?.close();
      }
    });
