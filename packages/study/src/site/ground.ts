import type { Borehole, Cpt, Soil } from "@shinrai/formats";
import { InputError, type Path } from "@shinrai/prob";
import { entryOf } from "../records.ts";
import { layerStatistics, scatterOf, type ScatterOptions } from "./layer-statistics.ts";
import { type LayerVariables, layerVariables, showSpan, type Span } from "./layer-variables.ts";
import type { SiteContent } from "./site-schema.ts";

/** A span of the log, with a formula for its N. */
export interface Slice extends Span {
  readonly soil: Soil;
  readonly n: string;
  /** The layer's number in the log; null in a gap between layers. */
  readonly layer: number | null;
}

/** m. A cut this close to a boundary would leave only a sliver. */
const SLIVER = 1e-3;

const productOf = ({ averages, estimation }: LayerVariables, i: number): string =>
  `${averages[i]![0]} * ${estimation[0]}`;

function cutInto({ top, bottom }: Span, depths: readonly number[]): Span[] {
  const tops = [top];
  for (const depth of depths) if (depth > tops.at(-1)! + SLIVER && depth < bottom - SLIVER) tops.push(depth);
  return tops.map((from, i) => ({ top: from, bottom: tops[i + 1] ?? bottom }));
}

/**
 * Cuts a log at the depths that matter. Between the first and the last of them each slice gets a variable; with
 * no depths, each whole layer does.
 */
export function sliceLog(
  log: Borehole,
  given: SiteContent["layers"],
  depths: readonly number[],
  options: ScatterOptions,
) {
  const stray = Object.keys(given ?? {}).find(
    (key) => !/^[1-9]\d*$/.test(key) || Number(key) > log.layers.length,
  );
  if (stray !== undefined)
    throw new InputError(
      ["layers", stray],
      `is not a layer of ${log.name}, whose numbers run from 1 to ${log.layers.length}.`,
    );
  if (log.layers.length === 0)
    throw new InputError(["borehole"], `is ${log.name}, which has no layers. Choose another.`);
  const cuts = depths.toSorted((a, b) => a - b);
  const matters = ({ top, bottom }: Span): boolean =>
    cuts.length === 0 || (bottom > cuts[0]! + SLIVER && top < cuts.at(-1)! - SLIVER);

  const slices: Slice[] = [];
  const made: LayerVariables[] = [];
  const untested: number[] = [];
  for (const [i, scatter] of layerStatistics(log, options).entries()) {
    const [layer, number] = [log.layers[i]!, i + 1];
    const own = entryOf(given, String(number));
    const above = slices.at(-1)?.bottom ?? 0;
    if (layer.top > above + SLIVER)
      slices.push({ top: above, bottom: layer.top, soil: "other", n: "0", layer: null });
    const soil = own?.soil ?? layer.soil;
    const spans = cutInto(layer, cuts);
    const random = own?.n === undefined && scatter.used?.mean ? spans.filter(matters) : [];
    if (
      !scatter.used &&
      spans.some(matters) &&
      (own?.n ?? own?.e1 ?? own?.cohesion ?? own?.friction) === undefined
    ) {
      throw new InputError(
        ["file"],
        `has no SPT in ${log.name}, so layer ${number} has no N. Give it as site.layers: { ${number}: { n: … } }, or choose another borehole.`,
      );
    }
    const variables =
      random.length > 0
        ? layerVariables(`N${number}`, `N of layer ${number} (${soil})`, null, random, scatter)
        : undefined;
    if (variables) made.push(variables);
    if (variables && scatter.tests === 0) untested.push(number);
    for (const span of spans) {
      const n = random.includes(span)
        ? productOf(variables!, random.indexOf(span))
        : String(own?.n ?? scatter.used?.mean ?? 0);
      slices.push({ ...span, soil, n, layer: number });
    }
  }
  return { slices, made, untested, matters };
}

/** The formula for the mean N over a span. */
export function meanOfSlices(slices: readonly Slice[], span: Span, path: Path): string {
  const end = slices.at(-1)!.bottom;
  if (span.bottom > end + SLIVER)
    throw new InputError([...path, "to"], `is ${span.bottom}, below the log's end at ${end} m.`);
  const shares = slices
    .map(({ top, bottom, n }) => [Math.min(bottom, span.bottom) - Math.max(top, span.top), n] as const)
    .filter(([thickness]) => thickness > 1e-9);
  return shares.map(([thickness, n]) => `${thickness / (span.bottom - span.top)} * (${n})`).join(" + ");
}

/** The variables and the formula for a CPT's mean qc over a span, which is taken to be one layer, and the part that was read. */
export function meanOfCpt(cpt: Cpt, symbol: string, span: Span, path: Path, options: ScatterOptions) {
  const readings = cpt.readings.flatMap(({ depth, qc }) =>
    qc !== null && depth >= span.top && depth <= span.bottom ? [{ depth, value: qc }] : [],
  );
  const scatter = scatterOf(readings, null, { autocorrelationDistance: options.autocorrelationDistance });
  const end = cpt.readings.at(-1)?.depth ?? 0;
  if (span.bottom > end + 0.1)
    throw new InputError([...path, "to"], `is ${span.bottom}, below the CPT's end at ${end} m.`);
  if (!(scatter.used && scatter.used.mean > 0))
    throw new InputError(path, `has no reading of qc above 0 from ${showSpan(span)}; widen the range.`);
  const variables = layerVariables(symbol, "qc", "MPa", [span], scatter);
  const read = { top: readings[0]!.depth, bottom: readings.at(-1)!.depth };
  return { variables, formula: productOf(variables, 0), read };
}
