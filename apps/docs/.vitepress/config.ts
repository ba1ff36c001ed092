import { defineConfig } from "vitepress";
import { slugOf } from "../src/site/markdown.ts";
import { navigation, sidebar } from "../src/site/navigation.ts";
import { writePages } from "../src/site/pages.ts";
import { BASE, relocate } from "../src/site/relocate.ts";

/** The browser itself refuses any other origin, for the pages and the report's frame alike. */
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:; form-action 'none'";
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="6" fill="#3451b2"/><text x="16" y="23" font-size="22" text-anchor="middle" fill="white">β</text></svg>`;

export default async () => {
  const pages = await writePages(new URL("../.pages/", import.meta.url));
  return defineConfig({
    title: "Shinrai",
    description: "Reliability analysis and design-code calibration for foundations, walls and piers",
    lang: "en-GB",
    base: BASE,
    srcDir: ".pages",
    outDir: "dist",
    // The tests check every link, and its anchor too.
    ignoreDeadLinks: true,
    head: [
      ["meta", { "http-equiv": "Content-Security-Policy", content: POLICY }],
      ["link", { rel: "icon", href: `data:image/svg+xml,${encodeURIComponent(ICON)}` }],
    ],
    markdown: {
      // As on GitHub: the same anchors, and braces are text.
      anchor: { slugify: slugOf },
      attrs: { disable: true },
    },
    themeConfig: {
      nav: navigation,
      sidebar: sidebar(pages),
      search: {
        provider: "local",
        options: {
          detailedView: false,
          miniSearch: {
            options: {
              // Japanese has no spaces. This is sent to the browser as text, so it can use nothing from outside.
              tokenize: (text) =>
                (text.match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) =>
                  /[\u3040-\u9fff]/.test(word)
                    ? Array.from(
                        new Intl.Segmenter("ja", { granularity: "word" }).segment(word),
                        (part) => part.segment,
                      )
                    : word,
                ),
            },
            searchOptions: {
              combineWith: "AND",
              boostDocument: (id) => (id.includes("/api-") ? 0.3 : 1),
            },
          },
        },
      },
    },
    buildEnd: ({ outDir }) => relocate(outDir),
    vite: {
      worker: { format: "es" },
      build: { target: "es2022", chunkSizeWarningLimit: 2000, reportCompressedSize: false },
      experimental: { renderBuiltUrl: (_file, { ssr }) => (ssr ? undefined : { relative: true }) },
    },
  });
};
