import { studyJsonSchema } from "@shinrai/study";
import { printJson } from "../terminal/print.ts";
import { type AddCommand, JSON_FLAG } from "./command.ts";

export const addSchema: AddCommand = (program) =>
  program
    .command("schema")
    .description("print the JSON Schema with which editors complete and check study files")
    .option(...JSON_FLAG)
    .addHelpText("after", "\nExample:\n  shinrai schema > shinrai.schema.json")
    .action(() => printJson(studyJsonSchema()));
