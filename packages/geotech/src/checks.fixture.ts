import { expect } from "vitest";

/** Within a relative tolerance. */
export function expectNear(found, expected, tolerance = 1e-9) {
  expect(Math.abs(found / expected - 1), `${found} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** A call's result inside a simulation, with the distinct messages that it gave. */
export function sampled(model, inputs) {
  const heard = new Set();
  return { ...model(inputs, (message) => heard.add(message)), heard: [...heard] };
}

export const radians = (degrees) => (degrees * Math.PI) / 180;
