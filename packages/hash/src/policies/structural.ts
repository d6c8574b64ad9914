import { timeOf } from '@pbds/core-policies/authoring';
import { codeHash, codeOf, tuplePackers } from '../shared/codes.js';
import { IdentityMap, SYMBOLS_ARE_WEAK } from '../shared/identity.js';
import { absorb, mix, randomSeed } from '../shared/mix.js';
import { hasIdentity, primitiveHash, sameValueZero, stringHash } from '../shared/primitives.js';

/** Well within the call stack, and far above any real key's nesting. It also stops a cycle. */
const MAX_DEPTH = 500;

/**
 * Bounds the time spent on a key. An element or a field counts each time that it is reached, so
 * this refuses a small key whose shared parts would be visited billions of times.
 */
const MAX_PARTS = 2 ** 24;
/** In a string or a typed array, this many units count as one part. */
const UNITS_PER_PART = 32;

/** What the running call of `hash` or `equals` has left of `MAX_PARTS`. */
let partsLeft = 0;

/** A serial number for each object that compares by identity. It holds them weakly. */
const serials = new IdentityMap();
let lastSerial = 0;

/** Each kind of value has a seed of its own, so that `null` and `'null'`, or `{}` and 0, differ. */
const [seed, ARRAY, RECORD, NAME, DATE, IDENTITY, OTHER] = Array.from({ length: 7 }, randomSeed);

/** Field names that were hashed lately, and their hashes. Most keys of a program share a few. */
const names = Array.from({ length: 256 }, () => '');
const nameHashes = new Int32Array(names.length).fill(stringHash('', NAME));

type Fields = Record<string, unknown>;

function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new RangeError(
    `A structural key cannot have a cycle, or nest deeper than ${MAX_DEPTH} levels. ` +
      'Give the table a hash and equals of your own.',
  );
}

function spend(parts: number): void {
  if (parts > partsLeft) refuseLargeKey();
  partsLeft = (partsLeft - parts) | 0;
}

function spendUnits(units: number): void {
  if (units >= UNITS_PER_PART) spend(Math.floor(units / UNITS_PER_PART));
}

function refuseLargeKey(): never {
  throw new RangeError(
    `A structural key cannot have more than ${MAX_PARTS} parts, counting a shared part each time ` +
      'that it occurs. Give the table a hash and equals of your own.',
  );
}

/** Whether `value` is an object literal of any realm, or has no prototype. */
function isPlain(value: object): value is Fields {
  // Reading a property tells V8 the object's shape, from which it knows the prototype at no cost.
  const isObject = value.constructor === Object;
  const prototype = Object.getPrototypeOf(value);
  if ((isObject && prototype === Object.prototype) || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}

/** Inside `for…in`, V8 answers this from the loop's own cache. It does not for `Object.hasOwn`. */
function isOwn(fields: Fields, name: string): boolean {
  return Object.prototype.hasOwnProperty.call(fields, name);
}

function isTypedArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'length' in value;
}

function digestIdentity(value: object | symbol): number {
  let serial = serials.get(value);
  if (serial === undefined) serials.add(value, (serial = lastSerial = (lastSerial + 1) | 0));
  return mix(serial ^ IDENTITY);
}

function digestNumber(value: number): number {
  return (value | 0) === value ? value | 0 : primitiveHash(value, seed);
}

function digestString(text: string): number {
  spendUnits(`${text}`.length);
  return stringHash(text, seed);
}

/** 32 bits that stand for `value`. They are not yet well mixed. */
function digest(value: unknown, depth: number): number {
  if (typeof value === 'number') return digestNumber(value);
  if (typeof value === 'string') return digestString(value);
  return Array.isArray(value) ? digestArray(value, deeper(depth)) : digestOther(value, depth);
}

/** It reads with `at`: once `items[i]` has met doubles, V8 turns arrays of integers into doubles. */
function digestArray(items: readonly unknown[], depth: number): number {
  spend(items.length);
  let state = mix(ARRAY ^ items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    state = absorb(state, typeof item === 'number' ? digestNumber(item) : digest(item, depth));
  }
  return state;
}

function digestOther(value: unknown, depth: number): number {
  if (!hasIdentity(value)) return primitiveHash(value, OTHER);
  if (typeof value === 'symbol') {
    // Where a symbol cannot be held weakly, its description is all that there is to hash.
    return SYMBOLS_ARE_WEAK ? digestIdentity(value) : primitiveHash(value, OTHER);
  }
  if (isPlain(value)) return digestFields(value, deeper(depth));
  if (isTypedArray(value)) {
    spendUnits(value.length);
    let state = mix(stringHash(value[Symbol.toStringTag], ARRAY) ^ value.length);
    for (const item of value) state = absorb(state, digest(item, depth));
    return state;
  }
  const time = timeOf(value);
  return time === undefined ? digestIdentity(value) : primitiveHash(time, DATE);
}

function nameHash(name: string, index: number): number {
  const at = (name.charCodeAt(0) + 37 * index) & 255;
  if (names[at] !== name) {
    names[at] = name;
    nameHashes[at] = stringHash(name, NAME);
  }
  return nameHashes[at];
}

/** A sum of the fields, which is the same in any order. */
function digestFields(fields: Fields, depth: number): number {
  let sum = RECORD;
  let index = 0;
  for (const name in fields) {
    if (!isOwn(fields, name)) continue;
    const item = fields[name];
    const bits = typeof item === 'number' ? digestNumber(item) : digest(item, depth);
    sum = (sum + mix(bits ^ nameHash(name, index++))) | 0;
  }
  spend(index);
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
  spend(a.length);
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
  if (!isTypedArray(a)) return timeOf(a) !== undefined && sameValueZero(timeOf(a), timeOf(b));
  spendUnits(a.length);
  return (
    isTypedArray(b) &&
    a[Symbol.toStringTag] === b[Symbol.toStringTag] &&
    a.length === b.length &&
    a.every((item, index) => sameValueZero(item, b[index]))
  );
}

function sameFields(a: Fields, b: Fields, depth: number): boolean {
  const otherNames = Object.keys(b);
  spend(otherNames.length);
  let count = 0;
  for (const name in a) {
    if (!isOwn(a, name)) continue;
    // Keys of one table mostly list their fields in one order, which spares the lookup.
    const shared = name === otherNames[count++] || {}.propertyIsEnumerable.call(b, name);
    if (!shared || (a[name] !== b[name] && !same(a[name], b[name], depth))) return false;
  }
  return count === otherNames.length;
}

// Here and in `equals`, arrays come first and so skip a recursive call, which V8 does not inline.
function hash(key: unknown): number {
  partsLeft = MAX_PARTS;
  return (Array.isArray(key) ? digestArray(key, 1) : mix(digest(key, 0) ^ seed)) >>> 2;
}

function equals(a: unknown, b: unknown): boolean {
  partsLeft = MAX_PARTS;
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b, 1) : same(a, b, 0);
}

tuplePackers.set(hash, { equals, codeOf, codeHash });

/**
 * A `hash` and `equals` that go by contents: arrays, plain objects (own enumerable string
 * properties, in any order), dates and typed arrays. Everything else compares as in `Map`.
 * O(size of the key). A key must not change while it is in a table. One with more than 500 levels
 * or 2²⁴ parts throws a `RangeError`.
 *
 * @example
 * const cells = new HashMap(null, structural).set([1, 2], 'a');
 * cells.get([1, 2]); // 'a'
 */
export const structural: {
  /* eslint-disable @typescript-eslint/no-explicit-any -- `unknown` would become the key type */
  readonly hash: (key: any) => number;
  readonly equals: (a: any, b: any) => boolean;
} = Object.freeze({ hash, equals });
