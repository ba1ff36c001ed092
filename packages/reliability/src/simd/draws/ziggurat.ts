// Layers of equal area under a falling density (Marsaglia and Tsang, 2000). With this many, 998 draws in 1000 lie
// in the core of their layer and need nothing but a product.
export const LAYERS = 2048;

export interface Ziggurat {
  readonly isSymmetric: boolean;
  /** Each layer's width, from the base up to the peak's 0. The base's stands for the tail too. */
  readonly edges: Float64Array;
  /** Settles a draw `x` that lies in `layer` or beyond its core, taking more numbers from `uniform` as needed. */
  settle(layer: number, x: number, uniform: () => number): number;
}

interface Shape {
  readonly isSymmetric: boolean;
  height(x: number): number;
  widthAt(height: number): number;
  /** These two make the top layer end at the peak. They were solved for in 30 digits. */
  readonly tailStart: number;
  readonly layerArea: number;
  /** A draw of how far a value in the tail lies beyond its start. */
  excess(tailStart: number, uniform: () => number): number;
}

function stack({ isSymmetric, height, widthAt, tailStart, layerArea, excess }: Shape): Ziggurat {
  const [edges, heights] = [new Float64Array(LAYERS + 1), new Float64Array(LAYERS + 1).fill(1)];
  heights[1] = height(tailStart);
  edges.set([layerArea / heights[1], tailStart]);
  for (let i = 2; i < LAYERS; i++)
    edges[i] = widthAt((heights[i] = heights[i - 1]! + layerArea / edges[i - 1]!));
  return {
    isSymmetric,
    edges,
    settle(layer, x, uniform) {
      while (Math.abs(x) >= edges[layer + 1]!) {
        if (layer === 0) return Math.sign(x) * (tailStart + excess(tailStart, uniform));
        if (heights[layer]! + uniform() * (heights[layer + 1]! - heights[layer]!) < height(x)) break;
        layer = Math.floor(uniform() * LAYERS);
        x = (isSymmetric ? 2 * uniform() - 1 : uniform()) * edges[layer]!;
      }
      return x;
    },
  };
}

export const normalZiggurat = (): Ziggurat =>
  stack({
    isSymmetric: true,
    height: (x) => Math.exp(-0.5 * x * x),
    widthAt: (height) => Math.sqrt(-2 * Math.log(height)),
    tailStart: 4.216370409511897,
    layerArea: 6.126065176240461e-4,
    excess(tailStart, uniform) {
      for (;;) {
        const excess = -Math.log(uniform()) / tailStart;
        if (-2 * Math.log(uniform()) > excess * excess) return excess;
      }
    },
  });

export const exponentialZiggurat = (): Ziggurat =>
  stack({
    isSymmetric: false,
    height: (x) => Math.exp(-x),
    widthAt: (height) => -Math.log(height),
    tailStart: 10.02289706840504,
    layerArea: 4.891103607436303e-4,
    excess: (_, uniform) => -Math.log(uniform()),
  });
