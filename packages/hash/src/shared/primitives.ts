/* Seeded 32-bit hashes of the primitives. Keys that `Map` finds equal get equal hashes. */
import { absorb, mix } from './mix.js';

const words = new Int32Array(2);
const double = new Float64Array(words.buffer);
const bigWord = new BigInt64Array(words.buffer);

/** Whether `value` is a 32-bit integer, or `-0`. */
export function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function numberHash(value: number, seed: number): number {
  if ((value | 0) === value) return mix(value ^ seed);
  // NaN has many bit patterns.
  if (value !== value) return seed;
  double[0] = value;
  return absorb(mix(words[0] ^ seed), words[1]);
}

/**
 * V8 has many shapes of string, and looks a method up slowly once a call site has met five.
 * Borrowing the method from a literal needs no lookup.
 */
function unitAt(text: string, index: number): number {
  return ''.charCodeAt.call(text, index);
}

/** Takes two units at a step. */
export function stringHash(text: string, seed: number): number {
  // A template literal tells V8 that this is a string, so that it need not look up `length` either.
  const last = `${text}`.length - 1;
  let state = mix(seed ^ last);
  let index = 0;
  for (; index < last; index += 2) {
    state = absorb(state, unitAt(text, index) | (unitAt(text, index + 1) << 16));
  }
  return index === last ? absorb(state, unitAt(text, last)) : state;
}

function bigintHash(value: bigint, seed: number): number {
  // Shifting word after word out of a long bigint would take quadratic time.
  if (BigInt.asIntN(64, value) !== value) return stringHash(value.toString(16), seed);
  bigWord[0] = value;
  return absorb(mix(words[0] ^ seed), words[1]);
}

/**
 * Whether only its identity tells `value` from others: an object, a function or a symbol. A symbol
 * from `Symbol.for` is told by its name.
 */
export function hasIdentity(value: unknown): value is object | symbol {
  if (typeof value === 'object') return value !== null;
  if (typeof value === 'symbol') return Symbol.keyFor(value) === undefined;
  return typeof value === 'function';
}

/** The hash of any value without an identity. */
export function primitiveHash(value: unknown, seed: number): number {
  if (typeof value === 'number') return numberHash(value, seed);
  if (typeof value === 'bigint') return bigintHash(value, seed);
  return stringHash(typeof value === 'string' ? value : String(value), seed);
}

/** Equality as in `Map`: `===`, except that `NaN` equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
