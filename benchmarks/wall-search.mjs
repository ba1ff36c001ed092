// The reinforced wall's search for its worst surface: beside a fine grid on random walls, and the time for
// 50,000 samples. Build @shinrai/geotech first. Times are processor time.
import { reinforcedWall, reinforcedWallOfGeometry, wallLayout } from "@shinrai/geotech";
import { randomStream } from "@shinrai/prob";
import { leastOnGrid, onSurface } from "../packages/geotech/src/walls/fine-grid.fixture.mjs";

const WALLS = 200;
const GRID_STEPS = 300;
const SAMPLES = 50_000;
const TARGET_SECONDS = 10;

const stream = randomStream("wall search benchmark");
const between = (low, high) => low + (high - low) * stream.uniform();

function timed(job) {
  const before = process.cpuUsage();
  const result = job();
  const { user, system } = process.cpuUsage(before);
  return { result, seconds: (user + system) / 1e6 };
}

/** Every other wall is shaken, and every third has layers of random lengths. */
function randomWall(index) {
  const height = between(2, 12);
  const layers = wallLayout({ height, spacing: between(0.3, 0.9), designFrictionAngle: 35 }).map((layer) =>
    index % 3 === 0 ? { ...layer, length: height * between(0.3, 1.2) } : layer,
  );
  return {
    height,
    layers,
    boundary: Math.min(...layers.map(({ length }) => length)),
    unitWeight: between(14, 24),
    frictionAngle: between(28, 50),
    surcharge: between(0, 40),
    seismicCoefficient: index % 2 === 0 ? 0 : between(0, 0.25),
    strength: between(10, 100),
  };
}

const walls = Array.from({ length: WALLS }, (_, i) => randomWall(i));
const ratio = ([resisting, driving]) => (driving > 0 ? Math.max(resisting, 0) / driving : Infinity);
const search = timed(() => walls.map((wall) => reinforcedWall(wall)));
const grid = timed(() => walls.map((wall) => leastOnGrid(wall, ratio, GRID_STEPS)));
console.log(
  `${WALLS} random walls, beside a ${GRID_STEPS} × ${GRID_STEPS} grid of both angles, refined five times`,
);
for (const mode of ["sliding", "overturning"]) {
  const gaps = walls.map((_, i) => grid.result[i][mode] - search.result[i][`${mode}SafetyFactor`]);
  const missed = gaps.filter((gap) => !(gap > -1e-6)).length;
  const same = gaps.filter((gap) => Math.abs(gap) < 1e-3).length;
  console.log(
    `  ${mode}: the same Fs to 0.001 in ${same}; the grid's is lower in ${missed}, and higher by at most ${Math.max(...gaps).toFixed(4)}`,
  );
  // A lower Fs than the grid's counts only if the grid's own formulas confirm it on that surface.
  const confirmed = search.result.filter((found, i) => {
    const terms = onSurface(walls[i], Math.max(found[`${mode}FrontAngle`], 1e-12), found[`${mode}BackAngle`]);
    return Math.abs(ratio(terms[mode]) - found[`${mode}SafetyFactor`]) < 1e-6;
  }).length;
  console.log(`    the grid's formulas confirm the search's Fs in ${confirmed}`);
  if (missed > 0 || confirmed < WALLS) process.exitCode = 1;
}
console.log(`  the search is ${(grid.seconds / search.seconds).toFixed(0)} times as fast`);

console.log(`${SAMPLES} samples, both modes searched in each (target: under ${TARGET_SECONDS} s)`);
const scattered = (mean) => mean * (1 + 0.1 * stream.normal());
for (const [height, strength] of [
  [5, 30],
  [7, 42],
  [10, 55],
]) {
  const times = ["safetyFactor", "margin"].map((worstBy) => {
    const stability = reinforcedWallOfGeometry({ height, designFrictionAngle: 35, worstBy }, () => {});
    const { seconds } = timed(() => {
      for (let i = 0; i < SAMPLES; i++)
        stability({
          unitWeight: scattered(20),
          frictionAngle: scattered(35),
          strength: scattered(strength),
          surcharge: 10,
        });
    });
    if (seconds > TARGET_SECONDS) process.exitCode = 1;
    return `${seconds.toFixed(1)} s by ${worstBy}`;
  });
  console.log(`  ${height} m wall: ${times.join(", ")}`);
}
