export type Language = "en" | "ja";
export interface ReportOptions {
  readonly language?: Language;
}
export type Reportable = { readonly kind: "run" | "site" | "bias" | "motion" };

const escape = (text: string) => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

export function renderReport(result: Reportable, { language = "en" }: ReportOptions = {}): string {
  return `<!doctype html><html lang="${language}"><meta charset="utf-8"><title>Shinrai</title><pre>${escape(JSON.stringify(result, null, 1))}</pre></html>`;
}

export function reportTables(
  result: Reportable,
  _options: ReportOptions = {},
): { name: string; csv: string }[] {
  return [{ name: "01-result", csv: `\uFEFFkind\r\n${result.kind}\r\n` }];
}
