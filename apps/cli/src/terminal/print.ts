/** Users' text stays text: nothing in it reaches the terminal as a control code. */
export const inert = (line: string): string => line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map((line) => inert(line).trimEnd()).join("\n")}\n`);
}

/** PowerShell reads a program's output in the console's code page, which garbles all but ASCII. */
const inAscii = (json: string): string =>
  json.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

export function printJson(document: unknown): void {
  const json = JSON.stringify(document, null, 2);
  process.stdout.write(`${process.platform === "win32" && !process.stdout.isTTY ? inAscii(json) : json}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${message.split("\n").map(inert).join("\n")}\n`);
}

/** A result on stdout, as JSON or for reading, and its warnings on stderr. */
export function printResult<Result extends { readonly warnings: readonly string[] }>(
  result: Result,
  asJson: boolean | undefined,
  asText: (result: Result) => string[],
): void {
  if (asJson) printJson(result);
  else
    printLines([
      ...asText(result),
      ...(result.warnings.length > 0
        ? [
            "",
            `${result.warnings.length} ${result.warnings.length > 1 ? "warnings go" : "warning goes"} with this result.`,
          ]
        : []),
    ]);
  for (const warning of result.warnings) printError(`warning: ${inert(warning)}`);
}
