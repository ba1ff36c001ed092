import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { readStudy } from "@shinrai/study";
import { code, fenced, paragraphs, plain, table } from "./markdown.ts";
import { filesIn, readText, ROOT } from "./repository.ts";

async function describeExample(path: string, publish: (path: string) => string) {
  const name = posix.basename(path, ".yaml");
  const text = readText(path);
  const { content, files } = await readStudy(text, {
    name: path,
    readFile: (file) => readFileSync(new URL(`examples/${file}`, ROOT)),
  });
  const title = plain(content.title ?? name);
  const data = [...files.keys()].map((file) => `[${code(file)}](./${publish(`examples/${file}`)})`);
  const page = paragraphs(
    `# ${title}`,
    content.description && plain(content.description),
    `[Open it in the playground](./playground.md#example=${name}), or:`,
    fenced("sh", `shinrai init ${name}\nshinrai run ${name}.yaml`),
    data.length > 0 && `It reads ${data.join(" and ")}.`,
    fenced("yaml", text.replace(/^# yaml-language-server.*\n/, "")),
  );
  return { name, title, page };
}

/** A page for each example, and their list. */
export async function examplePages(publish: (path: string) => string): Promise<[string, string][]> {
  const examples = await Promise.all(
    filesIn("examples", ".yaml").map((path) => describeExample(path, publish)),
  );
  const list = paragraphs(
    "# Examples",
    "`shinrai init NAME` copies one, with its data. Each says what it assumes, and which of its figures are made up.",
    table(
      ["name", "study"],
      examples.map(({ name, title }) => [`[${name}](./example-${name}.md)`, title]),
    ),
  );
  return [
    ["examples.md", list],
    ...examples.map(({ name, page }): [string, string] => [`example-${name}.md`, page]),
  ];
}
