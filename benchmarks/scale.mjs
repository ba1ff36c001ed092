// How the cost of an analysis grows with the number of variables, at a target COV of 0.05.
// Usage: node benchmarks/scale.mjs
import { lognormal, normalCdf } from "@shinrai/prob";
import { analyse } from "@shinrai/reliability";

const BETA = 3.5;
const COV = 0.2;

/** The geometric mean of lognormals, whose β is known exactly; neighbours have the correlation `rho`. */
function problemOf(size, rho) {
  const names = Array.from({ length: size }, (_, i) => `x${i}`);
  const logVariance = Math.log1p(COV ** 2);
  const sd = Math.sqrt(size * logVariance + 2 * (size - 1) * Math.log1p(rho * COV ** 2));
  return {
    variables: Object.fromEntries(names.map((name) => [name, lognormal({ mean: 1, cov: COV })])),
    correlation: rho === 0 ? [] : names.slice(1).map((name, i) => [names[i], name, rho]),
    constants: { least: Math.exp(((-size * logVariance) / 2 - BETA * sd) / size) },
    limitState: `exp((${names.map((name) => `log(${name})`).join(" + ")}) / ${size}) - least`,
  };
}

async function timed(size, rho, options) {
  const problem = problemOf(size, rho);
  const start = process.cpuUsage();
  const result = await analyse(problem, options);
  const { user, system } = process.cpuUsage(start);
  return { ...result, seconds: (user + system) / 1e6 };
}

const printRow = (label, ...cells) =>
  console.log(label.padEnd(22) + cells.map((cell) => String(cell).padStart(14)).join(""));

printRow("method", "100 variables", "1,000", "ratio", "evaluations", "error in pf");
let met = true;
for (const [label, rho, options] of [
  ["auto", 0, { targetCov: 0.05 }],
  ["auto, correlated", 0.4, { targetCov: 0.05 }],
  ["is", 0, { method: "is", targetCov: 0.05 }],
  ["form", 0, { method: "form" }],
  ["mcs, 50,000 samples", 0, { method: "mcs", samples: 50_000 }],
]) {
  // The first run warms the compiler up.
  await timed(100, rho, options);
  const [small, large] = [await timed(100, rho, options), await timed(1000, rho, options)];
  const error = large.pf / normalCdf(-BETA) - 1;
  printRow(
    label,
    `${small.seconds.toFixed(2)} s`,
    `${large.seconds.toFixed(2)} s`,
    (large.seconds / small.seconds).toFixed(1),
    large.evaluations,
    options.method === "mcs" ? "" : `${(100 * error).toFixed(1)}%`,
  );
  // So few plain samples hold only a handful of failures: that row shows the cost of a sample, not an answer.
  if (options.method !== "mcs") met &&= large.seconds < 10 && Math.abs(error) < 0.2;
}
console.log(
  `Seconds are processor time. The target of 1,000 variables in 10 s is ${met ? "met" : "MISSED"}.`,
);
process.exitCode = met ? 0 : 1;
