// Finds and starts the Chromium that the tests of the report and the playground drive.
import { existsSync } from "node:fs";

const USUAL_PLACES = [
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/usr/bin/google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const { SHINRAI_BROWSER: named } = process.env;

/** Null where there is none. Tests that need it use `describe.skipIf(!browserPath)`. */
export const browserPath = (named ? [named] : USUAL_PLACES).find((path) => existsSync(path)) ?? null;

export const NO_BROWSER = `SKIPPED: the tests that need a browser, because ${named ? `SHINRAI_BROWSER is ${named}, which does not exist` : "no Chromium was found"}. Install it (on Debian: apt-get install chromium fonts-noto-cjk), or set SHINRAI_BROWSER to its path.`;

/** A headless Playwright `Browser`, which the caller closes. */
export async function launchBrowser() {
  if (!browserPath) throw new Error(NO_BROWSER);
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: browserPath });
}
