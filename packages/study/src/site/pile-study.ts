import type { Borehole, Layer } from "@shinrai/formats";
import { axialCapacity, type PileLayer } from "@shinrai/geotech";
import { InputError } from "@shinrai/prob";
import { chosenLog } from "./chosen-log.ts";
import { layerStatistics, SITE_DEFAULTS } from "./layer-statistics.ts";

export interface PileStudyOptions {
  /** The log's name as the study is to refer to it, relative to where the study will be. */
  readonly file: string;
  /** Needed where the file holds several. */
  readonly borehole?: string;
}

type Tested = Layer & { readonly n: number };

const DIAMETER = 0.6;
const BEARING_N = 30;
const LEAST_DEPTH = 5;
const SAFETY_FACTOR = 3;

/** One diameter above the base of the first thick bearing layer, within 5·D of its top; else near the log's end. */
function trialTip(layers: readonly Tested[]): { tip: number; isBearing: boolean } {
  const bearing = layers.find(
    ({ top, bottom, soil, n }) =>
      n >= BEARING_N &&
      soil !== "clay" &&
      soil !== "other" &&
      bottom - top >= 3 * DIAMETER &&
      bottom >= LEAST_DEPTH + DIAMETER,
  );
  const end = layers.at(-1)!.bottom;
  const tip = bearing
    ? Math.min(Math.max(bearing.top + 4 * DIAMETER, LEAST_DEPTH), bearing.bottom - DIAMETER)
    : Math.max(end - DIAMETER, end / 2);
  return { tip: Math.max(Math.floor(tip * 10) / 10, Math.min(0.1, end)), isBearing: bearing !== undefined };
}

/** The load that the old safety factor would allow, kN, so that the study starts from a plausible design. */
function trialLoad(layers: readonly Tested[], length: number): number {
  const ground = layers.map(({ bottom, soil, n }): PileLayer => ({
    bottom,
    n,
    soil: soil === "rock" ? "gravel" : soil,
  }));
  const { capacity } = axialCapacity(
    { code: "aij", method: "preBored", diameter: DIAMETER, length, layers: ground },
    () => {},
  );
  return Math.max(10, Number((capacity / SAFETY_FACTOR / 1.15).toPrecision(2)));
}

function layerLines(layers: readonly Tested[], tip: number): string[] {
  const rock = layers.flatMap(({ soil, top }, i) =>
    soil === "rock" && top < tip + DIAMETER
      ? [`    ${i + 1}: { soil: gravel } # rock, for which the codes have no rule: check this`]
      : [],
  );
  const shown = layers.map(
    ({ top, bottom, soil, n, description }, i) =>
      `  # ${String(i + 1).padStart(2)}  ${top.toFixed(2).padStart(6)} to ${bottom.toFixed(2).padStart(6)} m  ${soil.padEnd(6)}  N ${n.toFixed(0).padStart(2)}  ${description.replace(/[\p{C}\s]+/gu, " ").slice(0, 40)}`,
  );
  return [
    ...shown,
    ...(rock.length > 0
      ? ["  layers:", ...rock]
      : ["  # layers: { 1: { friction: 0 } } # what you know better than the log"]),
  ];
}

function testedLayers(log: Borehole): Tested[] {
  if (log.spt.length === 0 || log.layers.length === 0) {
    throw new InputError(
      [],
      `${log.name} has no ${log.layers.length === 0 ? "layers" : "SPTs"}, so no pile can be designed from it. Choose another borehole.`,
    );
  }
  const statistics = layerStatistics(log, {
    cap: SITE_DEFAULTS.nCap,
    autocorrelationDistance: SITE_DEFAULTS.autocorrelationDistance,
  });
  return log.layers.map((layer, i) => ({ ...layer, n: statistics[i]!.used!.mean }));
}

/** The text of a study of a trial pile in the ground of a boring log, for the engineer to edit. */
export function pileStudy(bytes: Uint8Array, { file, borehole }: PileStudyOptions): string {
  const { log } = chosenLog(bytes, { file, borehole });
  if ("readings" in log)
    throw new InputError([], `${log.name} is a CPT, and a pile study needs a boring log with SPTs.`);
  const layers = testedLayers(log);
  const { tip, isBearing } = trialTip(layers);
  const dead = trialLoad(layers, tip);
  return `# yaml-language-server: $schema=shinrai.schema.json
shinrai: 1
title: ${JSON.stringify(`Pile at ${log.name}`)}
assumptions:
  - The pile and its loads are trial values, not a design. Put in your own, then remove this line.

constants:
  D: ${DIAMETER} # diameter, m
  L: ${tip} # length, m; ${isBearing ? "into the first bearing layer" : "the log shows no thick bearing layer"}
  dead: ${dead} # kN; with the live load, about a third of the trial pile's capacity
  live: ${Number((0.15 * dead).toPrecision(2))} # kN
  sideways: 30 # kN

site:
  file: ${JSON.stringify(file)}
  borehole: ${JSON.stringify(log.name)}
${layerLines(layers, tip).join("\n")}

variables:
  G: { dist: normal, mean: dead, cov: 0.1, unit: kN }
  Q: { dist: gumbel, mean: live, cov: 0.3, unit: kN }
  H: { dist: gumbel, mean: sideways, cov: 0.3, unit: kN }

models: # "shinrai models axialPile" lists the inputs
  pile: { type: axialPile, code: aij, method: preBored, diameter: D, length: L, layers: site }
  ground: { type: subgradeReaction, diameter: D, layers: site }
  lateral:
    type: lateralPile
    diameter: D
    bendingStiffness: 2.5e7 * pi * D^4 / 64 # solid concrete
    length: L
    head: fixed
    kH: ground.kH
    load: H

limitStates:
  bearing:
    resistances: { tip: pile.tip, shaft: pile.shaft }
    loads: { dead: G, live: Q }
  sway:
    resistances: { allowed: 0.01 * D }
    loads: { displacement: lateral.displacement }
`;
}
