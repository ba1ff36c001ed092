import {
  assemble,
  call,
  type Code,
  forEachPair,
  I32,
  integer,
  plus,
  type Procedure,
  set,
  V128,
  variable,
} from "../wasm/assembler.ts";
import { load, store } from "../wasm/lanes.ts";
import type { Machine, Routine } from "../wasm/machine.ts";
import type { Graph, Node } from "./graph.ts";
import { isLong, type Operation, OPERATIONS } from "./operations.ts";
import { schedule } from "./schedule.ts";

/** Where a kernel works: columns of `rows` doubles from the address `start`, of which the first are the inputs. */
export interface Block {
  readonly start: number;
  readonly rows: number;
  readonly inputs: number;
}

export interface Kernel {
  /** The address of each output's column. */
  readonly outputs: readonly number[];
  /** Puts its constants in the machine's memory, unless they are still there. */
  moveIn(): void;
  /** Works out the outputs from the inputs. */
  readonly run: Routine;
}

type Application = Extract<Node, { kind: "apply" }>;

type Store = readonly [address: Code, offset: number, value: Code];

/**
 * A loop down columns of `size` bytes that takes `abreast` pairs in each turn. All their values come before any
 * store, which lets the compiler interleave them, so that the processor is not left waiting on one chain.
 */
function overColumns(size: Code, abreast: number, work: (at: Code, offset: number) => Store[]): Code {
  const turn = (at: Code): Code[] => {
    const stores = Array.from({ length: abreast }, (_, k) => work(at, 16 * k)).flat();
    const held = stores.map(() => variable(V128));
    return [
      ...stores.map(([, , value], i) => set(held[i]!, value)),
      ...stores.map(([address, offset], i) => store(address, offset, held[i]!)),
    ];
  };
  return forEachPair(integer(0), size, turn, abreast);
}

/** The loop of a long operation. It takes a column's size in bytes, then the addresses of its result and arguments. */
function longLoop(operation: Operation, isColumn: readonly boolean[]): Procedure {
  const [size, result] = [variable(I32), variable(I32)];
  const args = isColumn.map((varies) => ({ varies, address: variable(I32), held: variable(V128) }));
  const loop = overColumns(size, 4, (at, offset) => {
    const values = args.map(({ varies, address, held }) => (varies ? load(plus(address, at), offset) : held));
    return [[plus(result, at), offset, OPERATIONS[operation](...values)]];
  });
  return {
    parameters: [size, result, ...args.map(({ address }) => address)],
    body: [...args.map(({ address, held }) => set(held, load(address))), loop],
  };
}

/** The numbers and tables of a graph as they lie in memory from `start`. Each number fills both lanes of a pair. */
function layOutConstants(nodes: readonly Node[], start: number) {
  const addresses = new Map<number, number>();
  let end = start;
  for (const [i, node] of nodes.entries()) {
    if (node.kind !== "number" && node.kind !== "table") continue;
    addresses.set(i, end);
    end += 16 + (node.kind === "table" ? node.values.byteLength : 0);
  }
  const write = ({ doubles, words }: Machine): void => {
    for (const [i, address] of addresses) {
      const node = nodes[i]!;
      if (node.kind === "number") doubles.fill(node.value, address / 8, address / 8 + 2);
      if (node.kind !== "table") continue;
      words.set([address + 16, 0, address + 16, 0], address / 4);
      doubles.set(node.values, address / 8 + 2);
    }
  };
  return { addresses, end, write };
}

/** The numbers stay out of the code, so a formula is compiled once however often its constants change. */
export async function compile(
  machine: Machine,
  graph: Graph,
  wanted: readonly number[],
  block: Block,
): Promise<Kernel> {
  const outputs = wanted.map((i) => (graph.constant(i) === undefined ? i : graph.apply("copy", i)));
  const { nodes } = graph;
  const { loops, columns, width } = schedule(nodes, block.inputs, outputs);
  const size = 8 * block.rows;
  const constants = layOutConstants(nodes, block.start + width * size);
  const addressOf = (i: number): number => constants.addresses.get(i) ?? block.start + columns.get(i)! * size;

  const shortLoop = (loop: readonly number[]): Procedure => {
    const loaded = new Map<number, Code>();
    const constant = (i: number): Code =>
      loaded.get(i) ?? loaded.set(i, load(integer(0), addressOf(i))).get(i)!;
    const work = (at: Code, offset: number): Store[] => {
      const values = new Map<number, Code>();
      const valueOf = (i: number): Code => {
        if (!values.has(i)) values.set(i, columns.has(i) ? load(at, addressOf(i) + offset) : constant(i));
        return values.get(i)!;
      };
      return loop.flatMap((i) => {
        const { operation, args } = nodes[i] as Application;
        values.set(i, OPERATIONS[operation](...args.map(valueOf)));
        return columns.has(i) ? [[at, addressOf(i) + offset, valueOf(i)] as const] : [];
      });
    };
    return { parameters: [], body: [overColumns(integer(size), 2, work)] };
  };

  // The long loops are modules of their own, which every formula shares.
  const imports: { key: string; arity: number; routine: Promise<Routine> }[] = [];
  const importOf = loops.map(([first]) => {
    const { operation, args } = nodes[first!] as Application;
    if (!isLong(operation)) return undefined;
    const isColumn = args.map((arg) => columns.has(arg));
    const key = `${operation} ${isColumn.join()}`;
    const known = imports.findIndex((entry) => entry.key === key);
    if (known >= 0) return known;
    const routine = machine.routine(key, () => assemble([longLoop(operation, isColumn)]));
    return imports.push({ key, arity: 2 + args.length, routine }) - 1;
  });
  const bytes = (): Uint8Array => {
    const procedures: Procedure[] = [];
    const body = loops.map((loop, k) => {
      if (importOf[k] === undefined) return call(imports.length + procedures.push(shortLoop(loop)) - 1);
      return call(importOf[k], [
        size,
        ...[loop[0]!, ...(nodes[loop[0]!] as Application).args].map(addressOf),
      ]);
    });
    return assemble(
      [...procedures, { parameters: [], body }],
      imports.map(({ arity }) => arity),
    );
  };
  const shape = nodes.map((node) =>
    node.kind === "apply"
      ? `${node.operation} ${node.args.join()}`
      : node.kind === "input"
        ? node.column
        : node.kind,
  );
  const key = [block.start, block.rows, block.inputs, outputs.join(), shape.join(";")].join("/");
  const run = await machine.routine(key, bytes, await Promise.all(imports.map(({ routine }) => routine)));

  return {
    outputs: outputs.map(addressOf),
    run,
    moveIn() {
      if (machine.tenant === constants) return;
      machine.reserve(constants.end);
      constants.write(machine);
      machine.tenant = constants;
    },
  };
}
