// Compares the public API and the flags with the reports in api/. With --update, rewrites them.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { published, root, run, scratchFolder } from "./workspace.mjs";

const scratch = scratchFolder();

function typesReport(folder, entry) {
  const types = join(folder, entry.replace(/\.js$/, ".d.ts"));
  // API Extractor cannot follow this form, which only a file of one line has.
  const declared = readFileSync(types, "utf8");
  if (declared.includes("typeof import(")) return declared.replace(/^\/\*\*.*\n/gm, "");
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    skipLibCheck: true,
    types: [],
  };
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    newlineKind: "lf",
    compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
    apiReport: {
      enabled: true,
      reportFileName: "report",
      reportFolder: scratch,
      reportTempFolder: scratch,
      includeForgottenExports: true,
    },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(folder, "package.json") });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
  const [, declarations] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, "report.api.md"), "utf8"));
  return `${declarations
    .replace(/^\s*\/\/.*\n/gm, "")
    .replace(/\n{2,}/g, "\n")
    .trim()}\n`;
}

/** Each command's usage and flags, without their wording. */
function flagsReport() {
  const help = (...command) =>
    run(process.execPath, [join(root, "apps/cli/bin/shinrai.js"), ...command, "--help"], root);
  const entries = (text, heading) =>
    [
      ...(new RegExp(`^${heading}:\n(.*?)(\n\n|$(?!\n))`, "ms").exec(text)?.[1] ?? "").matchAll(
        /^ {2}(\S+(?: \S+)*)/gm,
      ),
    ].map(([, entry]) => entry);
  const commands = entries(help(), "Commands")
    .map((entry) => entry.split(" ")[0])
    .filter((name) => name !== "help");
  return [[], ...commands.map((name) => [name])]
    .map((command) => help(...command))
    .map((text) =>
      [/^Usage: (.*)/.exec(text)[1], ...entries(text, "Options").map((flag) => `  ${flag}`), ""].join("\n"),
    )
    .join("\n");
}

const reports = new Map([["command-line.txt", flagsReport()]]);
for (const { folder, manifest } of published()) {
  for (const [subpath, entry] of Object.entries(manifest.exports ?? {})) {
    if (entry.endsWith(".js"))
      reports.set(
        `${basename(folder)}${subpath.slice(1).replaceAll("/", "-")}.txt`,
        typesReport(folder, entry),
      );
  }
}

const folder = join(root, "release", "api");
mkdirSync(folder, { recursive: true });
const stored = (name) =>
  existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : undefined;
const changed = [...new Set([...reports.keys(), ...readdirSync(folder)])].filter(
  (name) => reports.get(name) !== stored(name),
);
const isAnnounced = readdirSync(join(root, ".changeset")).some(
  (name) => name.endsWith(".md") && name !== "README.md",
);

if (changed.length === 0) console.log(`The public API matches its ${reports.size} reports`);
else if (process.argv.includes("--update") && isAnnounced && changed.every((name) => reports.has(name))) {
  for (const name of changed) writeFileSync(join(folder, name), reports.get(name));
  console.log(
    `Updated ${changed.join(", ")}. Read the diff: a line that went or changed may break a user's program.`,
  );
} else {
  console.error(`The public API differs from release/api/ in ${changed.join(", ")}.`);
  console.error(
    'Nothing may be taken away. To add to it, describe the change with "npx changeset", then run "npm run api:update".',
  );
  process.exitCode = 1;
}
