import { access, constants, lstat, readdir, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Language } from "@shinrai/report";
import type { Result } from "@shinrai/study";
import { UsageError } from "./usage-error.ts";
import { writeWhole } from "./write-file.ts";

export interface ReportFiles {
  /** The page. */
  readonly report?: string | undefined;
  /** The folder for the tables. */
  readonly csv?: string | undefined;
  readonly language?: Language | undefined;
  readonly overwrite?: boolean | undefined;
}

const REMEDY = "Choose another name, or add --overwrite";

/** The files in a folder that are named as a report's tables are. */
const tablesIn = async (folder: string): Promise<string[]> =>
  (await readdir(folder).catch((): string[] => []))
    .filter((name) => /^\d{2,}-[a-z-]+\.csv$/.test(name))
    .sort();

/** A folder that is missing will be made, so it is the nearest one above it that must take writing. */
async function checkFolder(folder: string, wanted: string): Promise<void> {
  const found = await stat(folder).catch(() => null);
  if (!found && dirname(folder) !== folder) return checkFolder(dirname(folder), wanted);
  const refusal = (why: string) =>
    new UsageError(`${wanted} cannot be written: ${folder} ${why}. Choose another place.`);
  if (!found?.isDirectory()) throw refusal("is not a folder");
  await access(folder, constants.W_OK).catch(() => Promise.reject(refusal("is read-only")));
}

/** Throws a `UsageError` for files that are there already, or could not be written. */
export async function checkReportFiles({ report, csv, overwrite }: ReportFiles): Promise<void> {
  if (report !== undefined) {
    const found = await lstat(report).catch(() => null);
    if (found?.isDirectory()) throw new UsageError(`${report} is a folder. Name a file for the report.`);
    if (found && !overwrite)
      throw new UsageError(`${report} already exists, and was left as it is. ${REMEDY}.`);
    await checkFolder(dirname(report), report);
  }
  if (csv !== undefined) {
    await checkFolder(csv, csv);
    const [first] = overwrite ? [] : await tablesIn(csv);
    if (first)
      throw new UsageError(
        `${csv} already holds tables, such as ${first}, and was left as it is. ${REMEDY}.`,
      );
  }
}

/** Nothing is written until all of it has been made. */
export async function writeReportFiles(
  result: Result,
  { report, csv, language, overwrite }: ReportFiles,
): Promise<{ written: string[]; message: string }> {
  // The plotting library would slow the start of every other command.
  const { renderReport, reportTables } = await import("@shinrai/report");
  const files = new Map<string, string>();
  const told = [];
  if (report !== undefined) {
    files.set(report, renderReport(result, { language }));
    told.push(`Wrote ${report}.`);
  }
  if (csv !== undefined) {
    const tables = reportTables(result, { language });
    for (const table of tables) files.set(join(csv, `${table.name}.csv`), table.csv);
    told.push(`Wrote ${tables.length} ${tables.length === 1 ? "table" : "tables"} to ${csv}.`);
    const stale = (await tablesIn(csv)).filter((name) => !files.has(join(csv, name)));
    if (stale.length > 0)
      told.push(`These are from another report, and were left there: ${stale.join(", ")}.`);
  }
  for (const [path, text] of files) await writeWhole(path, text, { overwrite, remedy: REMEDY });
  return { written: [...files.keys()], message: told.join(" ") };
}
