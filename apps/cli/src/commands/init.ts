import { lstat, readFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { pileStudy } from "@shinrai/study";
import { readBytes, readStudyFile } from "@shinrai/study/node";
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

interface Flags {
  readonly site?: string;
  readonly borehole?: string;
  readonly json?: boolean;
}

async function copyExample(example: string, file: string | undefined): Promise<string[]> {
  const name = `${await findExample(example)}.yaml`;
  const { files } = await readStudyFile(examplePath(name));
  return writeStudy(file ?? name, await readFile(examplePath(name)), files);
}

async function startFromLog(
  log: string,
  borehole: string | undefined,
  example = "pile",
  file = "pile.yaml",
): Promise<string[]> {
  if (example !== "pile") {
    throw new UsageError(
      `--site starts a pile study, not "${example}". Write: shinrai init pile my-study.yaml --site LOG`,
    );
  }
  const bytes = await readBytes(log);
  return writeStudy(
    file,
    pileStudy(bytes, { file: relative(dirname(file), log).replaceAll(sep, "/"), borehole }),
    new Map(),
  );
}

const EXAMPLE = `
Examples:
  shinrai init
  shinrai init footing
  shinrai init footing abutment-a1.yaml
  shinrai init pile --site BED0001.XML`;

export const addInit: AddCommand = (program) =>
  program
    .command("init")
    .description("list the examples, or copy one to edit; it never overwrites")
    .argument("[example]", "the example's name")
    .argument("[file]", "the study file to write (default: EXAMPLE.yaml)")
    .option("--site <log>", "start a pile study from this boring log")
    .option("--borehole <name>", "which of the log's boreholes")
    .option(...JSON_FLAG)
    .addHelpText("after", EXAMPLE)
    .action(
      async (example: string | undefined, file: string | undefined, { site, borehole, json }: Flags) => {
        if (borehole !== undefined && site === undefined)
          throw new UsageError("--borehole needs --site, with the log that holds it.");
        if (example === undefined && site === undefined) return list(json);
        const written = await (site === undefined
          ? copyExample(example!, file)
          : startFromLog(site, borehole, example, file));
        if (json) return printJson({ written });
        const study = written[0]!;
        // A name that a shell would act on is not offered for pasting.
        const shown = /^[\p{L}\p{N}_./\\:-]+$/u.test(study) ? study : "THAT-FILE";
        printLines([`Wrote ${written.join(", ")}.`, `Edit ${study}, then: shinrai run ${shown}`]);
      },
    );
