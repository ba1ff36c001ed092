// Shinrai beside NumPy and OpenTURNS, in one run: `node benchmarks/peers.mjs [PART…]`, after a build.
// It fails if the answers disagree. A ratio that falls short is only marked, since a busy machine can cause that.
import { execFile } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { analyse } from "@shinrai/reliability";
import { footingByHand } from "./peers/by-hand.mjs";
import { startPeer } from "./peers/peer.mjs";
import { footing, MORE_SAMPLING, RP8, SAMPLING } from "./peers/problems.mjs";

const ROUNDS = 7;
/** Short jobs get more, since their code takes some hundreds of calls to warm up. */
const SHORT_JOB_ROUNDS = 20;
/** Seconds for each contender in each round. */
const TURN = 0.12;

const row = (name, ...cells) =>
  console.log(name.padEnd(34) + cells.map((cell) => String(cell).padStart(16)).join(""));
const ratio = (value, target = 0) => `${value.toFixed(2)} ×${value < target ? " SHORT" : ""}`;

function disagree(what) {
  console.log(`THE ANSWERS DISAGREE: ${what}`);
  process.exitCode = 1;
}

function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

let seed = 0;

/** A contender that repeats `work`, which is of `size` samples, for one turn. */
const repeating = (name, work, size = 1) => ({
  name,
  async turn() {
    const [values, start] = [[], processorSeconds()];
    do values.push(await work(++seed));
    while (processorSeconds() - start < TURN);
    const count = size * values.length;
    return {
      seconds: (processorSeconds() - start) / count,
      value: values.reduce((a, b) => a + b) / values.length,
      count,
    };
  },
});

const shinrai = ({ problem }, options, answer = "pf") =>
  repeating(
    "Shinrai",
    async (seed) => (await analyse(problem, { ...options, seed }))[answer] ?? 0,
    options.samples,
  );

const peers = await Promise.all(["NumPy", "OpenTURNS"].map(startPeer));
const [numpy, openturns] = peers;
const asking = (peer, task, problem) => ({
  name: peer.name,
  turn: async () => (peer.missing ? peer : peer.ask({ task, seconds: TURN, ...problem.peer })),
});

/** Takes turns, so that all meet the same disturbances. Gives each one's best time and mean answer, or undefined. */
async function race(contenders, rounds = ROUNDS) {
  const turns = contenders.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [i, { turn }] of contenders.entries()) turns[i].push(await turn());
  return turns.map((own, i) => {
    if (own[0].missing) return undefined;
    const count = own.reduce((sum, turn) => sum + turn.count, 0);
    const value = own.reduce((sum, turn) => sum + turn.value * turn.count, 0) / count;
    return {
      name: contenders[i].name,
      seconds: Math.min(...own.map(({ seconds }) => seconds)),
      value,
      count,
    };
  });
}

/** Each answer must lie within `allowed(a, b)` of the first. */
function compare(problem, [own, ...others], allowed) {
  for (const other of others.filter(Boolean)) {
    if (!(Math.abs(own.value - other.value) <= allowed(own, other)))
      disagree(`on ${problem}, ${own.name} gives ${own.value} and ${other.name} ${other.value}`);
  }
}

const countingError = (a, b) => 4.5 * Math.sqrt(a.value * (1 - a.value) * (1 / a.count + 1 / b.count));
const rate = (result) => (result ? (1e-6 / result.seconds).toPrecision(3) : "-");
const milliseconds = (result) => (result ? (1000 * result.seconds).toPrecision(3) : "-");
const against = (own, other, target) => (other ? ratio(other.seconds / own.seconds, target) : "-");

async function sampling(problems) {
  row(
    "Monte Carlo, million samples/s",
    "Shinrai",
    "NumPy",
    "OpenTURNS",
    "over NumPy",
    "over OpenTURNS",
    "pf",
  );
  for (const problem of problems) {
    const samples = Math.ceil(3e7 / Object.keys(problem.peer.variables).length);
    const results = await race([
      shinrai(problem, { method: "mcs", samples }),
      ...peers.map((peer) => asking(peer, "sampling", problem)),
    ]);
    const [own, first, second] = results;
    row(
      problem.name,
      ...results.map(rate),
      against(own, first, 1.5),
      against(own, second, 6),
      own.value.toExponential(2),
    );
    compare(problem.name, results, countingError);
  }
}

async function runNode(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return (await promisify(execFile)(process.execPath, [path, ...args.map(String)])).stdout;
}

const PARTS = {
  sampling: () => sampling(SAMPLING),
  formulas: () => sampling(MORE_SAMPLING),

  async form() {
    row("FORM, ms", "Shinrai", "with its checks", "OpenTURNS", "over OpenTURNS", "with its checks", "β");
    for (const problem of [RP8, footing(2)]) {
      const results = await race(
        [
          shinrai(problem, { method: "form", crossCheck: false }, "beta"),
          shinrai(problem, { method: "form" }, "beta"),
          asking(openturns, "form", problem),
        ],
        SHORT_JOB_ROUNDS,
      );
      const [own, checked, other] = results;
      row(
        problem.name,
        ...results.map(milliseconds),
        against(own, other, 10),
        against(checked, other),
        own.value.toFixed(4),
      );
      compare(problem.name, results, () => 1e-3);
    }
  },

  async rare() {
    row("To a COV of 2%, ms", "Shinrai", "NumPy", "OpenTURNS", "over NumPy", "over OpenTURNS", "pf");
    const problem = footing(2.5);
    const results = await race(
      [
        shinrai(problem, { method: "is", crossCheck: false }),
        shinrai(problem, { method: "auto" }),
        ...[numpy, openturns].map((peer) => asking(peer, "rare", problem)),
      ],
      SHORT_JOB_ROUNDS,
    );
    const [own, auto, first, second] = results;
    for (const [name, result, targets] of [
      ["footing, FORM then sampling", own, [1.5, 6]],
      ["the same by auto, with its checks", auto, []],
    ]) {
      row(
        name,
        ...[result, first, second].map(milliseconds),
        against(result, first, targets[0]),
        against(result, second, targets[1]),
        result.value.toExponential(2),
      );
    }
    compare(
      "the wide footing",
      results,
      (a, b) => a.value * (0.005 + 4.5 * 0.02 * Math.sqrt(1 / a.count + 1 / b.count)),
    );
  },

  async plain() {
    row("Plain engine, million samples/s", "Shinrai", "a loop by hand", "ratio");
    const samples = 2e6;
    const results = await race([
      shinrai(footing(2), { method: "mcs", samples, engine: "plain" }),
      repeating("the loop by hand", (seed) => footingByHand(samples, seed), samples),
    ]);
    row("footing", ...results.map(rate), against(...results, 0.8));
    compare("the footing", results, countingError);
  },

  async long() {
    row("Long runs of the footing", "seconds", "on processors", "peak MB", "speed-up");
    const run = async (...args) => JSON.parse(await runNode("peers/long-run.mjs", ...args));
    const cells = ({ seconds, processor, megabytes }) => [
      seconds.toFixed(2),
      processor.toFixed(2),
      megabytes.toFixed(0),
    ];
    row("1e6 samples", ...cells(await run(1e6, 1)));
    const one = await run(1e9, 1);
    row("1e9 samples", ...cells(one));
    const two = await run(1e9, 2);
    row("1e9 samples, two threads", ...cells(two), ratio(one.seconds / two.seconds, 1.8));
    // What the machine itself allows, where its processors share a core or are busy.
    const halves = await Promise.all([run(5e8, 1), run(5e8, 1)]);
    const apart = Math.max(...halves.map(({ seconds }) => seconds));
    row("half each in two processes", apart.toFixed(2), "", "", ratio(one.seconds / apart));
    if (JSON.stringify(one.result) !== JSON.stringify(two.result)) disagree("between one thread and two");
  },

  async startup() {
    row("A small study, start to end, s", "vector engine", "plain engine");
    const study = fileURLToPath(new URL("../examples/footing.yaml", import.meta.url));
    const best = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, engine] of ["vector", "plain"].entries()) {
        const start = performance.now();
        await runNode("../apps/cli/bin/shinrai.js", "run", study, "--engine", engine);
        best[i] = Math.min(best[i], (performance.now() - start) / 1000);
      }
    }
    row(
      "examples/footing.yaml",
      ...best.map((seconds) => seconds.toFixed(3) + (seconds > 0.4 ? " SLOW" : "")),
    );
  },
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exitCode = 2;
} else {
  console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}`);
  for (const { name, version, missing } of peers)
    console.log(missing ? `${name} is not installed (${missing}), so it is left out.` : `${name} ${version}`);
  for (const part of asked) {
    console.log();
    await PARTS[part]();
  }
}
for (const peer of peers) peer.close();
