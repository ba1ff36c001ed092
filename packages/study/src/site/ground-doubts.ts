// What a reader of the result must know of how the log was used.
import type { Borehole } from "@shinrai/formats";
import { entryOf } from "../records.ts";
import type { Slice } from "./ground.ts";
import { layerOfTest } from "./layer-statistics.ts";
import { showSpan, type Span } from "./layer-variables.ts";
import type { SiteContent } from "./site-schema.ts";

/** m. SPTs are 1 to 2 m apart, so ground farther than this from a layer's outermost test was not tested. */
const REACH = 3;

/** About the slices that matter. `isCertain` tells whether a formula is free of variables. */
export function layerDoubts(
  log: Borehole,
  given: SiteContent["layers"],
  slices: readonly Slice[],
  isCertain: (formula: string | number) => boolean,
) {
  const [notes, warnings] = [[] as string[], [] as string[]];
  const testLayers = log.spt.map(({ depth }) => layerOfTest(log.layers, depth));
  for (const [i, { soil }] of log.layers.entries()) {
    const used = slices.filter(({ layer }) => layer === i + 1);
    if (used.length === 0) continue;
    const own = entryOf(given, String(i + 1)) ?? {};
    if (own.soil && own.soil !== soil) {
      const change = `Layer ${i + 1} is logged as ${soil}, and is taken as ${own.soil}.`;
      if (soil === "rock" || soil === "other")
        warnings.push(`site: ${change} Check that it carries load as that soil does.`);
      else notes.push(change);
    }
    const fixed = (["n", "e1", "cohesion", "friction"] as const).filter(
      (key) => own[key] !== undefined && own[key] !== 0 && isCertain(own[key]),
    );
    if (fixed.length > 0) {
      warnings.push(
        `site: Layer ${i + 1} is given its own ${fixed.join(", ")}, with no scatter, in place of what its tests would give. Give a variable there to keep the uncertainty.`,
      );
    }
    const tested = log.spt.filter((_, k) => testLayers[k] === i);
    const span = { top: used[0]!.top, bottom: used.at(-1)!.bottom };
    const [first, last] = [tested[0]?.depth ?? NaN, tested.at(-1)?.depth ?? NaN];
    if (own.n === undefined && (first - span.top > REACH || span.bottom - last > REACH)) {
      warnings.push(
        `site: Layer ${i + 1} is used from ${showSpan(span)}, but its SPTs run only from ${showSpan({ top: first, bottom: last })}, so N is extrapolated. Test the rest, or give site.layers an n.`,
      );
    }
  }
  return { notes, warnings };
}

/** A warning if a fifth or more of a span lies above or below the part that was `read`. */
export function cptDoubts(span: Span, read: Span): string[] {
  const length = span.bottom - span.top;
  if (length - (read.bottom - read.top) < Math.max(0.5, length / 5)) return [];
  return [
    `site: qc is averaged from ${showSpan(span)}, but was read only from ${showSpan(read)}. Narrow the range.`,
  ];
}
