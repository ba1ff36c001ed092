// How long a small study takes to answer, start-up included, beside Node starting with nothing to do.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const run = (...args) => [path("apps/cli/bin/shinrai.js"), "run", ...args];
const COMMANDS = {
  "Node alone": ["-e", "0"],
  "two variables, FOSM": run(path("examples/fosm.yaml")),
  "the footing, with contributions and factors": run(path("examples/footing.yaml")),
};
const ROUNDS = 15;

const times = Object.values(COMMANDS).map(() => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [i, args] of Object.values(COMMANDS).entries()) {
    const start = performance.now();
    execFileSync(process.execPath, args);
    times[i].push((performance.now() - start) / 1000);
  }
}
const medians = times.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]);
for (const [i, name] of Object.keys(COMMANDS).entries()) {
  console.log(
    `${name.padEnd(46)} ${medians[i].toFixed(3)} s   ${(medians[i] / medians[0]).toFixed(1)} × Node alone`,
  );
}
