import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "{scripts,benchmarks}/*.test.mjs"],
    // No module keeps state, so test files can share their imports.
    isolate: false,
    testTimeout: 60_000,
    globalSetup: "scripts/browser-notice.mjs",
  },
});
