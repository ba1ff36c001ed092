import { randomStream } from "@shinrai/prob";
import { expect, test } from "vitest";
import { motionPeaks, responseSpectrum, timeHistory } from "../index.ts";
import { expectWithin } from "../ratio.fixture.ts";

const stream = randomStream("response");
const noise = {
  dt: 0.01,
  acceleration: Array.from(
    { length: 1500 },
    (_, i) => 500 * Math.sin((Math.PI * i) / 1499) * stream.normal(),
  ),
};
const constant = (value) => ({ dt: 0.001, acceleration: Array(3001).fill(value) });
const pier = { weight: 980.665, yieldForce: 200, period: 0.6 };
const sa = (motion, period, options) =>
  responseSpectrum(motion, { periods: [period], ...options }).spectrum[0].sa;

test("a sudden constant acceleration overshoots by exp(−πζ/√(1 − ζ²))", () => {
  expectWithin(sa(constant(100), 1), 100 * (1 + Math.exp((-Math.PI * 0.05) / Math.sqrt(1 - 0.0025))), 1e-5);
});

test("a short pulse is followed into the free vibration after it, at any period", () => {
  const pulse = { dt: 0.001, acceleration: [0, 1000, 0] };
  for (const period of [1, 10, 1000])
    expectWithin(sa(pulse, period, { damping: 0 }), (2 * Math.PI) / period, 1e-5);
});

test("the spectrum tends to the peak as the period tends to 0", () => {
  const { pga } = motionPeaks(noise);
  expect(sa(noise, 0)).toBe(pga);
  for (const period of [1e-4, 1e-6]) expectWithin(sa(noise, period), pga, 5e-3);
  expectWithin(sa(constant(100), 1e-4), 100, 1e-6);
});

test("a record that drifts is warned of", () => {
  expect(responseSpectrum(constant(1)).warnings[0]).toMatch(/velocity ends at 3 cm\/s/);
});

test.each([0.1, 0.5, 3])("the elastic oscillator of %s s matches the exact solution", (period) => {
  const { peakDisplacement, peakForce, residualDisplacement } = timeHistory(
    noise,
    { hysteresis: "elastic", weight: 980.665, period },
    { stepsPerPeriod: 1000 },
  );
  const [exact] = responseSpectrum(noise, { periods: [period], pointsPerPeriod: 1000 }).spectrum;
  expectWithin(peakDisplacement, exact.sd, 1e-3);
  expectWithin(peakForce, exact.sa, 1e-3);
  expect(residualDisplacement).toBeLessThan(1e-9);
});

test.each(["bilinear", "degrading"])(
  "a %s spring under a sudden 0.8 of its strength reaches μ = 1/(2·0.2)",
  (hysteresis) => {
    const result = timeHistory(
      { dt: 0.001, acceleration: Array(900).fill(160) },
      { ...pier, hysteresis, damping: 0 },
    );
    expectWithin(result.ductility, 2.5, 1e-3);
    expectWithin(result.peakForce, 200, 1e-12);
  },
);

test("one push leaves a bilinear spring at its peak less the yield displacement", () => {
  const result = timeHistory({ dt: 0.001, acceleration: [0, 1e5, 0] }, { ...pier, hysteresis: "bilinear" });
  expectWithin(result.residualDisplacement, result.peakDisplacement * (1 - 1 / result.ductility), 1e-4);
});

test("a degrading spring unloads at μ^−0.4, then heads for the other yield point", () => {
  const motion = { dt: 0.001, acceleration: [0, -8e4, ...Array(1500).fill(0)] };
  const { history, ductility, peakDisplacement } = timeHistory(
    motion,
    { ...pier, hysteresis: "degrading", damping: 0 },
    { history: true },
  );
  const { displacement, force } = history;
  const stiffness = (200 * ductility) / peakDisplacement;
  const slope = (i) => (force[i + 1] - force[i]) / (displacement[i + 1] - displacement[i]) / stiffness;
  const crossing = force.findIndex((value) => value < 0);
  expect(ductility).toBeGreaterThan(5);
  expectWithin(slope(crossing - 5), ductility ** -0.4, 1e-6);
  expectWithin(slope(crossing + 5), 1 / (ductility - ductility ** 0.4 + 1), 1e-6);
});

test.each([
  ["bilinear", 0],
  ["bilinear", 0.1],
  ["degrading", 0],
  ["degrading", 0.1],
])(
  "a %s spring with hardening %s balances its energy, and halving the step changes little",
  (hysteresis, hardening) => {
    const run = (stepsPerPeriod) =>
      timeHistory(noise, { ...pier, hysteresis, hardening }, { scale: 3, stepsPerPeriod });
    const [coarse, fine] = [run(120), run(240)];
    expect(coarse.ductility).toBeGreaterThan(3);
    expect(coarse.energy.spring).toBeGreaterThan(0.3 * coarse.energy.input);
    expect(coarse.energy.error).toBeLessThan(5e-3);
    expect(fine.energy.error).toBeLessThan(coarse.energy.error / 2);
    expectWithin(coarse.peakDisplacement, fine.peakDisplacement, 5e-3);
    expect(Math.abs(coarse.residualDisplacement - fine.residualDisplacement)).toBeLessThan(
      5e-3 * fine.peakDisplacement,
    );
  },
);

test("bad motions and oscillators are refused by name", () => {
  expect(() => responseSpectrum({ dt: 0.01, acceleration: [0, NaN] })).toThrow(/acceleration\[1\] is NaN/);
  expect(() => timeHistory(noise, { ...pier, hysteresis: "bilinear", yieldDisplacement: 1 })).toThrow(
    /exactly one of/,
  );
  expect(() => timeHistory(noise, { ...pier, hysteresis: "bilinear", period: 1e-8 })).toThrow(
    /Check that forces are in kN/,
  );
});
