// A build step that ships a package's mechanics a second time, as `withArithmetic(arithmetic)`: the same code,
// with each operator turned into a call, so that `a * b` is `arithmetic["*"](a, b)`. JavaScript cannot overload
// operators, and this is how the vector engine of @shinrai/reliability gets to trace ordinary functions.
const ARITHMETIC = ["+", "-", "*", "/", "**"];
const ORDERINGS = ["<", ">", "<=", ">="];
const BINARY = [...ARITHMETIC, ...ORDERINGS, "===", "!=="];
const TESTS = ["IfStatement", "ConditionalExpression", "WhileStatement", "DoWhileStatement", "ForStatement"];

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string")
    .sort((a, b) => a.start - b.start || b.end - a.end);

/** Whether working an expression out needlessly, or twice, changes nothing. */
function isPure(node) {
  if (node.type === "CallExpression")
    return node.callee.object?.name === "Math" && node.arguments.every(isPure);
  const kinds = /^(Identifier|Literal|(This|Member|Binary|Unary|Conditional|Parenthesized)Expression)$/;
  return kinds.test(node.type) && childrenOf(node).every(isPure);
}

function rewrite(source, root) {
  const call = (name, ...args) => `$$[${JSON.stringify(name)}](${args.join(", ")})`;
  const operand = (node) => `(${text(node)})`;

  function text(node) {
    const { type, operator, left, right, argument, test } = node;
    if (type === "BinaryExpression" && BINARY.includes(operator))
      return call(operator, operand(left), operand(right));
    if (type === "AssignmentExpression" && ARITHMETIC.includes(operator.slice(0, -1)) && isPure(left))
      return `${text(left)} = ${call(operator.slice(0, -1), text(left), operand(right))}`;
    if (operator === "&&=" || operator === "||=")
      return `${text(left)} = ${call("tested", text(left))} ${operator.slice(0, -1)} ${operand(right)}`;
    if (type === "LogicalExpression" && operator !== "??")
      return `(${call("tested", operand(left))} ${operator} ${operand(right)})`;
    if (type === "UnaryExpression" && operator === "!") return `!${call("tested", operand(argument))}`;
    if (type === "UnaryExpression" && operator === "-") return call("negate", operand(argument));
    if (type === "UnaryExpression" && operator === "typeof") return call("typeOf", operand(argument));
    if (
      type === "MemberExpression" &&
      node.object.name === "Number" &&
      /^is(Finite|NaN)$/.test(node.property.name)
    )
      return `$$.${node.property.name}`;
    if (type === "ConditionalExpression" && ORDERINGS.includes(test.operator) && isPure(node)) {
      const sides = [node.consequent, node.alternate].map((side) => `() => ${operand(side)}`);
      return call("either", JSON.stringify(test.operator), operand(test.left), operand(test.right), ...sides);
    }

    let [out, at] = ["", node.start];
    for (const child of childrenOf(node)) {
      // In `{ a }` the key and the value are one piece of text.
      if (child.start < at) continue;
      out += source.slice(at, child.start);
      out += child === test && TESTS.includes(type) ? call("tested", operand(child)) : text(child);
      at = child.end;
    }
    return out + source.slice(at, node.end);
  }
  return text(root);
}

/** A bundled module, given with its syntax tree, as one that exports `withArithmetic`. */
export function traceableModule(source, program) {
  const [imports, body, names] = [[], [], []];
  for (const node of program.body) {
    if (node.type === "ImportDeclaration") imports.push(source.slice(node.start, node.end));
    else if (node.type !== "ExportNamedDeclaration") body.push(rewrite(source, node));
    else names.push(...node.specifiers.map(({ exported, local }) => `${exported.name}: ${local.name}`));
  }
  return [
    ...imports,
    "export function withArithmetic($$) {",
    "const { Math } = $$;",
    ...body,
    `return { ${names.join(", ")} };`,
    "}\n",
  ].join("\n");
}

const DECLARATION = `/** The package's functions, doing their sums with the \`Arithmetic\` of @shinrai/reliability. */
export declare function withArithmetic(arithmetic: object): typeof import("./index.js");
`;

/** Writes traceable.js beside index.js. */
export const traceable = {
  name: "traceable",
  generateBundle(_options, bundle) {
    const code = bundle["index.js"]?.code;
    if (!code) return;
    this.emitFile({
      type: "asset",
      fileName: "traceable.js",
      source: traceableModule(code, this.parse(code)),
    });
    this.emitFile({ type: "asset", fileName: "traceable.d.ts", source: DECLARATION });
  },
};
