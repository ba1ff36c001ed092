// Installs and builds with the pinned pnpm, which npm fetches: Node is all that a user needs.
// With --cli it leaves out what only the manual and the release checks need; with --site it builds the manual too.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Building Shinrai needs Node 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}

function step(title, command) {
  console.error(`${title}…`);
  // The shell finds npm.cmd on Windows.
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: fileURLToPath(root),
    shell: true,
    encoding: "utf8",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"${command}" failed.`);
  process.exit(1);
}

const pnpm = `npm exec --yes --prefer-offline --package=${packageManager} -- pnpm`;
// Not `pnpm exec`: it puts a relative folder on the PATH, where turbo then loses pnpm inside each package.
const turbo = "npm exec --no -- turbo";
const scope = process.argv.includes("--cli") ? "--filter=shinrai..." : "";
step("Installing", `${pnpm} install ${scope} --frozen-lockfile --config.confirmModulesPurge=false`);
step("Building", `${turbo} run build ${scope} --output-logs=errors-only`);
if (process.argv.includes("--site"))
  step("Building the site in apps/docs/dist", `${turbo} run site --output-logs=errors-only`);
