import { parseAst } from "vite";
import { expect, test } from "vitest";
import { traceableModule } from "./traceable.mjs";

/** Arithmetic on numbers in boxes, which throw if any operator is left as it was. */
const box = (value) => ({ value, valueOf: () => expect.unreachable("an operator was not rewritten") });
const open = (a) => a?.value ?? a;
const onValues =
  (work, wrap = box) =>
  (...args) =>
    wrap(work(...args.map(open)));
const BOXED = {
  "+": onValues((a, b) => a + b),
  "-": onValues((a, b) => a - b),
  "*": onValues((a, b) => a * b),
  "/": onValues((a, b) => a / b),
  "**": onValues((a, b) => a ** b),
  "<": onValues((a, b) => a < b, open),
  ">=": onValues((a, b) => a >= b, open),
  "===": onValues((a, b) => a === b, open),
  negate: onValues((a) => -a),
  typeOf: onValues((a) => typeof a, open),
  isFinite: onValues(Number.isFinite, open),
  tested: (a) => (open(a) ? a : open(a)),
  either: (symbol, a, b, then, otherwise) => (BOXED[symbol](a, b) ? then() : otherwise()),
  Math: { max: onValues(Math.max) },
};

const load = (source) => import(`data:text/javascript,${encodeURIComponent(source)}`);

test.each([
  "return -x * (y + 2) ** 2 / (x - y);",
  "let sum = x; sum *= y + 1; sum -= 2; return sum;",
  "const φ = { x, y }; const { z = x + 1 } = φ; φ.y += z; return φ.y;",
  "return x < y ? Math.max(x, 1) : y >= 2 ? x * 2 : 0;",
  "if (x) return !y ? 1 : 2; return (x || 5) + (y && 7);",
  "x ||= 3; y &&= 4; return x * 10 + y;",
  'return typeof x === "number" && Number.isFinite(x / y) ? 1 : 0;',
  "let total = 0; for (let i = 0; i < 3; i += 1) total += (i, x); return total;",
])("rewritten, this gives what it gave before: %s", async (body) => {
  const source = `function f(x, y) { ${body} }\nexport { f as g };`;
  const { g } = await load(source);
  const rewritten = (await load(traceableModule(source, parseAst(source)))).withArithmetic(BOXED).g;
  for (const [x, y] of [
    [0, 3],
    [2, 0],
    [1.5, 4],
    [5, 2],
  ])
    expect(open(rewritten(box(x), box(y)))).toBe(g(x, y));
});
