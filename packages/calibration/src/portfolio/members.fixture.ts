import { normal } from "@shinrai/prob";

// Made-up members of size z under a dead load a and a live load 1 − a, all normal, so that β has a closed form.
export const SHARES = [0.1, 0.3, 0.5, 0.7, 0.9];
export const WEIGHTS = [1, 2, 3, 2, 1];
export const betaOf = (z, a) => (z - 1) / Math.hypot(0.12 * z, 0.1 * a, 0.3 * (1 - a));

export const functionCases = (extra = {}) =>
  SHARES.map((a, i) => ({
    name: `a = ${a}`,
    weight: WEIGHTS[i],
    terms: (z) => ({ resistances: { R: z }, loads: { dead: a, live: 1 - a } }),
    beta: (z) => betaOf(z, a),
    ...extra,
  }));

export const problemCases = (shares = SHARES) =>
  shares.map((a, i) => ({
    name: `a = ${a}`,
    weight: WEIGHTS[i],
    sizeConstant: "z",
    problem: {
      constants: { z: 1, a },
      variables: {
        r: normal({ mean: 1, sd: 0.12 }),
        d: normal({ mean: 1, sd: 0.1 }),
        l: normal({ mean: 1, sd: 0.3 }),
      },
      limitState: { resistances: { R: "z * r" }, loads: { dead: "a * d", live: "(1 - a) * l" } },
    },
  }));
