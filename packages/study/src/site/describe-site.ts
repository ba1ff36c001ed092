import {
  type Borehole,
  type Cpt,
  FormatError,
  type Layer,
  readSiteFile,
  type SiteOptions,
  type Soil,
  type Spt,
} from "@shinrai/formats";
import {
  e1FromN,
  JRA_SUBGRADE_REACTION,
  jraSubgradeReaction,
  type ModelError,
  REPORT_SUBGRADE_REACTION,
  subgradeReaction,
} from "@shinrai/geotech";
import { checkNumber } from "@shinrai/prob";
import { resultHeader, type ResultHeader } from "../result-header.ts";
import { layerOfTest, layerStatistics, type LayerStatistics, SITE_DEFAULTS } from "./layer-statistics.ts";

export interface SiteSource {
  readonly name: string;
  /** Called when this file's turn comes. It may throw a `FormatError`. */
  bytes(): Promise<Uint8Array> | Uint8Array;
}

export interface DescribeSiteOptions extends Omit<SiteOptions, "name"> {
  /** D of the pile that kH is for, m. Default 1. */
  readonly diameter?: number;
  /** Its EI, for JRA's kH, kN·m². Default: that of solid concrete with E = 2.5e7 kPa. */
  readonly bendingStiffness?: number;
  /** N is held at this in statistics and correlations. Default 50. */
  readonly nCap?: number;
}

/** A correlation's value before its bias, with the statistics of measured / predicted. */
export interface Predicted extends ModelError {
  readonly value: number;
}

/** Null in rock and other ground, for which there is no correlation. */
export interface Stiffness {
  /** kPa. */
  readonly e1: (Predicted & { readonly outOfRange: boolean }) | null;
  /** By the report's law at a displacement of 1% of D, kN/m³. Its error includes that of E1. */
  readonly kH: Predicted | null;
  /** By JRA in normal conditions, kN/m³. */
  readonly jraKH: Predicted | null;
}

export interface BoreholeResult extends Omit<Borehole, "layers" | "spt"> {
  readonly file: string;
  /** Each with the statistics of its capped N, and the stiffness at its middle. */
  readonly layers: readonly (Layer & Stiffness & { readonly n: LayerStatistics })[];
  readonly spt: readonly (Spt & Stiffness & { readonly cappedN: number })[];
}

export interface SiteResult extends ResultHeader<"site"> {
  /** In the order of the files. */
  readonly boreholes: readonly BoreholeResult[];
  readonly cpts: readonly (Cpt & { readonly file: string })[];
  /** The files that could not be read. */
  readonly errors: readonly { readonly file: string; readonly message: string }[];
  readonly warnings: readonly string[];
  readonly diameter: number;
  readonly bendingStiffness: number;
  readonly nCap: number;
}

type Settings = Pick<SiteResult, "diameter" | "bendingStiffness" | "nCap">;

const CONCRETE_MODULUS = 2.5e7;

function stiffnessOf(
  soil: Soil | undefined,
  n: number | undefined,
  depth: number,
  { diameter, bendingStiffness }: Settings,
): Stiffness {
  if (n === undefined || soil === undefined || soil === "rock" || soil === "other")
    return { e1: null, kH: null, jraKH: null };
  const { e1, bias, cov, outOfRange } = e1FromN({ soil, n, depth: Math.max(depth, 0) });
  const kind = soil === "clay" ? "clay" : "sand";
  return {
    e1: { value: e1, bias, cov, outOfRange: outOfRange === 1 },
    kH: {
      value: n > 0 ? subgradeReaction({ e1, diameter }).kH : 0,
      ...REPORT_SUBGRADE_REACTION.modelError[kind],
    },
    jraKH: {
      value: n > 0 ? jraSubgradeReaction({ n, diameter, bendingStiffness }).kH : 0,
      ...JRA_SUBGRADE_REACTION.modelError[kind],
    },
  };
}

function describeBorehole(borehole: Borehole, file: string, settings: Settings): BoreholeResult {
  const statistics = layerStatistics(borehole, { cap: settings.nCap });
  return {
    ...borehole,
    file,
    layers: borehole.layers.map((layer, i) => {
      const n = statistics[i]!;
      return {
        ...layer,
        n,
        ...stiffnessOf(layer.soil, n.used?.mean, (layer.top + layer.bottom) / 2, settings),
      };
    }),
    spt: borehole.spt.map((test) => {
      const cappedN = Math.min(test.n, settings.nCap);
      const layer = borehole.layers[layerOfTest(borehole.layers, test.depth)];
      return { ...test, cappedN, ...stiffnessOf(layer?.soil, cappedN, test.depth, settings) };
    }),
  };
}

function rangeWarning(boreholes: readonly BoreholeResult[]): string[] {
  const outside = boreholes.reduce((sum, { spt }) => sum + spt.filter(({ e1 }) => e1?.outOfRange).length, 0);
  if (outside === 0) return [];
  return [
    `In ${outside} of the SPTs, N or the depth is outside the data behind the E1 correlation, so E1 and kH are extrapolated there. Measure the modulus where it matters.`,
  ];
}

/** Boring logs and CPTs as soil profiles with their statistics. A file that cannot be read is listed in `errors`. */
export async function describeSite(
  sources: readonly SiteSource[],
  options: DescribeSiteOptions = {},
): Promise<SiteResult> {
  const {
    diameter = 1,
    bendingStiffness = (CONCRETE_MODULUS * Math.PI * diameter ** 4) / 64,
    nCap = SITE_DEFAULTS.nCap,
    ...reading
  } = options;
  const settings = { diameter, bendingStiffness, nCap };
  for (const [name, value] of Object.entries(settings)) checkNumber(name, value, { above: 0 });

  const boreholes: BoreholeResult[] = [];
  const cpts: SiteResult["cpts"][number][] = [];
  const errors: SiteResult["errors"][number][] = [];
  const warnings: string[] = [];
  for (const source of sources) {
    const file = source.name;
    try {
      const site = readSiteFile(await source.bytes(), { ...reading, name: file });
      for (const borehole of site.boreholes) boreholes.push(describeBorehole(borehole, file, settings));
      for (const cpt of site.cpts) cpts.push({ ...cpt, file });
      for (const warning of site.warnings) warnings.push(warning);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      errors.push({
        file,
        message: error.option ? `${error.message} (The option is --${error.option}.)` : error.message,
      });
    }
  }
  return {
    ...resultHeader("site"),
    boreholes,
    cpts,
    errors,
    warnings: [...warnings, ...rangeWarning(boreholes)],
    ...settings,
  };
}
