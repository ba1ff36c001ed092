import type { MotionResult, MotionsResult } from "@shinrai/study";
import { count, fixed, significant } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

const GRAVITY = 980.665;
const FORMATS = { knet: "K-NET or KiK-net", at2: "PEER AT2", table: "table" };

export function motionText(result: MotionResult): string[] {
  const { file, description, samples, dt, pga, pgaTime, pgv, damping, spectrum } = result;
  return [
    `${file} (${FORMATS[result.format]})${description === null ? "" : `: ${description}`}`,
    `${count(samples)} samples at ${significant(dt, 6)} s, ${significant(samples * dt)} s in all`,
    `Peak ${significant(pga)} gal (${significant(pga / GRAVITY, 3)} g) at ${significant(pgaTime)} s; peak velocity ${significant(pgv, 3)} cm/s`,
    "",
    `Response spectrum at ${significant(100 * damping)}% damping`,
    ...table(
      ["period, s", "Sa, gal", "Sa, g", "Sv, cm/s", "Sd, m"],
      spectrum.map(({ period, sa, sv, sd }) => [
        String(period),
        significant(sa),
        ...[sa / GRAVITY, sv, sd].map((value) => significant(value, 3)),
      ]),
      "r",
    ),
    ...bulleted("Notes", result.notes),
  ];
}

export function madeMotionsText({ motions, seed, notes }: MotionsResult, folder: string): string[] {
  return [
    `Wrote ${motions.length} ${motions.length === 1 ? "motion" : "motions"} to ${folder}, from seed ${seed}.`,
    ...table(
      ["file", "magnitude", "distance, km", "peak, gal", "peak, cm/s", "end, cm/s", "misfit"],
      motions.map(({ file, magnitude, distance, pga, pgv, finalVelocity, misfit }) => [
        file,
        fixed(magnitude, 1),
        ...[distance, pga, pgv].map((value) => significant(value, 3)),
        fixed(finalVelocity),
        `${fixed(100 * misfit, 1)}%`,
      ]),
    ),
    ...bulleted("Notes", notes),
  ];
}
