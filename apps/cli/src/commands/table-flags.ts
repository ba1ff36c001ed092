import { type Command, Option } from "commander";
import { countFlag } from "./command.ts";

/** Flags that settle how a table is read, where the file itself leaves it open. */
export const addTableFlags = (command: Command): Command =>
  command
    .option("--sheet <name>", "the sheet of a workbook")
    .option("--header <line>", "the line that holds a table's headings", countFlag(1e6))
    .option("--delimiter <character>", "what separates a table's cells")
    .addOption(new Option("--decimal <mark>", "a table's decimal mark").choices([".", ","]))
    .option("--encoding <name>", "such as shift_jis");
