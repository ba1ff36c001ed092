import { lstat, readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { readStudyFile } from "@shinrai/study/node";
import { examplePath, findExample, listExamples } from "../examples.ts";
import { printJson, printLines } from "../terminal/print.ts";
import { table } from "../terminal/table.ts";
import { UsageError } from "../usage-error.ts";
import { writeWhole } from "../write-file.ts";
import { type AddCommand, JSON_FLAG } from "./command.ts";

/** Each example's first line points editors to this file. */
const SCHEMA = "shinrai.schema.json";
const ELSEWHERE = "Give another name, as in: shinrai init footing my-study.yaml";

const exists = (path: string): Promise<boolean> => lstat(path).then(Boolean, () => false);

/** Writes a study, the data files that it names and the schema. If any name is taken it writes nothing. */
async function writeStudy(
  target: string,
  text: string | Uint8Array,
  data: ReadonlyMap<string, Uint8Array>,
): Promise<string[]> {
  if (await exists(target))
    throw new UsageError(`${target} already exists, and was left as it is. ${ELSEWHERE}`);
  const files = new Map([[target, text]]);
  for (const [name, bytes] of data) {
    const path = join(dirname(target), name);
    if (!(await exists(path))) files.set(path, bytes);
    else if (
      !(await readFile(path).then(
        (there) => there.equals(bytes),
        () => false,
      ))
    ) {
      throw new UsageError(
        `${path} already exists and is not the example's, so nothing was written. Start in another folder.`,
      );
    }
  }
  const schema = join(dirname(target), SCHEMA);
  if (!(await exists(schema))) files.set(schema, await readFile(examplePath(SCHEMA)));
  for (const [path, contents] of files) await writeWhole(path, contents);
  return [...files.keys()];
}

async function list(asJson: boolean | undefined): Promise<void> {
  const examples = await listExamples();
  if (asJson) return printJson({ examples });
  printLines([
    ...table(
      ["example", "what it shows"],
      examples.map(({ name, title }) => [name, title]),
      "ll",
    ),
    "",
    "Copy one to edit with: shinrai init footing",
  ]);
}

export const addInit: AddCommand = (program) =>
  program
    .command("init")
    .description("list the examples, or copy one to edit; it never overwrites")
    .argument("[example]", "the example's name")
    .argument("[file]", "the study file to write (default: EXAMPLE.yaml)")
    .option(...JSON_FLAG)
    .addHelpText(
      "after",
      "\nExamples:\n  shinrai init\n  shinrai init footing\n  shinrai init footing abutment-a1.yaml",
    )
    .action(async (example: string | undefined, file: string | undefined, flags: { json?: boolean }) => {
      if (example === undefined) return list(flags.json);
      const name = `${await findExample(example)}.yaml`;
      const target = file ?? name;
      const written = await writeStudy(
        target,
        await readFile(examplePath(name)),
        (await readStudyFile(examplePath(name))).files,
      );
      if (flags.json) printJson({ written });
      else
        printLines([
          `Wrote ${written.join(", ")}.`,
          `Edit ${target}, then: shinrai run ${/^[\w./\\-]+$/.test(target) ? target : "THAT FILE"}`,
        ]);
    });
