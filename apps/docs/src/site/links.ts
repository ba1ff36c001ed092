import { posix } from "node:path";
import { mapLinks } from "./markdown.ts";

/** Where the site shows a file or folder of the repository. Its pages are all in one folder. */
const PAGES: readonly (readonly [RegExp, string])[] = [
  [/^README\.md$/, "about.md"],
  [/^CONTRIBUTING\.md$/, "contributing.md"],
  [/^docs\/guides\/(.+\.md)$/, "guide-$1"],
  [/^docs\/([^/]+\.md)$/, "$1"],
  [/^examples$/, "examples.md"],
  [/^examples\/([^/]+)\.yaml$/, "example-$1.md"],
  [/^packages\/([^/]+)(\/README\.md)?$/, "api-$1.md"],
  [/^apps\/cli(\/README\.md)?$/, "command-line.md"],
  [/^apps\/docs(\/README\.md)?$/, "site.md"],
];

export function pageOf(path: string): string | undefined {
  const rule = PAGES.find(([pattern]) => pattern.test(path));
  return rule && path.replace(...rule);
}

/**
 * A file's Markdown, with its links turned from the repository's layout to the site's.
 * What has no page, such as an image or a table of data, is handed to `publish`, which says where it will be.
 */
export const withSiteLinks = (markdown: string, from: string, publish: (path: string) => string): string =>
  mapLinks(markdown, (target) => {
    if (/^(#|[a-z]+:)/.test(target)) return target;
    const [file, anchor] = target.split("#") as [string, string?];
    const path = posix.join(posix.dirname(from), file).replace(/\/$/, "");
    // On GitHub a link can only lead to the playground's description.
    if (path === "apps/docs/README.md" && anchor === "the-playground") return "./playground.md";
    return `./${pageOf(path) ?? publish(path)}${anchor ? `#${anchor}` : ""}`;
  });
