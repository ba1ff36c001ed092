import { FormatError } from "@shinrai/formats";
import { readResult } from "@shinrai/study";
import { readBytes } from "@shinrai/study/node";
import { checkReportFiles, writeReportFiles } from "../report-files.ts";
import { printError, printJson, printLines } from "../terminal/print.ts";
import { UsageError } from "../usage-error.ts";
import type { AddCommand } from "./command.ts";
import { addOutputFlags, type OutputFlags } from "./report-flags.ts";

const EXAMPLE = `
Examples:
  shinrai run footing.yaml --json > footing.json
  shinrai report footing.json
  shinrai report footing.json --report 計算書.html --language ja --csv tables

With --csv alone, only the tables are written.`;

export const addReport: AddCommand = (program) =>
  addOutputFlags(
    program
      .command("report")
      .description("make the report from a stored result")
      .argument("<result>", "what run, site, bias or motion printed with --json"),
    "the page to write (default: the result's name, with .html)",
  )
    .addHelpText("after", EXAMPLE)
    .action(async (name: string, { json, ...files }: OutputFlags) => {
      if (files.csv === undefined) files.report ??= `${name.replace(/\.json$/i, "")}.html`;
      const { result, warnings } = readResult(await readBytes(name), { name });
      await checkReportFiles(files);
      const { written, message } = await writeReportFiles(result, files).catch((error: unknown) => {
        // A file that passed its checksum has no warning, and then the fault is ours.
        if (error instanceof UsageError || warnings.length === 0) throw error;
        throw new FormatError(
          { file: name },
          "is damaged: part of the result is missing or of the wrong kind. Make it again with --json.",
        );
      });
      if (json) printJson({ written, warnings });
      else printLines([message]);
      for (const warning of warnings) printError(`warning: ${warning}`);
    });
