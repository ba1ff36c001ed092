import { defineConfig } from "vitest/config";

// No module keeps state that changes a result, so test files can share their imports.
const shared = { isolate: false, testTimeout: 180_000 };

export default defineConfig({
  test: {
    maxWorkers: "100%",
    globalSetup: "scripts/browser-notice.mjs",
    projects: [
      {
        test: {
          ...shared,
          name: "code",
          include: ["{packages,apps}/*/src/**/*.test.ts", "{scripts,benchmarks,release}/*.test.mjs"],
        },
      },
      // The site is built only when one of its tests is to run.
      {
        test: {
          ...shared,
          name: "site",
          include: ["apps/docs/tests/*.test.mjs"],
          globalSetup: "scripts/build-site.mjs",
          hookTimeout: 60_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
