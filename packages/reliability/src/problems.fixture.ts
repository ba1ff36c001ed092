import { gumbel, lognormal, normal } from "@shinrai/prob";
import { expect } from "vitest";

export const N = (mean = 0, sd = 1) => normal({ mean, sd });

/** A problem in the standard normals x, y and z. */
export const standard = (limitState, names = ["x", "y"]) => ({
  variables: Object.fromEntries(names.map((name) => [name, N()])),
  limitState,
});

/** Made up. FORM and SORM are from OpenTURNS, and pf from Gauss–Hermite quadrature. */
export const BEAM = {
  variables: { R: lognormal({ mean: 12, sd: 1.8 }), G: N(2, 0.2), Q: gumbel({ mean: 3, sd: 0.9 }) },
  limitState: "R - G - Q",
};
export const BEAM_ANSWER = {
  pf: 3.088414e-4,
  formBeta: 3.4292,
  sormPf: 3.0834e-4,
  designPoint: { R: 9.12184, G: 2.05185, Q: 7.06999 },
};

export const SAMPLING = [
  { method: "auto" },
  { method: "mcs" },
  { method: "is" },
  { method: "is", density: "rounds" },
  { method: "is", density: "mixture" },
  { method: "subset" },
];
export const EVERY_METHOD = [...SAMPLING, { method: "form" }, { method: "sorm" }, { method: "fosm" }];

export const expectRelative = (actual, expected, tolerance) =>
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(tolerance);

/** Within 3.5 of its own standard errors, or 0.1% where it has none. */
export function expectPf(result, pf) {
  expect(result.status).toBe("converged");
  const tolerance = result.cov === null ? 1e-3 : 3.5 * result.cov;
  expect(Math.abs(Math.log(result.pf / pf)), `${result.pf} against ${pf}`).toBeLessThan(tolerance);
}

export const closeTo = (values, digits) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, digits)]));
