import type { Result } from "@shinrai/study";
import { biasReport } from "./contents/calibration/bias-report.ts";
import { motionReport } from "./contents/earthquake/motion-report.ts";
import { siteReport } from "./contents/ground/site-report.ts";
import { studyReport } from "./contents/study/study-report.ts";
import type { Contents } from "./page/blocks.ts";
import { csvOf } from "./page/csv.ts";
import { tablesOf, writePage } from "./page/write-page.ts";
import { type Language, type Words, wordsIn } from "./wording/words.ts";

export interface ReportOptions {
  /** Default `"en"`. */
  readonly language?: Language | undefined;
}

export interface ReportTable {
  /** The table's number on the page and its subject, as in `03-variables`: a file name in any language. */
  readonly name: string;
  /** With a byte order mark and CRLF. Save it as UTF-8. */
  readonly csv: string;
}

function contentsOf(given: Result, t: Words): Contents {
  // JSON has no −0, Infinity or undefined, and a stored result must give the very same page.
  const result = JSON.parse(JSON.stringify(given ?? null)) as Result | null;
  switch (result?.kind) {
    case "run":
      return studyReport(result, t);
    case "site":
      return siteReport(result, t);
    case "bias":
      return biasReport(result, t);
    case "motion":
      return motionReport(result, t);
    default:
      throw new TypeError(
        "A report needs the result of runStudy, describeSite, describeBias or describeMotion.",
      );
  }
}

/** A whole HTML page that loads nothing from outside and has no script. It needs no DOM. */
export function renderReport(result: Result, { language = "en" }: ReportOptions = {}): string {
  const t = wordsIn(language);
  return writePage(contentsOf(result, t), t);
}

/** Each of the page's tables as CSV, with every row and every digit. */
export function reportTables(result: Result, { language = "en" }: ReportOptions = {}): ReportTable[] {
  return tablesOf(contentsOf(result, wordsIn(language))).map((table, i) => ({
    name: `${String(i + 1).padStart(2, "0")}-${table.subject}`,
    csv: csvOf(table),
  }));
}
