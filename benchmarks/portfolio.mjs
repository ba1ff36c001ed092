// Calibrates three factors over portfolios of 250 to 2,000 cases, each a reliability problem with five variables.
// Usage: node benchmarks/portfolio.mjs [numbers of cases]
import { calibratePortfolio } from "@shinrai/calibration";
import { gumbel, lognormal, normal, randomStream } from "@shinrai/prob";
import { analyse } from "@shinrai/reliability";

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [250, 500, 1000, 2000];

/** Made-up members, each with its own mix of loads and its own scatter in strength. */
function portfolio(count) {
  const stream = randomStream("portfolio");
  return Array.from({ length: count }, (_, i) => ({
    name: `case ${i + 1}`,
    weight: 1 + stream.uniform(),
    sizeConstant: "z",
    problem: {
      constants: { z: 2, a: 0.2 + 0.6 * stream.uniform(), b: stream.uniform() },
      variables: {
        strength: lognormal({ mean: 1, cov: 0.08 + 0.08 * stream.uniform() }),
        model: lognormal({ mean: 1.05, cov: 0.1 }),
        G: normal({ mean: 1, cov: 0.1 }),
        Q: gumbel({ mean: 1, cov: 0.2 }),
        W: gumbel({ mean: 1, cov: 0.35 }),
      },
      characteristic: {
        strength: { fractile: 0.05 },
        model: 1,
        Q: { fractile: 0.98 },
        W: { fractile: 0.98 },
      },
      limitState: {
        resistances: { R: "z * model * strength" },
        loads: { dead: "a * G", live: "(1 - a) * b * Q", wind: "(1 - a) * (1 - b) * W" },
      },
    },
  }));
}

function showProgress({ stage, fraction }) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${stage} ${Math.round(100 * fraction)}%`);
}

const printRow = (...cells) => console.log(cells.map((cell) => String(cell).padStart(13)).join(""));
printRow(
  "cases",
  "wall s",
  "CPU s",
  "ms per case",
  "reports",
  "sd before",
  "sd after",
  "worst miss",
  "method",
);
for (const count of counts) {
  const cases = portfolio(count);
  let reports = 0;
  const [began, cpu] = [performance.now(), process.cpuUsage()];
  const { before, after } = await calibratePortfolio(cases, {
    oldCode: { safetyFactor: 1.3 },
    factors: { dead: 1.2, R: {}, live: {}, wind: {} },
    onProgress: (progress) => (reports++, showProgress(progress)),
  });
  const wall = (performance.now() - began) / 1000;
  const { user, system } = process.cpuUsage(cpu);
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");

  // The round trip, which is not timed: 20 of the designs, sampled afresh.
  let worst = 0;
  for (let i = 0; i < count; i += Math.ceil(count / 20)) {
    const { problem } = cases[i];
    const designed = { ...problem, constants: { ...problem.constants, z: after.cases[i].size } };
    worst = Math.max(worst, Math.abs((await analyse(designed, { seed: i })).beta - after.cases[i].beta));
  }
  const seconds = (user + system) / 1e6;
  const figures = [wall, seconds, (1000 * seconds) / count].map((value) => value.toFixed(1));
  const betas = [before.beta.sd, after.beta.sd, worst].map((value) => value.toFixed(3));
  printRow(count, ...figures, reports, ...betas, after.cases[0].method);
}
