// Plain Monte Carlo on the pier and the walls as their study files give them, on one core.
import { fileURLToPath } from "node:url";
import { runStudy } from "@shinrai/study";
import { readStudyFile } from "@shinrai/study/node";

/** Seconds for samples of one limit state, which fails when any of the example's does. */
async function secondsFor(example, g, samples, constants) {
  const path = fileURLToPath(new URL(`../examples/${example}.yaml`, import.meta.url));
  const analysis = { method: "mcs", samples, contributions: false };
  const study = await readStudyFile(path, { overrides: { analysis, constants } });
  const { sweep: _sweep, ...content } = study.content;
  const start = performance.now();
  const { system } = await runStudy({ ...study, content: { ...content, limitStates: { any: g } } });
  return [(performance.now() - start) / 1000, system.pf];
}

const PIER =
  "min(dTip * pile.tip + dSide * pile.shaft - pileWeight - group.maxAxialForce, dSide * pile.shaft + pileWeight + group.minAxialForce, 0.01 * D - group.sway)";
const WALL = "min(wall.slidingSafetyFactor, wall.overturningSafetyFactor) - 1";

for (const [name, allowed, ...job] of [
  ["the pier, 1,000,000 samples", 1, "pier", PIER, 1e6],
  ...[5, 7, 10].map((H) => [`the ${H} m wall, 50,000 samples`, 10, "wall", WALL, 5e4, { H }]),
]) {
  const [seconds, pf] = await secondsFor(...job);
  console.log(
    `${name.padEnd(32)} ${seconds.toFixed(2)} s   ${(seconds / allowed).toFixed(2)} × the ${allowed} s aimed at   pf = ${pf.toPrecision(3)}`,
  );
}
