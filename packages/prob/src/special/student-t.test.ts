import { expect, test } from "vitest";
import { studentTCdf, studentTQuantile } from "../index.ts";
import { expectRelative } from "../relative.fixture.ts";

// From mpmath.
test.each([
  [-2.5, 3, 0.04385332350403277],
  [-40, 10, 1.1404288715428774e-12],
  [-0.3, 0.5, 0.4224295760652454],
  [-6, 200, 4.557560174405193e-9],
  [-0.0001, 7, 0.4999615008549901],
  [-5, 9e5, 2.8670526302355506e-7],
  [-5, 2e6, 2.8667573189157316e-7],
])("t = %d with %d degrees of freedom has the probability %d, both ways", (t, nu, p) => {
  expectRelative(studentTCdf(t, nu), p, 1e-8);
  expectRelative(studentTQuantile(p, nu), t, 1e-8);
  expect(studentTCdf(-t, nu)).toBeCloseTo(1 - p, 12);
});

test("one degree of freedom is Cauchy's distribution, out to the ends", () => {
  expectRelative(studentTQuantile(1e-100, 1), -1e100 / Math.PI, 1e-10);
  expectRelative(studentTQuantile(0.75, 1), 1, 1e-12);
  expect([0, 0.5, 1].map((p) => studentTQuantile(p, 1))).toEqual([-Infinity, 0, Infinity]);
  expect(() => studentTCdf(1, 0)).toThrow(/degreesOfFreedom is 0/);
});
