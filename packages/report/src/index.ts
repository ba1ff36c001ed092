export { renderReport, type ReportOptions, type ReportTable, reportTables } from "./report.ts";
export type { Language } from "./wording/words.ts";
