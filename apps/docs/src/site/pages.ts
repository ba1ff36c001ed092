// Gathers the site's pages in one folder: the manual as it stands in docs/, and those made from the code.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { describeModels, studyJsonSchema } from "@shinrai/study";
import { apiPages } from "./api-pages.ts";
import { examplePages } from "./example-pages.ts";
import { pageOf, withSiteLinks } from "./links.ts";
import { paragraphs } from "./markdown.ts";
import { modelsPage } from "./models-page.ts";
import { filesIn, packageNames, readText, ROOT } from "./repository.ts";
import { type Schema, schemaPage } from "./schema-page.ts";

/** Markdown by file name. */
export type Pages = ReadonlyMap<string, string>;

const IMAGE = /\.(png|svg|jpe?g|webp)$/;

/** Vue would read two braces as the start of a template. */
const literal = (markdown: string): string => `${markdown.replace(/^# .*/m, "$&\n\n<div v-pre>")}\n</div>\n`;

const japanese = (markdown: string): string => `<div lang="ja">\n\n${markdown}\n</div>\n`;

export async function writePages(folder: URL): Promise<Pages> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  function publish(path: string): string {
    // Vite takes an image from beside its page. Other files are served as they are.
    cpSync(new URL(path, ROOT), new URL(IMAGE.test(path) ? path : `public/${path}`, folder));
    return path;
  }
  const shown = (path: string): string => withSiteLinks(readText(path), path, publish);

  const pages = new Map([
    ...["README.md", "CONTRIBUTING.md", ...filesIn("docs", ".md"), "apps/docs/README.md"].map(
      (path) => [pageOf(path)!, shown(path)] as const,
    ),
    ...(await examplePages(publish)),
    ["keys.md", schemaPage(studyJsonSchema() as Schema)],
    ["models.md", modelsPage(describeModels())],
  ]);
  pages.set(
    "validation.md",
    paragraphs(pages.get("validation.md"), readText("benchmarks/dist/validation.md")),
  );
  for (const [page, reference] of await apiPages(packageNames())) {
    const [, name, entry] = /^api-([^-]+)(-node)?\.md$/.exec(page)!;
    const readme = `packages/${name}/README.md`;
    const head =
      !entry && existsSync(new URL(readme, ROOT))
        ? shown(readme)
        : `# @shinrai/${name}${entry ? "/node" : ""}`;
    pages.set(page, paragraphs(head, reference));
  }

  for (const [page, markdown] of pages) {
    const matter = page.startsWith("api-") ? "---\noutline: [2, 3]\n---\n\n" : "";
    writeFileSync(
      new URL(page, folder),
      matter + (page.endsWith(".ja.md") ? japanese(markdown) : literal(markdown)),
    );
  }
  cpSync(new URL("apps/docs/pages/", ROOT), folder, { recursive: true });
  return pages;
}
