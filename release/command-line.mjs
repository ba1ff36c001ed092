import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./workspace.mjs";

/** Uses the `shinrai` command that is installed in a folder: init, a run on two threads, and a report. */
export function checkCommandLine(folder) {
  const shinrai = (...args) => run("npm", ["exec", "--no", "--", "shinrai", ...args], folder);
  shinrai("init", "pile");
  shinrai("init", "footing");
  // Long enough for the threads to start.
  const sampling = ["--method", "mcs", "--samples", "1e8", "--threads", "2"];
  const { system } = JSON.parse(
    shinrai("run", "footing.yaml", ...sampling, "--json", "--report", "out.html"),
  );
  assert.ok(Math.abs(system.pf / 9.05e-5 - 1) < 0.05, `the footing's pf is ${system.pf}`);
  assert.match(readFileSync(join(folder, "out.html"), "utf8"), /Square footing on sand.*<svg/s);
}
