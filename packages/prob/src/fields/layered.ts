// A field as a sum of independent squared-exponential layers. Every layer is a moving average, so the sum is
// positive definite at any correlation distance, and there is no spectrum to clip as in circulant embedding.
import type { AutocorrelationModel } from "../spatial/autocorrelation-model.ts";
import { axisFilter, tapsAt, whiteFilter } from "./axis-filter.ts";
import type { CellAxis, Generator } from "./generator.ts";
import { addAtSites, addLayer, type Layer, layerCovariance, shiftNoise } from "./layer.ts";

/** The term variance·exp(−(r/length)²), with r and `length` in units of θ. */
interface Term {
  readonly variance: number;
  readonly length: number;
}

/** exp(−r) = π^(−1/2) ∫ exp(−t²/4)·exp(−(r/t)²) dt over t > 0, by the trapezoid rule in ln t. */
function exponentialTerms(): Term[] {
  const lengths = Array.from({ length: 52 }, (_, k) => 6 * Math.exp(-0.4 * k));
  const weights = lengths.map((t) => t * Math.exp((-t * t) / 4));
  const total = weights.reduce((sum, weight) => sum + weight);
  return lengths.map((length, k) => ({ length, variance: weights[k]! / total }));
}

function smoothLayer(
  { variance, length }: Term,
  xAxis: CellAxis,
  yAxis: CellAxis | undefined,
  decay: number,
): Layer {
  const x = axisFilter(xAxis.count, length * xAxis.distance, decay);
  const y = yAxis ? axisFilter(yAxis.count, length * yAxis.distance, decay) : whiteFilter(1);
  const sites = xAxis.sites.map((at, i) => ({ x: tapsAt(x, at), y: tapsAt(y, yAxis?.sites[i] ?? 0) }));
  return { sd: Math.sqrt(variance), x, y, sites };
}

/** The terms that die out within half a cell, as one white layer. A site feels only its nearest node's. */
function whiteLayer(terms: readonly Term[], xAxis: CellAxis, yAxis: CellAxis): Layer {
  const covariance = (r: number): number =>
    terms.reduce((sum, { variance, length }) => sum + variance * Math.exp(-((r / length) ** 2)), 0);
  const nearest = ({ sites, count, distance }: CellAxis, i: number) => {
    const start = Math.min(Math.max(Math.round(sites[i]!), 0), count - 1);
    return { start, gap: (sites[i]! - start) / distance };
  };
  const sites = xAxis.sites.map((_, i) => {
    const [x, y] = [nearest(xAxis, i), nearest(yAxis, i)];
    const share = covariance(Math.hypot(x.gap, y.gap)) / covariance(0);
    return {
      x: { start: x.start, weights: Float64Array.of(share) },
      y: { start: y.start, weights: Float64Array.of(1) },
    };
  });
  return { sd: Math.sqrt(covariance(0)), x: whiteFilter(xAxis.count), y: whiteFilter(yAxis.count), sites };
}

function exponentialLayers(x: CellAxis, y: CellAxis): Layer[] {
  const decay = 13;
  const shortest = 0.5 / Math.sqrt(decay) / Math.max(x.distance, y.distance);
  const terms = exponentialTerms();
  const layers = terms
    .filter(({ length }) => length >= shortest)
    .map((term) => smoothLayer(term, x, y, decay));
  const rough = terms.slice(layers.length);
  return rough.length > 0 ? [...layers, whiteLayer(rough, x, y)] : layers;
}

/** For the exponential model in two dimensions, and the squared exponential in one or two. */
export function layeredGenerator(
  model: AutocorrelationModel,
  x: CellAxis,
  y: CellAxis | undefined,
): Generator {
  // Kriging a smooth field magnifies errors in its correlation, so its single layer is held to far less.
  const layers =
    model === "exponential" ? exponentialLayers(x, y!) : [smoothLayer({ variance: 1, length: 1 }, x, y, 32)];
  const noises = layers.map((layer) => new Float64Array(layer.x.inputs * layer.y.inputs));
  const halfway = new Float64Array(x.count * Math.max(...layers.map((layer) => layer.y.inputs)));
  return {
    accuracy: model === "exponential" ? 2e-5 : 1e-12,
    siteCovariance: (i, j) => layers.reduce((sum, layer) => sum + layerCovariance(layer, i, j), 0),
    draw(stream, out, weigh) {
      for (const noise of noises) stream.fillNormal(noise);
      if (weigh) {
        const atSites = new Float64Array(x.sites.length);
        layers.forEach((layer, k) => addAtSites(layer, noises[k]!, atSites));
        const weights = weigh(atSites);
        layers.forEach((layer, k) => shiftNoise(layer, noises[k]!, weights));
      }
      out.fill(0);
      layers.forEach((layer, k) => addLayer(layer, noises[k]!, halfway, out));
    },
  };
}
