import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBias } from "./commands/bias.ts";
import { addInit } from "./commands/init.ts";
import { addMakeMotions } from "./commands/make-motions.ts";
import { addModels } from "./commands/models.ts";
import { addMotion } from "./commands/motion.ts";
import { addReport } from "./commands/report.ts";
import { addRun } from "./commands/run.ts";
import { addSchema } from "./commands/schema.ts";
import { addSite } from "./commands/site.ts";
import { EXIT } from "./exit-status.ts";
import { reportFailure } from "./failure.ts";

const COMMANDS = [
  addRun,
  addInit,
  addSite,
  addBias,
  addMotion,
  addMakeMotions,
  addReport,
  addModels,
  addSchema,
];

const EXAMPLE = `
Example:
  shinrai init footing               copy an example study to footing.yaml
  shinrai run footing.yaml           its failure probability and partial factors
  shinrai run footing.yaml --set B=2.2 --json

Exit status: 0 done; 2 bad input; 3 the analysis could not reach an answer; 130 interrupted.`;

/** Carries out a command line, and returns the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  let status: number = EXIT.done;
  const program = new Command("shinrai")
    .description("Reliability analysis and design-code calibration for foundations, walls and piers.")
    .version(manifest.version)
    .addHelpText("after", EXAMPLE)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const add of COMMANDS) add(program, (code) => void (status = code));
  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    return reportFailure(error, args.includes("--json"));
  }
}
