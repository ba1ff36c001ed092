import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { readText, ROOT } from "./repository.ts";

const LAYOUT: Partial<PluginOptions> = {
  hidePageHeader: true,
  hideBreadcrumbs: true,
  hidePageTitle: true,
  flattenOutputFiles: true,
  useHTMLAnchors: true,
  useHTMLEncodedBrackets: true,
  sanitizeComments: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  propertyMembersFormat: "table",
  typeDeclarationVisibility: "compact",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
};

/** The type declarations of a package's entries, by the name of their page. A worker's entry exports nothing. */
function entriesOf(name: string): [string, string][] {
  const { exports } = JSON.parse(readText(`packages/${name}/package.json`)) as {
    exports: Record<string, string>;
  };
  return [".", "./node"]
    .filter((entry) => entry in exports)
    .map((entry) => [
      `api-${name}${entry.slice(1).replace("/", "-")}`,
      fileURLToPath(
        new URL(`packages/${name}/${exports[entry]!.replace(/\.js$/, ".d.ts")}`, ROOT),
      ).replaceAll("\\", "/"),
    ]);
}

/** What TypeDoc makes of the packages' built types, by page: `api-prob.md`, `api-study-node.md`. */
export async function apiPages(packages: readonly string[]): Promise<Map<string, string>> {
  const entries = packages.flatMap(entriesOf);
  const files = entries.map(([, file]) => file);
  const folder = mkdtempSync(join(tmpdir(), "shinrai-api-"));
  try {
    const tsconfig = join(folder, "tsconfig.json");
    const compilerOptions = { module: "NodeNext", target: "ES2023", strict: true, types: [] };
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files }));
    const app = await Application.bootstrapWithPlugins({
      ...LAYOUT,
      plugin: ["typedoc-plugin-markdown"],
      name: "Shinrai",
      router: "module",
      entryPoints: files,
      tsconfig,
      out: join(folder, "pages"),
      readme: "none",
      skipErrorChecking: true,
      disableSources: true,
      excludeExternals: true,
      groupOrder: ["Functions", "Variables", "Classes", "*"],
      logLevel: "Error",
    } as TypeDocOptions);
    const project = await app.convert();
    if (!project) throw new Error("TypeDoc could not read the packages' types. Build them first.");
    for (const module of project.children!) {
      const file = project.getSymbolIdFromReflection(module)!.fileName;
      module.name = entries.find(([, entry]) => entry === file)![0];
    }
    await app.generateOutputs(project);
    return new Map(
      entries.map(([page]) => [`${page}.md`, readFileSync(join(folder, "pages", `${page}.md`), "utf8")]),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
