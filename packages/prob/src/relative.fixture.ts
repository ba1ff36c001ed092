import { expect } from "vitest";

export const expectRelative = (actual, expected, tolerance) =>
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(tolerance);
