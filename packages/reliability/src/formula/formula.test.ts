import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { checkFormulas, constantsOf, form, FormulaError, momentsOf, valuesAt } from "../index.ts";
import { N, standard } from "../problems.fixture.ts";

const scope = { variables: { x: N(), y: N() } };
const valueOf = async (g, point = { x: 2, y: 3 }) => (await valuesAt(scope, { g }, [point]))[0].g;
const mistakesIn = (g, changes = {}) => checkFormulas({ ...scope, ...changes }, [[["g"], g]]).errors;

test.each([
  ["-x^2", -4],
  ["x^y^2", 512],
  ["x^-1", 0.5],
  ["12 / x / y", 2],
  ["12 / x * y", 18],
  ["x - y - 1", -2],
  ["1e-16 * x <= 0", 0],
  ["x + 1e-13 == x", 0],
  ["1 < x < y", 1],
  ["x > 5 ? 1 : y > 5 ? 2 : 3", 3],
  ["x < 0 and log(-x) > 1", 0],
  ["x > 0 or log(-x) > 1", 1],
  ["log(8, x)", 3],
  ["tan(45 * deg) * x", 2],
  ["（ｘ＋１）×２ − y", 3],
  ["x *\r\n y", 6],
])("%j is %d", async (formula, value) => {
  expect(await valueOf(formula)).toBeCloseTo(value, 12);
});

test.each(["sqrt(-x)", "sqrt(-x) <= 0", "sqrt(-x) > 0 ? 1 : 2", "max(sqrt(-x), 1)", "(-x)^0.5"])(
  "%s stays NaN",
  async (formula) => expect(await valueOf(formula)).toBeNaN(),
);

test.each(
  [
    "x.constructor",
    "(x).y",
    'x["constructor"]',
    "x = 1",
    "f(x) = x",
    "[1, 2]",
    "{a: 1}",
    'import("fs")',
    "evaluate(x)",
    "constructor(x)",
    "sin(x)(y)",
    "sin",
    "1:5",
    "x; y",
    "x!",
    "x ?? y",
    "x # y",
    "2 x",
    "x, y",
    "()",
    "1e999",
    "true",
    "",
    `${"(".repeat(300)}x${")".repeat(300)}`,
    `${"-".repeat(50_000)}x`,
  ].map((formula) => [formula.slice(0, 30), formula]),
)("%j is refused", (_, formula) => {
  expect(mistakesIn(formula)[0]).toBeInstanceOf(FormulaError);
});

test("any run of tokens is either a formula or a FormulaError", () => {
  const token = fc.constantFrom(..."x y 1 .5 ( ) , + - * / ^ ? : < == and or min sin ` . not in".split(" "));
  fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), (tokens) => {
      for (const error of mistakesIn(tokens.join(" "))) expect(error).toBeInstanceOf(FormulaError);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("every mistake is listed, with its place and the nearest name", () => {
  const errors = mistakesIn("x + widht + sqr(1)", {
    constants: { width: 1 },
    define: { a: "b + widht", b: "a" },
  });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('Did you mean "sqrt"?'),
    expect.stringContaining("cycle: a → b → a"),
    'define.a uses "widht". Did you mean "width"?',
  ]);
  expect(errors.map(({ offset }) => offset)).toEqual([12, 0, 4]);
});

test.each(
  "constructor __proto__ toString 荷重 φ e pi E i gamma min mod in not end true null NaN and v0 count".split(
    " ",
  ),
)("a variable may be called %s", async (name) => {
  for (const limitState of [`3 - ${name}`, (values) => 3 - values[name]]) {
    const { designPoint } = await form(standard(limitState, [name]));
    expect(Object.entries(designPoint)).toEqual([[name, expect.closeTo(3, 6)]]);
  }
});

test("no text of the user's reaches generated code", async () => {
  const name = '荷重"]); throw 1; //';
  const model = { type: "荷重", outputs: [name], evaluate: (inputs) => ({ [name]: inputs[name] }) };
  const compile = vi.spyOn(globalThis, "Function");
  try {
    const { beta } = await form({
      ...standard(`3 - \`荷重m.${name}\``, [name]),
      models: { 荷重m: { model, inputs: { [name]: { formula: `\`${name}\`` } } } },
    });
    expect(beta).toBeCloseTo(3, 6);
    expect(compile).toHaveBeenCalled();
    expect(compile.mock.calls.join()).not.toContain("荷重");
  } finally {
    compile.mockRestore();
  }
});

test("random formulas agree with plain arithmetic", async () => {
  const unlessNaN =
    (f) =>
    (...args) =>
      args.some(Number.isNaN) ? NaN : Number(f(...args));
  const forms = [
    ["(# + #)", (a, b) => a + b],
    ["(# - #)", (a, b) => a - b],
    ["(# * #)", (a, b) => a * b],
    ["(# / #)", (a, b) => a / b],
    ["(# - # * #)", (a, b, c) => a - b * c],
    ["(-#^2)", (a) => -(a * a)],
    ["(#^1.5)", (a) => a ** 1.5],
    ["(# < #)", unlessNaN((a, b) => a < b)],
    ["(# >= #)", unlessNaN((a, b) => a >= b)],
    ["(# ? # : #)", (a, b, c) => (Number.isNaN(a) ? NaN : a === 0 ? c : b)],
    ["min(#, #, #)", Math.min],
    ["max(#, #)", Math.max],
    ["atan2(#, #)", Math.atan2],
    ...["abs", "sqrt", "exp", "log", "sin", "floor"].map((name) => [`${name}(#)`, Math[name]]),
  ];
  const leaf = fc
    .constantFrom("x", "y", 0, 1, 2, 0.3)
    .map((text) => ({ text, at: (point) => point[text] ?? text }));
  const tree = fc.memo((depth) =>
    depth <= 1
      ? leaf
      : fc
          .tuple(fc.constantFrom(...forms), ...[1, 2, 3].map(() => fc.oneof(leaf, tree(depth - 1))))
          .map(([[pattern, f], ...parts]) => {
            let used = 0;
            const text = pattern.replaceAll("#", () => parts[used++].text);
            return { text, at: (point) => f(...parts.slice(0, used).map((part) => part.at(point))) };
          }),
  );
  const value = fc.integer({ min: -30, max: 30 }).map((n) => n / 8);
  await fc.assert(
    fc.asyncProperty(tree(5), fc.record({ x: value, y: value }), async ({ text, at }, point) => {
      expect(await valueOf(text, point), text).toBe(at(point));
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("definitions come in any order, and constants can be worked out alone", () => {
  const constant = constantsOf({
    ...scope,
    constants: { B: 2 },
    define: { volume: "area * 3", area: "B^2" },
  });
  expect(constant("volume", ["v"])).toBe(12);
  expect(() => constant("B * x", ["v"])).toThrow("depends on a random variable");
});

test("moments are exact for what is linear, and sampled to 1% otherwise", async () => {
  const variables = { a: N(2, 0.3), b: N(5, 1), c: N(1, 0.2) };
  const { moments, correlation } = await momentsOf(
    { variables, correlation: [["a", "b", 0.5]] },
    { sum: "2 * a - b / 2", product: "a * c" },
  );
  expect(moments.sum).toEqual({ mean: 1.5, sd: expect.closeTo(Math.sqrt(0.31), 10), exact: true });
  const sd = Math.sqrt(4.09 * 1.04 - 4);
  expect(moments.product).toEqual({ mean: expect.closeTo(2, 2), sd: expect.closeTo(sd, 2), exact: false });
  expect(correlation[0][2]).toBeCloseTo((0.18 - 0.075) / Math.sqrt(0.31) / sd, 1);
});
