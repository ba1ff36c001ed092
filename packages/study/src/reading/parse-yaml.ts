import { formatPath, type Path } from "@shinrai/prob";
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  parseDocument,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { STUDY_LIMITS } from "../limits.ts";
import { isRecord } from "../records.ts";
import { showValue } from "../wording.ts";

/** A mistake in the YAML itself, at an offset into the text. */
export interface SyntaxFault {
  readonly offset: number;
  readonly path: Path;
  readonly message: string;
}

export interface ParsedYaml {
  readonly data: unknown;
  readonly root: ParsedNode | null;
  readonly faults: readonly SyntaxFault[];
  /** Whether the faults leave `data` unfit to be checked further. */
  readonly isBroken: boolean;
}

const PLAIN_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq)$/;
const TOO_DEEP = `nests more than ${STUDY_LIMITS.depth} levels deep, which is the limit. Flatten it.`;
const QUOTE_IT = 'Put a formula or text that holds ": ", "," or "#", or begins with a symbol, in quotes.';

const REMEDIES: Partial<Record<YAMLError["code"], string>> = {
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${QUOTE_IT}`,
  BLOCK_IN_FLOW: `Check for a missing comma or bracket. ${QUOTE_IT}`,
  BAD_SCALAR_START: QUOTE_IT,
  UNEXPECTED_TOKEN: QUOTE_IT,
  TAB_AS_INDENT: "Indent with spaces.",
  MISSING_CHAR: "Check the brackets, quotes and commas, and that a space follows each colon.",
};

function describeYamlError({ code, message, pos }: YAMLError): SyntaxFault {
  const remedy = REMEDIES[code] ?? "Check the indentation and the brackets here and on the line above.";
  const told =
    code === "MULTIPLE_DOCS"
      ? 'A second document begins here, but a file holds one study. Remove the "---", or split the file.'
      : code === "RESOURCE_EXHAUSTION"
        ? `The study ${TOO_DEEP}`
        : `This is not valid YAML or JSON: ${message.slice(0, 200)}. ${remedy}`;
  return { offset: pos[0], path: [], message: told };
}

/** Finds runaway brackets or dashes from the tokens alone, before a tree is built of them. */
function runawayNesting(text: string): SyntaxFault | undefined {
  let [offset, brackets, indicators] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") brackets++;
    else if (token === "]" || token === "}") brackets--;
    else if (token === "-" || token === "?") indicators++;
    else if (token === "\n" || token === ",") indicators = 0;
    if (brackets + indicators > STUDY_LIMITS.depth)
      return { offset, path: [], message: `The study ${TOO_DEEP}` };
    if (token >= " " || token.trim() === "") offset += token.length;
  }
  return undefined;
}

class PastLimit extends Error {}

/** Turns YAML nodes into plain data, within the limits. */
class Converter {
  readonly faults: SyntaxFault[] = [];
  private readonly anchors = new Map<string, { value: unknown; size: number }>();
  private values = 0;
  private aliases = 0;

  convert(node: ParsedNode | null, path: Path): unknown {
    if (!node) return null;
    if (path.length > STUDY_LIMITS.depth) this.refuse(node, TOO_DEEP);
    if (isAlias(node)) return this.repeat(node.source, node, path);
    if (node.tag && !PLAIN_TAG.test(node.tag)) {
      this.fault(
        node,
        path,
        `has the tag ${showValue(node.tag)}, but a study is plain data; remove the tag.`,
      );
    }
    const before = this.values++;
    const value = isMap(node)
      ? this.mapping(node, path)
      : isSeq(node)
        ? node.items.map((item, i) => this.convert(item as ParsedNode, [...path, i]))
        : node.value;
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.values - before });
    return value;
  }

  private repeat(name: string, node: ParsedNode, path: Path): unknown {
    const anchor = this.anchors.get(name);
    if (!anchor)
      return this.fault(
        node,
        path,
        `is the alias *${name}, but no finished value above is marked &${name}. ${QUOTE_IT}`,
      );
    this.values += anchor.size;
    if (++this.aliases > STUDY_LIMITS.aliases || this.values > STUDY_LIMITS.values) {
      const [aliases, values] = [STUDY_LIMITS.aliases, STUDY_LIMITS.values].map((n) =>
        n.toLocaleString("en"),
      );
      this.refuse(
        node,
        `is past the limit of ${aliases} aliases that expand to ${values} values. Use fewer aliases.`,
      );
    }
    if (path.length + depthOf(anchor.value) > STUDY_LIMITS.depth) this.refuse(node, TOO_DEEP);
    return structuredClone(anchor.value);
  }

  private mapping(map: YAMLMap.Parsed, path: Path): Record<string, unknown> {
    const entries = new Map<string, unknown>();
    const merged: Record<string, unknown>[] = [];
    let cut: string | undefined;
    for (const [i, { key, value }] of map.items.entries()) {
      const name = isScalar(key) ? String(key.value) : "";
      const previous = map.items[i - 1];
      if (map.flow && value === null && isScalar(previous?.value) && !name.includes(":")) {
        // In { }, a comma ends the entry even inside min(a, b) or 1,5.
        cut = String((previous.key as { value?: unknown }).value);
        const remedy =
          /^\d/.test(name) && typeof previous.value.value === "number"
            ? "Write numbers with a decimal point and no thousands separator."
            : "Put a formula or text that holds a comma in quotes.";
        this.fault(
          previous.value,
          [...path, cut],
          `is cut short by the comma between ${showValue(previous.value.source)} and ${showValue(name)}. ${remedy}`,
        );
      } else if (map.flow && value === null && name.includes(":")) {
        this.fault(key, path, `holds ${showValue(name)}; put a space after the colon.`);
      } else if (value === null && cut !== undefined) continue;
      else if (name === "<<") merged.push(...[this.convert(value, [...path, name])].flat().filter(isRecord));
      else if (entries.has(name)) this.fault(key, [...path, name], "is given twice; remove or rename one.");
      else entries.set(name, this.convert(value, [...path, name]));
    }
    return Object.fromEntries([...merged.reverse().flatMap(Object.entries), ...entries]);
  }

  private fault(node: ParsedNode, path: Path, fault: string): null {
    this.faults.push({ offset: node.range[0], path, message: `${formatPath(path) || "The study"} ${fault}` });
    return null;
  }

  private refuse(node: ParsedNode, fault: string): never {
    this.fault(node, [], fault);
    throw new PastLimit();
  }
}

const depthOf = (value: unknown): number =>
  typeof value === "object" && value !== null
    ? 1 + Object.values(value).reduce<number>((deepest, inner) => Math.max(deepest, depthOf(inner)), 0)
    : 0;

/** Reads YAML, and so JSON too. */
export function parseYaml(text: string): ParsedYaml {
  const broken = (faults: readonly SyntaxFault[]): ParsedYaml => ({
    data: null,
    root: null,
    faults,
    isBroken: true,
  });
  const runaway = runawayNesting(text);
  if (runaway) return broken([runaway]);

  // The core schema keeps N and y as names. The library's own check of keys is quadratic.
  const options = {
    schema: "core",
    stringKeys: true,
    uniqueKeys: false,
    resolveKnownTags: false,
    prettyErrors: false,
    merge: false,
  };
  const { contents, errors } = parseDocument(text, options);
  // What follows a syntax error is mostly its echo.
  if (errors[0]) return broken([describeYamlError(errors[0])]);
  const converter = new Converter();
  try {
    return {
      data: converter.convert(contents, []),
      root: contents,
      faults: converter.faults,
      isBroken: false,
    };
  } catch (error) {
    if (error instanceof PastLimit) return broken(converter.faults);
    throw error;
  }
}
