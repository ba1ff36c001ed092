import { describeMotion, type DescribeMotionOptions } from "@shinrai/study";
import { readBytes } from "@shinrai/study/node";
import { InvalidArgumentError } from "commander";
import { motionText } from "../results/motion.ts";
import { type AddCommand, numberFlag, typedNumber } from "./command.ts";
import { addOutputFlags, type OutputFlags, outputOf } from "./report-flags.ts";
import { addTableFlags } from "./table-flags.ts";

export function periodsFlag(text: string): number[] {
  const periods = text.split(",").map(typedNumber);
  if (periods.every((period) => period >= 0)) return periods;
  throw new InvalidArgumentError("Write periods in seconds with commas between, as 0.1,5.");
}

export const dampingFlag = numberFlag(
  "from 0 to under 1, such as 0.05 for 5%",
  (value) => value >= 0 && value < 1,
);

const EXAMPLE = `
Examples:
  shinrai motion kobe.AT2
  shinrai motion record.csv --units g --column EW
  shinrai motion AKT0139608110312.EW --periods 0.5,1,2 --damping 0.02 --json

Accelerations come out in gal (cm/s²).`;

export const addMotion: AddCommand = (program, exit) =>
  addOutputFlags(
    addTableFlags(
      program
        .command("motion")
        .description("read an earthquake record: its peak and response spectrum")
        .argument("<file>", "K-NET, KiK-net, PEER AT2, or a table of time and acceleration")
        .option("--periods <list>", "in seconds, as 0.1,0.5,1 (default: 31 from 0.01 to 10)", periodsFlag)
        .option("--damping <ratio>", "a share of critical (default: 0.05)", dampingFlag)
        .option(
          "--points-per-period <n>",
          "how finely each peak is sought (default: 10)",
          numberFlag("from 10 to 1000", (n) => n >= 10 && n <= 1000),
        )
        .option("--units <units>", "gal, g or m/s2, where the file does not say")
        .option(
          "--dt <s>",
          "the step, where the file has no times",
          numberFlag("above 0", (dt) => dt > 0),
        )
        .option("--column <heading>", "the acceleration's heading or number, where there are several"),
    ),
  )
    .addHelpText("after", EXAMPLE)
    .action(async (name: string, flags: DescribeMotionOptions & OutputFlags) => {
      const [output, options] = await outputOf(flags, exit);
      await output.give(await describeMotion(await readBytes(name), { ...options, name }), motionText);
    });
