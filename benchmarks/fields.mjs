// Random fields: the time for a realisation, and how it grows with size. With --bias, the accuracy of the
// estimated autocorrelation distance instead. Build @shinrai/prob first.
import { estimateAutocorrelation, randomField, randomStream, sampleMoments } from "@shinrai/prob";

const TARGET_MS = 100;
const stream = randomStream("fields benchmark");

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function milliseconds(job, repeats = 1) {
  const before = process.cpuUsage();
  for (let i = 0; i < repeats; i++) job();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / repeats;
}

function timeField(options, [xCount, yCount]) {
  const grid = { x: { count: xCount, spacing: 1 }, y: yCount && { count: yCount, spacing: 1 } };
  let field;
  const setUp = milliseconds(
    () => (field = randomField({ dist: "lognormal", mean: 1, cov: 0.3, ...options, grid })),
  );
  const out = field.sample(stream);
  const rounds = Array.from({ length: 3 }, () => milliseconds(() => field.sample(stream, out), 3));
  return { setUp, each: Math.min(...rounds) };
}

function speed() {
  const borings = Array.from({ length: 200 }, (_, i) => ({ x: 20.3 + 50 * (i % 5), y: 1.3 * i, value: 1 }));
  const plane = [
    [256, 256],
    [810, 810],
  ];
  const line = [[65_536], [655_360]];
  const cases = [
    ["exponential, θ = 10", { autocorrelationDistance: 10 }, plane],
    ["exponential, θ = 500 × 5", { autocorrelationDistance: { x: 500, y: 5 } }, plane],
    ["exponential, θ = 10,000", { autocorrelationDistance: 1e4 }, plane],
    [
      "exponential, θ = 50 × 5, 200 measurements",
      { autocorrelationDistance: { x: 50, y: 5 }, measurements: borings },
      plane,
    ],
    ["squared exponential, θ = 2", { model: "squaredExponential", autocorrelationDistance: 2 }, plane],
    ["squared exponential, θ = 500", { model: "squaredExponential", autocorrelationDistance: 500 }, plane],
    ["exponential on a line, θ = 10", { autocorrelationDistance: 10 }, line],
  ];
  console.log("Lognormal fields of 65,536 nodes (256 × 256), θ in cells. Processor time.\n");
  console.log("| field | set-up, ms | realisation, ms | ten times the nodes |\n|---|---|---|---|");
  let slowest = 0;
  for (const [name, options, sizes] of cases) {
    const [small, large] = sizes.map((size) => timeField(options, size));
    slowest = Math.max(slowest, small.each);
    console.log(
      `| ${name} | ${small.setUp.toFixed(0)} | ${small.each.toFixed(1)} | ${(large.each / small.each).toFixed(1)} × |`,
    );
  }
  console.log(`\nThe slowest takes ${(slowest / TARGET_MS).toFixed(2)} of the ${TARGET_MS} ms allowed.`);
}

function bias() {
  const records = 300;
  const percent = (count) => `${Math.round((100 * count) / records)}%`;
  const median = (values) => (values.length < 2 ? "none" : sampleMoments(values).median.toFixed(2));
  console.log(
    `${records} records a row, with a true θ of 1 and a linear trend taken out. Medians are of those that gave θ.\n`,
  );
  console.log(
    "| values | length / θ | gave θ | plain fit | corrected | 95% interval holds θ |\n|---|---|---|---|---|---|",
  );
  for (const [count, length] of [
    [20, 40],
    [20, 10],
    [100, 5],
    [100, 10],
    [100, 20],
    [200, 50],
    [500, 200],
  ]) {
    const grid = { x: { count, spacing: length / (count - 1) } };
    const field = randomField({ mean: 0, sd: 1, autocorrelationDistance: 1, grid });
    const all = Array.from({ length: records }, () => estimateAutocorrelation(field.x, field.sample(stream)));
    const told = all.filter(({ reason }) => reason === null);
    const held = all.filter(({ ci95: [lower, upper] }) => (lower ?? 0) <= 1 && (upper ?? Infinity) >= 1);
    const plain = median(told.map((one) => one.uncorrectedDistance));
    const corrected = median(told.map((one) => one.autocorrelationDistance));
    console.log(
      `| ${count} | ${length} | ${percent(told.length)} | ${plain} | ${corrected} | ${percent(held.length)} |`,
    );
  }
}

if (process.argv.includes("--bias")) bias();
else speed();
