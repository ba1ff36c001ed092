import { type BiasOptions, describeBias } from "@shinrai/study";
import { readBytes } from "@shinrai/study/node";
import { biasText } from "../results/bias.ts";
import { type AddCommand, numberFlag, seedFlag } from "./command.ts";
import { addOutputFlags, type OutputFlags, outputOf } from "./report-flags.ts";
import { addTableFlags } from "./table-flags.ts";

interface Flags extends Omit<BiasOptions, "loads">, NonNullable<BiasOptions["loads"]>, OutputFlags {
  readonly group?: string;
  readonly beta?: number;
}

const between = (least: number, most: number) =>
  numberFlag(`from ${least} to ${most}`, (value) => value >= least && value <= most);
const upTo = (most: number) =>
  numberFlag(`above 0 and at most ${most}`, (value) => value > 0 && value <= most);

const EXAMPLE = `
Examples:
  shinrai bias tests.csv
  shinrai bias tests.xlsx --measured Qu --predicted Michigan --group "pile type" --beta 3
  shinrai bias tests.csv --dead-to-live 3 --live-cov 0.2 --safety-factor 2.5 --json

A row with a blank, zero or negative capacity is named and left out. At least 3 tests must remain.`;

export const addBias: AddCommand = (program, exit) =>
  addOutputFlags(
    addTableFlags(
      program
        .command("bias")
        .description("from load tests to the model error and the resistance factor")
        .argument("<file>", "a table of measured and predicted capacities, in CSV, TSV or XLSX")
        .option("--measured <column>", "its heading or number (default: measured, or the like)")
        .option("--predicted <column>", "its heading or number (default: predicted, or the like)")
        .option("--group <column>", "also calibrate each group, such as each pile type")
        .option("--beta <beta>", "the target β (default: 2.33)", upTo(8))
        .option("--dead-to-live <ratio>", "of the nominal loads (default: 2)", between(0, 1e6))
        .option("--dead-factor <factor>", "(default: 1.25)", upTo(100))
        .option("--live-factor <factor>", "(default: 1.75)", upTo(100))
        .option("--dead-bias <bias>", "mean over nominal (default: 1.05)", upTo(100))
        .option("--live-bias <bias>", "mean over nominal (default: 1.15)", upTo(100))
        .option("--dead-cov <cov>", "(default: 0.1)", between(0, 2))
        .option("--live-cov <cov>", "(default: 0.3)", between(0, 2))
        .option("--safety-factor <factor>", "the old code's, to show its φ and β", upTo(100))
        .option("--confidence <level>", "of the justified factor (default: 0.95)", between(0.5, 0.999))
        .option("--tail-fraction <share>", "of the tests, for the lower-tail fit (default: 0.3)", upTo(1))
        .option("--resamples <n>", "for the bootstrap (default: 2000)", between(100, 100_000))
        .option("--seed <seed>", "for the bootstrap", seedFlag),
    ),
  )
    .addHelpText("after", EXAMPLE)
    .action(async (path: string, flags: Flags) => {
      const [output, given] = await outputOf(flags, exit);
      const {
        group,
        beta,
        deadToLive,
        deadFactor,
        liveFactor,
        deadBias,
        liveBias,
        deadCov,
        liveCov,
        ...rest
      } = given;
      const loads = { deadToLive, deadFactor, liveFactor, deadBias, liveBias, deadCov, liveCov };
      const options = { ...rest, name: path, groupBy: group, targetBeta: beta, loads };
      await output.give(describeBias(await readBytes(path), options), biasText);
    });
