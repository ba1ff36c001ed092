import { lstat } from "node:fs/promises";
import { join } from "node:path";
import type { TableOptions } from "@shinrai/formats";
import { makeMotions, type MakeMotionsOptions, motionFileNames } from "@shinrai/study";
import { readBytes } from "@shinrai/study/node";
import { InvalidArgumentError } from "commander";
import { EXIT } from "../exit-status.ts";
import { madeMotionsText } from "../results/motion.ts";
import { printError, printResult } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";
import { UsageError } from "../usage-error.ts";
import { writeWhole } from "../write-file.ts";
import { type AddCommand, countFlag, JSON_FLAG, numberFlag, seedFlag } from "./command.ts";
import { dampingFlag, periodsFlag } from "./motion.ts";
import { addTableFlags } from "./table-flags.ts";

interface Flags
  extends
    Pick<MakeMotionsOptions, "count" | "seed" | "format" | "duration" | "dt" | "periods" | "tolerance">,
    TableOptions {
  readonly ground?: "I" | "II" | "III";
  readonly type?: "I" | "II";
  readonly factor?: number;
  readonly spectrum?: string;
  readonly damping?: number;
  readonly overwrite?: boolean;
  readonly json?: boolean;
}

const REMEDY = "Choose another folder, or add --overwrite";
const positive = numberFlag("above 0", (value) => value > 0);

const choiceFlag = (choices: readonly string[]) => (text: string) => {
  const choice = choices.find((word) => word.toLowerCase() === text.normalize("NFKC").toLowerCase());
  if (choice) return choice;
  throw new InvalidArgumentError(`It must be one of ${choices.join(", ")}.`);
};

async function spectrumOf(flags: Flags): Promise<MakeMotionsOptions["spectrum"]> {
  const {
    ground,
    type,
    factor,
    spectrum: name,
    damping,
    sheet,
    header,
    delimiter,
    decimal,
    encoding,
  } = flags;
  if (name !== undefined && (ground ?? type ?? factor) === undefined) {
    return { bytes: await readBytes(name), name, damping, sheet, header, delimiter, decimal, encoding };
  }
  if (ground !== undefined && (name ?? damping) === undefined) return { ground, type, factor };
  throw new UsageError(
    "Give either --ground (with --type and --factor) for a JRA spectrum, or --spectrum (with --damping) for your own.",
  );
}

const EXAMPLE = `
Examples:
  shinrai make-motions waves --ground II
  shinrai make-motions waves --ground III --type I --count 20 --seed 7 --format at2
  shinrai make-motions waves --spectrum site-spectrum.csv

It writes motion-001.csv and so on. If any of those names is taken, it writes nothing.`;

export const addMakeMotions: AddCommand = (program, exit) =>
  addTableFlags(
    program
      .command("make-motions")
      .description("write seeded artificial motions that fit a response spectrum")
      .argument("<folder>", "where to write them")
      .option("--ground <type>", "I, II or III, for JRA's Level 2 spectrum", choiceFlag(["I", "II", "III"]))
      .option("--type <type>", "I or II, of that spectrum (default: II)", choiceFlag(["I", "II"]))
      .option("--factor <factor>", "multiplies that spectrum (default: 1)", positive)
      .option("--spectrum <file>", "your own instead: a table of period and Sa")
      .option("--damping <ratio>", "that your own is for (default: 0.05)", dampingFlag)
      .option("--count <n>", "how many", countFlag(5000), 3)
      .option(
        "--seed <seed>",
        "a number or text; the same seed gives the same motions (default: 1)",
        seedFlag,
      )
      .option("--duration <s>", "of each (default: 60)", positive)
      .option("--dt <s>", "the step (default: 0.01)", positive)
      .option("--periods <from,to>", "to fit between (default: 0.1,5)", periodsFlag)
      .option("--tolerance <share>", "the misfit to keep within (default: 0.1)", positive)
      .option("--format <format>", "csv in gal, or at2 in g (default: csv)", choiceFlag(["csv", "at2"]))
      .option("--overwrite", "replace files of the same names"),
  )
    .option(...JSON_FLAG)
    .addHelpText("after", EXAMPLE)
    .action(async (folder: string, flags: Flags) => {
      const { count, seed, format, duration, dt, periods, tolerance, overwrite } = flags;
      const options = {
        spectrum: await spectrumOf(flags),
        count,
        seed,
        format,
        duration,
        dt,
        periods,
        tolerance,
      };
      for (const path of overwrite ? [] : motionFileNames(options).map((name) => join(folder, name))) {
        if (await lstat(path).then(Boolean, () => false))
          throw new UsageError(`${path} already exists, so nothing was written. ${REMEDY}.`);
      }
      const made = await withProgress((watch) =>
        makeMotions({ ...options, ...watch }).catch((error: unknown) =>
          watch.signal?.aborted ? null : Promise.reject(error),
        ),
      );
      if (!made) {
        printError("Interrupted; nothing was written.");
        return exit(EXIT.interrupted);
      }
      for (const [name, text] of made.files)
        await writeWhole(join(folder, name), text(), { overwrite, remedy: REMEDY });
      printResult(made.result, flags.json, (result) => madeMotionsText(result, folder));
    });
