// The build settings that every package shares. A package's devDependencies are inlined, trimmed to the
// parts in use: loading all of mathjs would take twice the time that a small study is allowed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const NOTICES = "THIRD-PARTY-NOTICES.txt";

function noticesOf(moduleIds) {
  const notices = new Map();
  const add = (name, text) => notices.set(text, [...(notices.get(text) ?? []), name]);
  const folders = moduleIds.map(
    (id) =>
      /^.*(?:node_modules\/(?:@[^/]+\/)?[^/]+|packages\/[^/]+\/dist)/.exec(id.replaceAll("\\", "/"))?.[0],
  );
  for (const folder of [...new Set(folders)].filter(Boolean).sort()) {
    if (existsSync(join(folder, NOTICES))) add("", readFileSync(join(folder, NOTICES), "utf8"));
    if (!folder.includes("node_modules")) continue;
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    add(
      name,
      files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n") || `Licence: ${license}`,
    );
  }
  return [...notices].map(([text, names]) => `${names.join(", ")}\n\n${text}`).join("\n\n----------\n\n");
}

/** Ships the licences of whatever was inlined. */
const thirdPartyNotices = {
  name: "third-party-notices",
  generateBundle(_options, bundle) {
    const source = noticesOf(Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []));
    if (source) this.emitFile({ type: "asset", fileName: NOTICES, source });
  },
};

export function bundle(options = {}) {
  return {
    entry: { index: "src/index.ts" },
    platform: "neutral",
    target: "es2023",
    dts: true,
    fixedExtension: false,
    report: false,
    checks: { pluginTimings: false },
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    outputOptions: { comments: { legal: false, jsdoc: false } },
    ...options,
    plugins: [thirdPartyNotices, ...(options.plugins ?? [])],
    deps: { neverBundle: [/^node:/], onlyBundle: false, ...options.deps },
  };
}
