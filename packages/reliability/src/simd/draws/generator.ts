// Random numbers in lanes: Doty-Humphrey's SFC64, one generator in each lane and 64 bits for each draw.
import { randomStream, type Seed } from "@shinrai/prob";
import {
  assemble,
  type Code,
  forEachPair,
  I32,
  integer,
  plus,
  type Procedure,
  set,
  V128,
  variable,
  when,
} from "../wasm/assembler.ts";
import {
  abs,
  addBits,
  and,
  atLeast,
  gather,
  load,
  maskBits,
  multiply,
  or,
  rotateLeft,
  shiftLeft,
  shiftRight,
  store,
  subtract,
  withHighWord,
  xor,
} from "../wasm/lanes.ts";
import type { Machine } from "../wasm/machine.ts";
import { exponentialZiggurat, LAYERS, normalZiggurat, type Ziggurat } from "./ziggurat.ts";

/** The standard variables from which all others are made. */
export type Standard = "normal" | "exponential" | "uniform";

// The generator's part of the memory, in bytes.
const STATE = 0;
const SPARES = 64;
const EDGES = { normal: 1024, exponential: 1024 + 8 * (LAYERS + 8) };
const UNSETTLED = EDGES.exponential + 8 * (LAYERS + 8);
/** The most that one call draws, so that the list of unsettled pairs cannot overflow. */
const LONGEST_FILL = 32_768;
export const GENERATOR_END = UNSETTLED + LONGEST_FILL;

/** The words of 32 bits that seed both lanes. */
const SEED_WORDS = 12;

/** A procedure that runs `use` on fresh bits for each pair of doubles between two addresses. */
function overBits(use: (bits: Code, at: Code) => Code[]): Procedure {
  const [start, end] = [variable(I32), variable(I32)];
  const state = [0, 1, 2, 3].map(() => variable(V128));
  const [a, b, c, counter] = state as [Code, Code, Code, Code];
  const bits = variable(V128);
  const loop = forEachPair(start, end, (at) => [
    set(bits, addBits(addBits(a, counter), b)),
    set(counter, addBits(counter, 1n)),
    set(a, xor(b, shiftRight(b, 11))),
    set(b, addBits(c, shiftLeft(c, 3))),
    set(c, addBits(rotateLeft(c, 24), bits)),
    ...use(bits, at),
  ]);
  return {
    parameters: [start, end],
    body: [
      ...state.map((word, i) => set(word, load(integer(STATE + 16 * i)))),
      loop,
      ...state.map((word, i) => store(integer(STATE + 16 * i), 0, word)),
    ],
  };
}

const LOW_BITS = 2n ** 52n - 1n;

/** The low 52 bits, as a number in (0, 1) or in [−1, 1). */
const fraction = (bits: Code): Code => subtract(or(and(bits, LOW_BITS), 1), 1 - 2 ** -53);
const signedFraction = (bits: Code): Code => subtract(or(and(bits, LOW_BITS), 2), 3);

/** Draws as if every layer were all core, and lists the pairs for which that is not so. Returns the list's end. */
function zigguratCores(edges: number, isSymmetric: boolean): Procedure {
  const listEnd = variable(I32);
  const { parameters, body } = overBits((bits, at) => {
    // The top 11 bits pick the layer.
    const layerOffset = and(shiftRight(bits, 50), BigInt(8 * (LAYERS - 1)));
    const [width, core] = gather(layerOffset, edges, 2) as [Code, Code];
    const x = multiply(isSymmetric ? signedFraction(bits) : fraction(bits), width);
    return [
      store(at, 0, x),
      when(maskBits(atLeast(isSymmetric ? abs(x) : x, core)), [
        store(listEnd, 0, withHighWord(layerOffset, at)),
        set(listEnd, plus(listEnd, integer(16))),
      ]),
    ];
  });
  return { parameters, body: [set(listEnd, integer(UNSETTLED)), ...body, listEnd] };
}

/** Fills the memory between two addresses with independent draws. */
export type Fill = (start: number, end: number) => void;

/** A machine's source of random numbers. */
export class Generator {
  private readonly machine: Machine;
  private readonly fills = new Map<Standard, Promise<Fill>>();
  private fillUniform!: Fill;
  /** The address of the next spare uniform number. */
  private spare = EDGES.normal;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  seed(words: ArrayLike<number>): void {
    this.machine.words.set(words, STATE / 4);
    this.machine.words.set([1, 0, 1, 0], STATE / 4 + SEED_WORDS);
    this.spare = EDGES.normal;
  }

  filler(standard: Standard): Promise<Fill> {
    if (!this.fills.has(standard)) this.fills.set(standard, this.build(standard));
    return this.fills.get(standard)!;
  }

  private readonly uniform = (): number => {
    if (this.spare === EDGES.normal) this.fillUniform((this.spare = SPARES), EDGES.normal);
    return this.machine.doubles[(this.spare += 8) / 8 - 1]!;
  };

  private async build(standard: Standard): Promise<Fill> {
    const { machine } = this;
    if (standard === "uniform")
      return machine.routine(standard, () =>
        assemble([overBits((bits, at) => [store(at, 0, fraction(bits))])]),
      );

    this.fillUniform = await this.filler("uniform");
    const ziggurat: Ziggurat = standard === "normal" ? normalZiggurat() : exponentialZiggurat();
    machine.doubles.set(ziggurat.edges, EDGES[standard] / 8);
    const drawCores = await machine.routine(standard, () =>
      assemble([zigguratCores(EDGES[standard], ziggurat.isSymmetric)]),
    );
    return (start, end) => {
      const { doubles, words } = machine;
      for (; start < end; start += LONGEST_FILL) {
        const listEnd = drawCores(start, Math.min(end, start + LONGEST_FILL));
        for (let entry = UNSETTLED >> 2; entry < listEnd >> 2; entry += 4) {
          for (let lane = 0; lane < 2; lane++) {
            const i = (words[entry + 1]! >> 3) + lane;
            doubles[i] = ziggurat.settle(words[entry + 2 * lane]! >> 3, doubles[i]!, this.uniform);
          }
        }
      }
    };
  }
}

const generators = new WeakMap<Machine, Generator>();

export function generatorOf(machine: Machine): Generator {
  if (!generators.has(machine)) generators.set(machine, new Generator(machine));
  return generators.get(machine)!;
}

/** Murmur3's finaliser, which spreads each bit of a word over all. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** The random key from which all the streams of a seed and a label are seeded. */
export function streamKey(seed: Seed, label: string): Int32Array {
  const stream = randomStream(seed, label, "vector");
  return Int32Array.from({ length: SEED_WORDS }, () => stream.uniform() * 2 ** 32);
}

/** The seed of one of a key's streams. */
export const streamSeed = (key: Int32Array, chunk: number, batch: number): Int32Array =>
  key.map((word) => mix(mix(mix(word + chunk) ^ word) + batch));
