// Layers of equal area under exp(−x²/2), for the ziggurat method (Marsaglia and Tsang, 2000).
export const LAYERS = 256;
export const TAIL_START = 3.654152885361009;
const LAYER_AREA = 4.928673233974658e-3;

function layerEdges(): Float64Array {
  const height = (x: number): number => Math.exp(-0.5 * x * x);
  const edges = new Float64Array(LAYERS + 1);
  edges[0] = LAYER_AREA / height(TAIL_START);
  edges[1] = TAIL_START;
  for (let i = 2; i < LAYERS; i++) {
    edges[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / edges[i - 1]! + height(edges[i - 1]!)));
  }
  return edges;
}

/** Half-width of each layer, from the base up to the peak's 0. */
export const EDGES = /* @__PURE__ */ layerEdges();
export const HEIGHTS = /* @__PURE__ */ EDGES.map((x) => Math.exp(-0.5 * x * x));
