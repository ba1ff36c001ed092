// Vitest's global setup for the tests of the site. Turbo builds it only if something has changed.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export function setup() {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const turbo = createRequire(import.meta.url).resolve("turbo");
  // Vitest's own settings would make this a development build.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|VITE|PATH$)/i.test(name));
  const PATH = join(root, "node_modules/.bin") + delimiter + process.env.PATH;
  execFileSync(process.execPath, [turbo, "run", "site", "--output-logs=errors-only"], {
    cwd: root,
    env: { ...Object.fromEntries(inherited), PATH, TURBO_TELEMETRY_DISABLED: "1" },
    stdio: "inherit",
  });
}
