import { FormatError } from "@shinrai/formats";
import { AnalysisError, FORMAT_VERSION, InputError, StudyError } from "@shinrai/study";
import { CommanderError } from "commander";
import { EXIT } from "./exit-status.ts";
import { printError, printJson } from "./terminal/print.ts";
import { UsageError } from "./usage-error.ts";

function describe(error: unknown): { cause: "badInput" | "noAnswer" | "fault"; message: string } {
  if (error instanceof CommanderError) {
    const told = error.code === "commander.help" ? "Give a command." : error.message.replace(/^error: /, "");
    return { cause: "badInput", message: `shinrai: ${told}\nAdd --help for the usage and an example.` };
  }
  const flag = error instanceof FormatError && error.option ? ` (The option is --${error.option}.)` : "";
  const message = (error instanceof Error ? error.message : String(error)) + flag;
  if ([StudyError, FormatError, InputError, UsageError].some((kind) => error instanceof kind))
    return { cause: "badInput", message };
  if (error instanceof AnalysisError) return { cause: "noAnswer", message };
  const trace = process.env.SHINRAI_DEBUG
    ? `\n${(error as Error).stack}`
    : " Set SHINRAI_DEBUG=1 for the details.";
  return {
    cause: "fault",
    message: `Shinrai met a fault of its own: ${message}. Please report it with the input.${trace}`,
  };
}

/** The one place where an error becomes a message and an exit status. */
export function reportFailure(error: unknown, asJson: boolean): number {
  const { cause, message } = describe(error);
  printError(message);
  if (asJson) {
    const mistakes = error instanceof StudyError ? error.mistakes : [];
    const values = error instanceof AnalysisError ? error.values : null;
    printJson({ shinrai: FORMAT_VERSION, kind: "error", error: { cause, message, mistakes, values } });
  }
  return EXIT[cause];
}
