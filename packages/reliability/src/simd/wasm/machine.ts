import { Recent } from "../recent.ts";
import { assemble } from "./assembler.ts";
import { lanes, maskBits } from "./lanes.ts";

/** A compiled procedure. */
export type Routine = (...args: number[]) => number;

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): void;
}

// TypeScript declares this only together with the DOM.
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => Memory;
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: { exports: { run: Routine } } }>;
};

const PAGE = 65_536;
/** Sweeps and searches come back to the same few formulas, with other numbers in them. */
const MODULES_KEPT = 128;

/**
 * One memory, and the code compiled for it. A thread has a single machine, since a browser allows only about a
 * hundred memories. Kernels take turns in it, and rely on nothing that they left there across an `await`.
 */
export class Machine {
  private readonly memory = new WebAssembly.Memory({ initial: 4 });
  private readonly compiled = new Recent<Promise<Routine>>(MODULES_KEPT);
  /** The memory by address / 8, and by address / 4. */
  doubles = new Float64Array(this.memory.buffer);
  words = new Int32Array(this.memory.buffer);
  /** Whose constants are in the memory. */
  tenant: object | undefined;

  reserve(bytes: number): void {
    if (bytes <= this.memory.buffer.byteLength) return;
    this.memory.grow(Math.ceil((bytes - this.memory.buffer.byteLength) / PAGE));
    this.doubles = new Float64Array(this.memory.buffer);
    this.words = new Int32Array(this.memory.buffer);
  }

  /** The routine known by `key`, assembled and compiled if it is new. */
  routine(key: string, bytes: () => Uint8Array, imports: readonly Routine[] = []): Promise<Routine> {
    return this.compiled.get(key, async () => {
      const { instance } = await WebAssembly.instantiate(bytes(), {
        host: { ...imports, memory: this.memory },
      });
      return instance.exports.run;
    });
  }
}

let started: Promise<Machine | undefined> | undefined;

async function start(): Promise<Machine | undefined> {
  try {
    const machine = new Machine();
    await machine.routine("probe", () => assemble([{ parameters: [], body: [maskBits(lanes(0))] }]));
    return machine;
  } catch {
    return undefined;
  }
}

/** This thread's machine. There is none where WebAssembly or its SIMD is missing, or a page's policy forbids it. */
export async function threadMachine(): Promise<Machine | undefined> {
  return typeof WebAssembly === "undefined" ? undefined : (started ??= start());
}
