import type { BoreholeResult, Predicted, SiteResult } from "@shinrai/study";
import { count, fixed, significant } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

const BAR = 25;

const predicted = (found: Predicted | null): string =>
  significant(found && Number(found.value.toPrecision(3)));

/** A measured value, or in brackets what stands in for it. */
function orStandIn(measured: number | null, used: number | undefined, decimals: number): string {
  if (used === undefined || used === measured) return fixed(measured, decimals);
  return `${measured === null ? "" : `${fixed(measured, decimals)} `}(${fixed(used, decimals)})`;
}

function layerTable({ layers }: BoreholeResult): string[] {
  const rows = layers.map(({ top, bottom, soil, description, n, e1, kH, jraKH }, i) => [
    String(i + 1),
    `${fixed(top)}–${fixed(bottom)}`,
    soil,
    String(n.tests),
    orStandIn(n.mean, n.used?.mean, 1),
    n.used?.mean ? orStandIn(n.cov, n.used.cov, 2) : "",
    n.used?.mean ? orStandIn(n.autocorrelationDistance, n.used.autocorrelationDistance, 1) : "",
    n.trend ? `${n.trend.gradient > 0 ? "+" : ""}${fixed(n.trend.gradient, 1)}` : "",
    predicted(e1) + (e1?.outOfRange ? "*" : " "),
    predicted(kH),
    predicted(jraKH),
    description.length > 30 ? `${description.slice(0, 29)}…` : description,
  ]);
  return table(
    ["", "depth, m", "soil", "tests", "mean N", "COV", "θ, m", "trend/m", "E1 ", "kH", "JRA kH", ""],
    rows,
    "rrlrrrrrrrrl",
  );
}

function testTable({ spt }: BoreholeResult, cap: number): string[] {
  const rows = spt.map(({ depth, n, cappedN, blows, penetration, refusal, e1, kH }) => [
    fixed(depth),
    blows === null || penetration === null ? "" : `${blows}/${significant(100 * penetration, 3)}`,
    significant(n, 3),
    "#".repeat(Math.round((BAR * cappedN) / cap)),
    predicted(e1) + (e1?.outOfRange ? "*" : " "),
    predicted(kH),
    refusal ? "refusal" : "",
  ]);
  return table(["depth, m", "blows/cm", "N", "", "E1 ", "kH", ""], rows, "rrrlrrl");
}

function boreholeText(borehole: BoreholeResult, cap: number): string[] {
  const { name, file, waterDepth, layers, spt } = borehole;
  const water = waterDepth === null ? "no water recorded" : `water at ${fixed(waterDepth)} m`;
  return [
    `${name}   ${file}   ${water}`,
    "",
    ...(layers.length > 0 ? layerTable(borehole) : ["  No layers."]),
    "",
    ...(spt.length > 0 ? testTable(borehole, cap) : ["  No SPTs."]),
  ];
}

function cptText({ name, file, readings }: SiteResult["cpts"][number]): string[] {
  const metres = new Map<number, (typeof readings)[number][]>();
  for (const reading of readings) {
    const metre = Math.floor(reading.depth);
    if (!metres.has(metre)) metres.set(metre, []);
    metres.get(metre)!.push(reading);
  }
  const mean = (values: number[]): number | null =>
    values.length > 0 ? values.reduce((a, b) => a + b) / values.length : null;
  const rows = [...metres].map(([metre, within]) => {
    const [qc, fs] = (["qc", "fs"] as const).map((key) =>
      mean(within.map((reading) => reading[key]).filter((value) => value !== null)),
    );
    return [
      `${metre}–${metre + 1}`,
      fixed(qc),
      fixed(fs, 3),
      "#".repeat(Math.max(0, Math.min(50, Math.round(qc ?? 0)))),
    ];
  });
  return [
    `${name}   ${file}   CPT, ${count(readings.length)} readings`,
    "",
    ...table(["depth, m", "mean qc, MPa", "mean fs, MPa", ""], rows, "rrrl"),
  ];
}

function legend({ boreholes, diameter, bendingStiffness, nCap }: SiteResult): string[] {
  if (boreholes.length === 0) return [];
  const layers = boreholes.flatMap((borehole) => borehole.layers).filter(({ e1 }) => e1);
  const errors = new Map(
    layers.map(({ soil, e1, kH, jraKH }) => [
      soil,
      [soil, ...[e1!, kH!, jraKH!].map(({ bias, cov }) => `${fixed(bias)}, ${fixed(cov)}`)],
    ]),
  );
  return [
    ...(errors.size > 0
      ? [
          "",
          "Model errors: bias and COV of measured / predicted",
          ...table(["soil", "E1", "kH", "JRA kH"], [...errors.values()]),
        ]
      : []),
    ...bulleted("Notes", [
      `N is per 30 cm, and is held at ${nCap} in the statistics and correlations.`,
      "θ is the autocorrelation distance, half the scale of fluctuation.",
      "A value in brackets stands in where the tests are too few, or agree too closely, to give one; a study uses it. --json gives each reason.",
      `E1 is in kPa and kH in kN/m³, both before their bias; * is outside the correlation's data. kH is for a pile of D = ${diameter} m moving 1% of that, and JRA's for EI = ${significant(bendingStiffness, 3)} kN·m². Rock and other ground have no correlation.`,
    ]),
  ];
}

export function siteText(result: SiteResult): string[] {
  const blocks = [
    ...result.boreholes.map((borehole) => boreholeText(borehole, result.nCap)),
    ...result.cpts.map(cptText),
  ];
  return [...blocks.flatMap((block) => ["", ...block]).slice(1), ...legend(result)];
}
