import { NO_CODE } from '../hashing/codes.js';
import { identityOf } from '../hashing/identity.js';
import { absorb, mix, randomSeed } from '../hashing/mix.js';
import {
  hasIdentity,
  numberHash,
  primitiveHash,
  sameValueZero,
  stringHash,
} from '../hashing/primitives.js';

/** Far below any engine's stack, and far above any key's nesting. A cycle runs into it too. */
const MAX_DEPTH = 500;

const seed = randomSeed();

type Fields = Record<string, unknown>;

function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new RangeError(
    `A structural key cannot have a cycle, or nest deeper than ${MAX_DEPTH} levels. ` +
      'Give the table a hash and equals of your own.',
  );
}

/** Whether `value` is an object literal of any realm, or has no prototype. */
function isPlain(value: object): value is Fields {
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

function isTypedArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'length' in value;
}

function symbolHash(symbol: symbol): number {
  try {
    if (Symbol.keyFor(symbol) === undefined) return identityOf(symbol as never);
  } catch {
    // Before ES2023 a WeakMap takes no symbols, and the description is all that there is to hash.
  }
  return stringHash(symbol.toString(), seed);
}

function digestNumber(value: number): number {
  return (value | 0) === value ? value | 0 : numberHash(value, seed);
}

/** 32 bits that stand for `value`. They are not yet well mixed. */
function digest(value: unknown, depth: number): number {
  if (typeof value === 'number') return digestNumber(value);
  if (typeof value === 'string') return stringHash(value, seed);
  return Array.isArray(value) ? digestArray(value, deeper(depth)) : digestOther(value, depth);
}

/** Arrays are read with `at`. An index that has met integers and doubles makes V8 convert them. */
function digestArray(items: readonly unknown[], depth: number): number {
  let state = absorb(seed, items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    state = mix(state ^ (typeof item === 'number' ? digestNumber(item) : digest(item, depth)));
  }
  return state;
}

function digestOther(value: unknown, depth: number): number {
  if (!hasIdentity(value)) return primitiveHash(value, seed);
  if (typeof value === 'symbol') return symbolHash(value);
  if (isPlain(value)) return digestFields(value, deeper(depth));
  if (value instanceof Date) return numberHash(value.getTime(), seed);
  if (!isTypedArray(value)) return identityOf(value);
  let state = absorb(seed, value.length);
  for (let index = 0; index < value.length; index++) {
    state = mix(state ^ digest(value[index], depth));
  }
  return state;
}

function digestFields(fields: Fields, depth: number): number {
  // A sum is the same in any order.
  let sum = 0;
  for (const name of Object.keys(fields)) {
    sum = (sum + mix(stringHash(name, seed) ^ digest(fields[name], depth))) | 0;
  }
  return sum;
}

function same(a: unknown, b: unknown, depth: number): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
    return sameValueZero(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, deeper(depth));
  return a === b || sameObjects(a, b, depth);
}

function sameItems(a: readonly unknown[], b: readonly unknown[], depth: number): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    const left = a.at(index);
    const right = b.at(index);
    if (typeof left === 'number' && typeof right === 'number' && left === right) continue;
    if (!same(left, right, depth)) return false;
  }
  return true;
}

function sameObjects(a: object, b: object, depth: number): boolean {
  if (isPlain(a)) return isPlain(b) && sameFields(a, b, deeper(depth));
  if (a instanceof Date) return b instanceof Date && sameValueZero(a.getTime(), b.getTime());
  return (
    isTypedArray(a) &&
    isTypedArray(b) &&
    a[Symbol.toStringTag] === b[Symbol.toStringTag] &&
    a.length === b.length &&
    a.every((item, index) => sameValueZero(item, b[index]))
  );
}

function sameFields(a: Fields, b: Fields, depth: number): boolean {
  const names = Object.keys(a);
  const otherNames = Object.keys(b);
  if (names.length !== otherNames.length) return false;
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    // Keys of one table mostly list their fields in one order, which spares the lookup.
    const shared = name === otherNames[index] || {}.propertyIsEnumerable.call(b, name);
    if (!shared || !same(a[name], b[name], depth)) return false;
  }
  return true;
}

/** Whether `value` is an integer that takes at most `bits` bits with its sign. */
function fits(value: unknown, bits: number): value is number {
  return typeof value === 'number' && (value << (32 - bits)) >> (32 - bits) === value;
}

/** Pairs and triples of integers, the commonest composite keys, have codes if they are small. */
function codeOf(key: unknown): number {
  if (!Array.isArray(key) || key.length < 2 || key.length > 3) return NO_CODE;
  const x = key.at(0);
  const y = key.at(1);
  if (key.length === 3) return codeOfTriple(x, y, key.at(2));
  if (fits(x, 15) && fits(y, 15)) return ((x & 0x7fff) << 15) | (y & 0x7fff);
  return fits(x, 26) && fits(y, 26) ? 6 * 2 ** 50 + x * 2 ** 26 + y : NO_CODE;
}

/** About 1.5 to 3.5 times 2⁵⁰. The long codes of pairs are about 4 to 8 times, and so differ. */
function codeOfTriple(x: unknown, y: unknown, z: unknown): number {
  if (!fits(x, 17) || !fits(y, 17) || !fits(z, 17)) return NO_CODE;
  return 2.5 * 2 ** 50 + x * 2 ** 34 + y * 2 ** 17 + z;
}

// Here and in `equals`, arrays come first and so skip a recursive call, which V8 does not inline.
function hash(key: unknown): number {
  return (Array.isArray(key) ? digestArray(key, 1) : mix(digest(key, 0) ^ seed)) >>> 2;
}

function equals(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b, 1) : same(a, b, 0);
}

/**
 * A `hash` and `equals` that go by contents: arrays, plain objects (own enumerable string
 * properties, in any order), dates and typed arrays, nested up to 500 deep. Everything else
 * compares as in `Map`. O(size of the key). A key must not change while it is in a table.
 *
 * @example
 * const cells = new HashMap(null, structural).set([1, 2], 'a');
 * cells.get([1, 2]); // 'a'
 */
export const structural: {
  readonly hash: (key: unknown) => number;
  readonly equals: (a: unknown, b: unknown) => boolean;
} = Object.freeze({ hash: Object.assign(hash, { coding: { equals, codeOf } }), equals });
