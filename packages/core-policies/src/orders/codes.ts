/*
 * A code is a number that never contradicts an order: of two items, the one with the smaller code
 * comes first. Equal codes say nothing. A container that keeps codes beside its items compares
 * unboxed numbers, and calls the comparator only where they tie.
 *
 * Codes do not show whether two items are of one kind, so the container has to check that.
 */
import { builtInName } from '../authoring/built-in.js';
import { timeOf } from '../authoring/time-of.js';
import type { Comparator } from './natural-order.js';

/** Gives an item's code, or `NaN` for an item that the order refuses. */
export interface Coder<T> {
  (item: T): number;
  /** Both are set where the code is `direction * codeOf(select(item))`. Released heaps read them. */
  readonly select?: (item: T) => unknown;
  readonly direction?: number;
}

const CODER = Symbol.for('pbds.coder');

/** A code unit below this takes seven bits. Any other takes this as an escape, and sixteen more. */
const ESCAPE = 127;

/**
 * The code of a string from `start` on: its first units, as a binary fraction. Only the last addition
 * can round, which keeps order.
 */
function codeOfString(text: string, start: number): number {
  let code = 0;
  for (let at = start, weight = 1; at < text.length && weight > 2 ** -45; at++) {
    const unit = text.charCodeAt(at);
    weight *= 2 ** -7;
    if (unit >= ESCAPE) {
      code += ESCAPE * weight;
      weight *= 2 ** -16;
    }
    code += unit * weight;
  }
  return code;
}

/** The code of a key under the natural order. That of an array is its first element's. */
export function codeOf(key: unknown): number {
  // The bound ends the search in an array that holds itself.
  for (let depth = 0; Array.isArray(key) && depth <= 100; depth++) {
    if (key.length === 0) return -Infinity;
    key = key[0];
  }
  if (typeof key === 'number') return key;
  if (typeof key === 'string') return codeOfString(key, 0);
  if (typeof key === 'bigint' || typeof key === 'boolean') return Number(key);
  return timeOf(key) ?? NaN;
}

/** A finer code, for what follows the first `start` units of a string or elements of an array. */
export function codeFrom(key: string | unknown[], start: number): number {
  if (typeof key === 'string') return codeOfString(key, start);
  if (start >= key.length) return -Infinity;
  const lead = key[start];
  if (typeof lead !== 'number') return codeOf(lead);
  const next = start + 1 < key.length ? key[start + 1] : undefined;
  return codeOfPair(lead, typeof next === 'number' ? next : NaN);
}

/**
 * One code for two numbers, of which `next` breaks ties. Whole numbers tie often, so they are spread
 * two apart, and `next` adds a fraction of at most a half, or nothing if it is `NaN`.
 */
export function codeOfPair(lead: number, next: number): number {
  if (lead !== Math.floor(lead)) return Math.floor(lead) + 1 + lead;
  if (next !== next) return 2 * lead;
  // Each of these operations rounds correctly, and so keeps order. The roots spread large numbers.
  const distance = 0.25 / (1 + Math.sqrt(Math.sqrt(Math.abs(next))));
  return 2 * lead + (next < 0 ? distance : 0.5 - distance);
}

function reversedCodeOf(key: unknown): number {
  return 0 - codeOf(key);
}

/** The coder of an order, if it has one. `orderBy` and users' own comparators have none. */
export function coderOf<T>(compare: Comparator<T>): Coder<T> | undefined {
  const name = builtInName(compare);
  if (name === 'naturalOrder') return codeOf;
  return name === 'reverseNaturalOrder' ? reversedCodeOf : attachedCoder(compare);
}

/** The coder that `withCoder` gave an order, in any copy of this package. */
export function attachedCoder<T>(compare: Comparator<T>): Coder<T> | undefined {
  return (compare as { [CODER]?: Coder<T> })[CODER];
}

export function withCoder<T>(compare: Comparator<T>, coder: Coder<T> | undefined): Comparator<T> {
  return Object.defineProperty(compare, CODER, { value: coder });
}
