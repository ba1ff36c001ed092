import { type Result, withChecksum } from "@shinrai/study";
import { type Command, InvalidArgumentError } from "commander";
import { reportFailure } from "../failure.ts";
import { checkReportFiles, type ReportFiles, writeReportFiles } from "../report-files.ts";
import { printError, printResult } from "../terminal/print.ts";
import { UsageError } from "../usage-error.ts";
import { JSON_FLAG } from "./command.ts";

export interface OutputFlags extends ReportFiles {
  readonly json?: boolean;
}

/** Insisting on .html keeps a slip of the shell's completion from costing a study or a log. */
function pageFlag(text: string): string {
  if (/\.html?$/i.test(text)) return text;
  throw new InvalidArgumentError("Name a file that ends in .html, as in --report out.html.");
}

function folderFlag(text: string): string {
  if (text.trim() !== "" && !text.startsWith("--") && !/\.csv$/i.test(text)) return text;
  throw new InvalidArgumentError(
    "Name a folder, as in --csv tables; each table gets a file of its own there.",
  );
}

function languageFlag(text: string): ReportFiles["language"] {
  if (/^(en([-_].*)?|english|英語)$/i.test(text)) return "en";
  if (/^(ja([-_].*)?|jp|japanese|日本語)$/i.test(text)) return "ja";
  throw new InvalidArgumentError("The languages are en and ja.");
}

export const addOutputFlags = (
  command: Command,
  page = "also write a report: one self-contained page",
): Command =>
  command
    .option("--report <file.html>", page, pageFlag)
    .option("--csv <folder>", "write each of the report's tables there as CSV", folderFlag)
    .option("--language <language>", "of the report and its tables: en or ja (default: en)", languageFlag)
    .option("--overwrite", "replace a report or tables that are already there")
    .option(...JSON_FLAG);

/** Where a command's result goes. */
export interface Output {
  /** Whether anything will read the data for figures. */
  readonly wantsFigures: boolean;
  /** Prints the result, and writes the files that were asked for. A failure to write sets the exit status. */
  give<R extends Result>(result: R, asText: (result: R) => string[]): Promise<void>;
}

/** Refuses files that cannot be written before any work is done. The command's own flags come back too. */
export async function outputOf<Flags extends OutputFlags>(
  { json, report, csv, language, overwrite, ...others }: Flags,
  exit: (status: number) => void,
): Promise<[Output, Omit<Flags, keyof OutputFlags>]> {
  const files = { report, csv, language, overwrite };
  const hasFiles = (report ?? csv) !== undefined;
  if (!hasFiles && (language ?? overwrite) !== undefined)
    throw new UsageError(
      `--${language ? "language" : "overwrite"} needs --report FILE.html or --csv FOLDER.`,
    );
  await checkReportFiles(files);

  const give: Output["give"] = async (found, asText) => {
    // A study holds its own flags, as overrides.
    const result = found.kind === "run" ? found : { ...found, flags: others };
    printResult(json ? withChecksum(result) : result, json, asText);
    if (!hasFiles) return;
    if (result.kind === "run" && result.status === "interrupted") {
      return printError("The run was interrupted, so no report was written.");
    }
    try {
      printError((await writeReportFiles(result, files)).message);
    } catch (error) {
      // The result is already on stdout, which takes one document only.
      exit(reportFailure(error, false));
    }
  };
  return [{ wantsFigures: json === true || report !== undefined, give }, others];
}
