import { expect, test } from "vitest";
import { gumbel, lognormal, nataf, normal, randomStream, uniform, weibull } from "../index.ts";

const wide = lognormal({ mean: 1, sd: 1 });
const standard = normal({ mean: 0, sd: 1 });
const converted = (a, b, rho) => nataf({ a, b }, [["a", "b", rho]]).normalCorrelation[0][2];
const allPairs = (rho) => [
  ["a", "b", rho],
  ["a", "c", rho],
  ["b", "c", rho],
];

test("the correlation in normal space matches the closed forms", () => {
  expect(converted(wide, wide, 0.5)).toBeCloseTo(0.584963, 6);
  expect(converted(standard, standard, -0.7)).toBeCloseTo(-0.7, 12);
  const flat = uniform({ min: 0, max: 1 });
  expect(converted(flat, flat, 0.9)).toBeCloseTo(2 * Math.sin((Math.PI * 0.9) / 6), 9);
});

test("samples have the Pearson correlation that was asked for, and map back", () => {
  const [a, b] = [gumbel({ mean: 5, sd: 2 }), weibull({ mean: 3, sd: 2.5 })];
  const joint = nataf({ a, c: standard, b }, [
    ["b", "a", -0.6],
    ["c", "b", 0.3],
  ]);
  const stream = randomStream(1);
  let sum = 0;
  for (let i = 0; i < 100_000; i++) {
    const x = joint.fromStandard([stream.normal(), stream.normal(), stream.normal()]);
    sum += ((x[0] - a.mean) * (x[2] - b.mean)) / (a.sd * b.sd);
  }
  expect(Math.abs(sum / 100_000 + 0.6)).toBeLessThan(0.012);
  expect(joint.toStandard(joint.fromStandard([1, -2, 3]))).toEqual(
    [1, -2, 3].map((u) => expect.closeTo(u, 9)),
  );
});

test("a correlation that two lognormals cannot reach is refused by name", () => {
  expect(() => converted(wide, wide, -0.8)).toThrow(
    /-0.8, which "a" and "b" cannot reach.*between -0.5 and 1/,
  );
});

test("an impossible matrix says whether it was so as typed or only after conversion", () => {
  expect(() => nataf({ a: standard, b: standard, c: standard }, allPairs(-0.6))).toThrow(
    "is not positive definite",
  );
  expect(() => nataf({ a: wide, b: wide, c: wide }, allPairs(-0.4))).toThrow(
    "as typed, but not after conversion",
  );
});

test.each([
  [[["a", "z", 0.5]], '"z", which is not a variable'],
  [[["a", "a", 0.5]], "with itself"],
  [
    [
      ["a", "b", 0.5],
      ["b", "a", 0.4],
    ],
    "repeats",
  ],
  [[["a", "b", 1]], "a single variable"],
  [[["a", "b", 1.5]], "is 1.5"],
])("%j is refused", (pairs, message) => {
  expect(() => nataf({ a: standard, b: standard }, pairs)).toThrow(message);
});

test("a sparse matrix is factorised exactly, wherever its gaps are", () => {
  const pairs = [
    ["a", "b", 0.5],
    ["c", "d", -0.4],
    ["e", "b", 0.3],
    ["d", "f", 0.2],
    ["f", "a", 0.1],
  ];
  const names = [..."abcdef"];
  const joint = nataf(Object.fromEntries(names.map((name) => [name, standard])), pairs);
  const columns = names.map((_, k) => joint.correlate(names.map((__, j) => Number(j === k))));
  for (const [i, a] of names.entries()) {
    for (const [j, b] of names.entries()) {
      const rho = a === b ? 1 : (pairs.find((pair) => pair.includes(a) && pair.includes(b))?.[2] ?? 0);
      expect(columns.reduce((sum, column) => sum + column[i] * column[j], 0)).toBeCloseTo(rho, 10);
    }
  }
  // The gradient of the fifth correlated normal is L's fifth row in u, and a unit vector among the normals.
  expect(joint.correlateGradient(columns.map((column) => column[4]))).toEqual(
    [0, 0, 0, 0, 1, 0].map((v) => expect.closeTo(v, 10)),
  );
});
