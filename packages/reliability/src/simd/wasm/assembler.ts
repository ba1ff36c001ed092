// Just enough of WebAssembly's binary format (core specification 2.0, chapter 5) to write loops over one memory.

export const I32 = 0x7f;
export const V128 = 0x7b;
export type Type = typeof I32 | typeof V128;

/** A value or, with no type, a statement. A value that is used twice is worked out once, where it is first used. */
export interface Code {
  readonly type?: Type;
  /** Operands and bytes, in the order of the stack machine. A variable has none. */
  readonly parts: readonly (Code | number)[];
  readonly assigns?: Code;
}

/** A function. Its parameters are all i32, and its result is the value of its last line, if that has one. */
export interface Procedure {
  readonly parameters: readonly Code[];
  readonly body: readonly Code[];
}

/** LEB128. */
export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

const [BLOCK_OF_NOTHING, END] = [0x40, 0x0b];
const [LOCAL_GET, LOCAL_SET, LOCAL_TEE] = [0x20, 0x21, 0x22];

export const variable = (type: Type): Code => ({ type, parts: [] });
export const set = (target: Code, value: Code): Code => ({ parts: [value], assigns: target });
export const integer = (value: number): Code => ({ type: I32, parts: [0x41, ...signed(value)] });
export const plus = (a: Code, b: Code): Code => ({ type: I32, parts: [a, b, 0x6a] });
export const when = (condition: Code, body: readonly Code[]): Code => ({
  parts: [condition, 0x04, BLOCK_OF_NOTHING, ...body, END],
});

/** Calls a procedure that has no result. Imported ones are numbered first. */
export const call = (index: number, args: readonly number[] = []): Code => ({
  parts: [...args.map(integer), 0x10, ...unsigned(index)],
});

/** Runs `body` for each pair of doubles, or each `stride` pairs, from the address `start` up to `end`, and at least once. */
export function forEachPair(start: Code, end: Code, body: (at: Code) => readonly Code[], stride = 1): Code {
  const at = variable(I32);
  const [LOOP, LESS_THAN, REPEAT_IF] = [0x03, 0x49, 0x0d];
  const advance = [set(at, plus(at, integer(16 * stride))), at, end, LESS_THAN, REPEAT_IF, 0];
  return { parts: [set(at, start), LOOP, BLOCK_OF_NOTHING, ...body(at), ...advance, END] };
}

type Bytes = readonly number[];

function list(items: readonly Bytes[]): number[] {
  const bytes = unsigned(items.length);
  for (const item of items) for (const byte of item) bytes.push(byte);
  return bytes;
}
const sized = (bytes: Bytes): number[] => unsigned(bytes.length).concat(bytes);
const name = (text: string): number[] => sized(Array.from(text, (letter) => letter.charCodeAt(0)));
const section = (id: number, items: readonly Bytes[]): number[] => [id].concat(sized(list(items)));
const signature = (arity: number, result?: Type): number[] => [
  0x60,
  ...sized(Array<number>(arity).fill(I32)),
  ...sized(result ? [result] : []),
];

function encode({ parameters, body }: Procedure): number[] {
  const [seen, shared] = [new Set<Code>(), new Set<Code>()];
  const survey = (code: Code | number): void => {
    if (typeof code === "number") return;
    if (seen.has(code)) shared.add(code);
    else code.parts.forEach(survey);
    seen.add(code);
  };
  body.forEach(survey);

  const locals = new Map(parameters.map((parameter, i) => [parameter, i]));
  const bytes: number[] = [];
  const access = (opcode: number, code: Code): void => {
    if (!locals.has(code)) locals.set(code, locals.size);
    bytes.push(opcode, ...unsigned(locals.get(code)!));
  };
  const emit = (code: Code | number): void => {
    if (typeof code === "number") return void bytes.push(code);
    if (code.parts.length === 0 || locals.has(code)) return access(LOCAL_GET, code);
    code.parts.forEach(emit);
    if (code.assigns) access(LOCAL_SET, code.assigns);
    else if (shared.has(code)) access(LOCAL_TEE, code);
  };
  body.forEach(emit);
  const declarations = [...locals.keys()].slice(parameters.length).map(({ type }) => [1, type!]);
  return sized(list(declarations).concat(bytes, END));
}

/**
 * A module that exports the last of its procedures as `run`. It imports `host.memory`, and as `host[i]` a procedure
 * of `importArities[i]` parameters.
 */
export function assemble(
  procedures: readonly Procedure[],
  importArities: readonly number[] = [],
): Uint8Array {
  const first = importArities.length;
  const [FUNCTION, MEMORY] = [0, 2];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = section(1, [
    ...importArities.map((arity) => signature(arity)),
    ...procedures.map(({ parameters, body }) => signature(parameters.length, body.at(-1)?.type)),
  ]);
  const imports = section(2, [
    [...name("host"), ...name("memory"), MEMORY, 0, 1],
    ...importArities.map((_, i) => [...name("host"), ...name(String(i)), FUNCTION, ...unsigned(i)]),
  ]);
  const typeOfEach = procedures.map((_, i) => unsigned(first + i));
  const exports = section(7, [[...name("run"), FUNCTION, ...typeOfEach.at(-1)!]]);
  const code = section(10, procedures.map(encode));
  return new Uint8Array(header.concat(types, imports, section(3, typeOfEach), exports, code));
}
