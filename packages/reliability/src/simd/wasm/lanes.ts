// The SIMD instructions in use, on two doubles at a time. All are exact in IEEE 754, so every machine gives the
// same bits; the relaxed ones, such as fused multiply-add, are left out for that reason.
import { type Code, I32, type Type, unsigned, V128 } from "./assembler.ts";

/** Two lanes. A number stands for that double in both, and a bigint for those 64 bits. */
export type Lanes = Code | number | bigint;

const SIMD = 0xfd;

export function lanes(value: Lanes): Code {
  if (typeof value === "object") return value;
  const lane = typeof value === "number" ? Float64Array.of(value) : BigUint64Array.of(value);
  const bytes = new Uint8Array(lane.buffer);
  return { type: V128, parts: [SIMD, 0x0c, ...bytes, ...bytes] };
}

const instruction =
  (opcode: number, immediates: readonly number[] = [], type: Type = V128) =>
  (...operands: Lanes[]): Code => ({
    type,
    parts: [...operands.map(lanes), SIMD, ...unsigned(opcode), ...immediates],
  });

export const load = (address: Code, offset = 0): Code => instruction(0x00, [3, ...unsigned(offset)])(address);
export const store = (address: Code, offset: number, value: Lanes): Code => ({
  parts: instruction(0x0b, [3, ...unsigned(offset)])(address, value).parts,
});

export const add = instruction(0xf0);
export const subtract = instruction(0xf1);
export const multiply = instruction(0xf2);
export const divide = instruction(0xf3);
export const abs = instruction(0xec);
export const negate = instruction(0xed);
export const sqrt = instruction(0xef);
export const ceil = instruction(0x74);
export const floor = instruction(0x75);
/** b < a ? b : a. */
export const lesser = instruction(0xf6);
/** a < b ? b : a. */
export const greater = instruction(0xf7);

// A comparison gives a mask: all ones where it holds, which as a double is a NaN, and all zeros elsewhere.
export const equal = instruction(0x47);
export const unequal = instruction(0x48);
export const below = instruction(0x49);
export const above = instruction(0x4a);
export const atMost = instruction(0x4b);
export const atLeast = instruction(0x4c);

export const not = instruction(0x4d);
export const and = instruction(0x4e);
export const andNot = instruction(0x4f);
export const or = instruction(0x50);
export const xor = instruction(0x51);
export const choose = (mask: Lanes, a: Lanes, b: Lanes): Code => instruction(0x52)(a, b, mask);
/** The value where the mask holds, and NaN elsewhere. */
export const onlyIf = (mask: Lanes, value: Lanes): Code => or(value, not(mask));
/** One bit for each lane of a mask. */
export const maskBits = instruction(0xc4, [], I32);

// The lanes as 64-bit integers.
export const addBits = instruction(0xce);
export const subtractBits = instruction(0xd1);
export const shiftLeft = (a: Lanes, places: number): Code => instruction(0xcb)(a, smallInteger(places));
export const shiftRight = (a: Lanes, places: number): Code => instruction(0xcd)(a, smallInteger(places));
const smallInteger = (value: number): Code => ({ type: I32, parts: [0x41, value] });

/** By a multiple of 8 places. Moving bytes is quicker than two shifts. */
export function rotateLeft(a: Lanes, places: number): Code {
  const order = Array.from({ length: 16 }, (_, i) => (i & 8) + ((i - places / 8) & 7));
  return instruction(0x0e)(a, { type: V128, parts: [SIMD, 0x0c, ...order] });
}

/** The low 32 bits of a lane. */
export const lowWord = (a: Lanes, lane: 0 | 1): Code => instruction(0x1b, [2 * lane], I32)(a);
/** Replaces the high 32 bits of the first lane. */
export const withHighWord = instruction(0x1c, [1]);

const bytesFrom = (start: number): number[] => Array.from({ length: 8 }, (_, i) => start + i);
const firsts = instruction(0x0d, [...bytesFrom(0), ...bytesFrom(16)]);
const seconds = instruction(0x0d, [...bytesFrom(8), ...bytesFrom(24)]);

/** Looks up `count` doubles in a row, an even number, at the address that each lane holds plus `offset`. */
export function gather(addresses: Code, offset: number, count: number): Code[] {
  const rows = [lowWord(addresses, 0), lowWord(addresses, 1)];
  return Array.from({ length: count / 2 }, (_, i) => rows.map((row) => load(row, offset + 16 * i))).flatMap(
    (pairs) => [firsts(...pairs), seconds(...pairs)],
  );
}

/** c₀ + c₁x + c₂x² + …, by Horner's rule. */
export function polynomial(x: Lanes, coefficients: readonly Lanes[]): Lanes {
  return coefficients.reduceRight((sum, c) => add(sum === 1 ? x : multiply(sum, x), c));
}

/** Adding this to a number below 2⁵¹ rounds it to a whole one, which then stands in the low bits. */
export const ROUNDER = 1.5 * 2 ** 52;
