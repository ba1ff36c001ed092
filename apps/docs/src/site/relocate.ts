// VitePress builds for one fixed path. An office puts the site in whatever folder its server has, so it is built
// for a stand-in, which is then replaced. All the pages are in one folder, which makes "./" right for each.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const BASE = "/__base__/";

/** In a script, the folder of the page that is open. */
const FOLDER = 'location.pathname.replace(/[^/]*$/,"")';

const inPage = (html: string): string =>
  html.replace(`\\"${BASE}\\"`, () => `\\""+${FOLDER}+"\\"`).replaceAll(BASE, "./");

function inScript(name: string, script: string): string {
  // The index is JSON in one string, and its links go to the router, which needs whole paths.
  if (name.includes("localSearchIndex"))
    return script.replace(
      /export\{(\S+) as default\};?/,
      (_, index: string) => `export default ${index}.replaceAll("${BASE}",${FOLDER});`,
    );
  // The router cuts this off a decoded path, which matters in a folder with a Japanese name.
  const moved = script.replaceAll(`"${BASE}"`, () => `decodeURIComponent(${FOLDER})`);
  return name.includes(".md.") ? moved.replaceAll(BASE, "./") : moved;
}

export function relocate(site: string): void {
  for (const name of readdirSync(site, { recursive: true, encoding: "utf8" })) {
    if (!/\.(html|js|css)$/.test(name)) continue;
    const built = readFileSync(join(site, name), "utf8");
    const moved = name.endsWith(".html") ? inPage(built) : inScript(name, built);
    if (moved.includes(BASE) && !moved.includes(`replaceAll("${BASE}"`))
      throw new Error(`${name} still names ${BASE}: VitePress has changed how it writes its base.`);
    writeFileSync(join(site, name), moved);
  }
}
