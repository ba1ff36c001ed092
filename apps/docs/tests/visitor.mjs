// Serves the built site from a sub-path on this machine, and visits it in Chromium.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../../../scripts/browser.mjs";

export const SITE = new URL("../dist/", import.meta.url);
const FOLDER = `/office/${encodeURIComponent("設計 tools")}/`;
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".png": "image/png" };

/** Call it in a `describe`. `visit` opens a page for one test, which fails if the page errs or asks anything of another origin. */
export function siteVisitor() {
  const received = [];
  const server = createServer(async ({ url, method }, response) => {
    received.push({ url, method });
    const { pathname } = new URL(url, "http://127.0.0.1");
    const file = pathname.slice(FOLDER.length) || "index.html";
    const body = pathname.startsWith(FOLDER) && (await readFile(new URL(file, SITE)).catch(() => null));
    response
      .writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "text/plain" })
      .end(body || "");
  });
  let browser;
  const address = (path) => `http://127.0.0.1:${server.address().port}${FOLDER}${path}`;

  beforeAll(async () => {
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function visit(path, { before, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    const faults = [];
    context.on("request", (request) => {
      const isOwn = request.url().startsWith(address("")) || /^(blob|data):/.test(request.url());
      if (!isOwn || request.method() !== "GET" || request.url().includes("?"))
        faults.push(`asked for ${request.url()}`);
    });
    context.on("response", (response) => response.status() >= 400 && faults.push(`no ${response.url()}`));
    context.on("weberror", (thrown) => faults.push(thrown.error().message));
    // A load that the page's policy refuses shows here, and not as a request.
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    if (before) await context.addInitScript(before);
    const page = await context.newPage();
    await page.goto(address(path));
    return page;
  }
  return { visit, address, received };
}

/** Whether the page is wider than its window. */
export const overflows = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
