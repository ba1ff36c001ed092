import { describeSite, type DescribeSiteOptions } from "@shinrai/study";
import { readBytes } from "@shinrai/study/node";
import { EXIT } from "../exit-status.ts";
import { siteText } from "../results/site.ts";
import { printError } from "../terminal/print.ts";
import { type AddCommand, numberFlag } from "./command.ts";
import { expandPaths } from "./paths.ts";
import { addOutputFlags, type OutputFlags, outputOf } from "./report-flags.ts";
import { addTableFlags } from "./table-flags.ts";

const positive = numberFlag("above 0", (value) => value > 0);

const EXAMPLE = `
Examples:
  shinrai site BED0001.XML
  shinrai site logs/*.xml north.ags --diameter 1.2 --json

A file that cannot be read is named, the others are still read, and the exit status is 2.`;

export const addSite: AddCommand = (program, exit) =>
  addOutputFlags(
    addTableFlags(
      program
        .command("site")
        .description("read boring logs and CPTs: layers, N, E1, kH and their scatter")
        .argument("<files...>", "Japan's boring XML, AGS4, GEF, or tables in CSV, TSV or XLSX")
        .option("--diameter <m>", "of the pile that kH is for (default: 1)", positive)
        .option(
          "--bending-stiffness <kNm2>",
          "that pile's EI, for JRA's kH (default: solid concrete)",
          positive,
        )
        .option("--n-cap <n>", "hold each test's N at this (default: 50)", positive),
    ),
  )
    .addHelpText("after", EXAMPLE)
    .action(async (paths: string[], flags: DescribeSiteOptions & OutputFlags) => {
      const [output, options] = await outputOf(flags, exit);
      const sources = (await expandPaths(paths)).map((name) => ({ name, bytes: () => readBytes(name) }));
      const result = await describeSite(sources, options);
      if (flags.json || result.errors.length < sources.length) await output.give(result, siteText);
      for (const { message } of result.errors) printError(message);
      if (result.errors.length > 0) exit(EXIT.badInput);
    });
