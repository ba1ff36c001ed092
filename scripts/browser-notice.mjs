// Vitest's global setup. The notice comes after the totals, where it is seen.
import { browserPath, NO_BROWSER } from "./browser.mjs";

export function teardown() {
  if (!browserPath) console.warn(NO_BROWSER);
}
