import { describe } from '@pbds/core-policies/authoring';
import { absorb, randomSeed } from '../shared/mix.js';
import { numberHash, stringHash } from '../shared/primitives.js';

/** Drawn once, so that a hash holds for the life of a program and no longer. */
const seed = randomSeed();

function refuse(helper: string, expected: string, value: unknown): never {
  throw new TypeError(`${helper} takes ${expected}, not ${describe(value)}.`);
}

/** A well-spread 32-bit hash of any number. It differs from run to run. O(1). */
export function hashNumber(value: number): number {
  if (typeof value !== 'number') refuse('hashNumber', 'a number', value);
  return numberHash(value, seed);
}

/** A well-spread 32-bit hash of a whole string. It differs from run to run. O(length). */
export function hashString(text: string): number {
  if (typeof text !== 'string') refuse('hashString', 'a string', text);
  return stringHash(text, seed);
}

/**
 * One hash from two hashes, or from any two numbers. Their order matters. O(1).
 *
 * @example
 * const hash = (user) => hashCombine(hashString(user.name), user.age);
 */
export function hashCombine(a: number, b: number): number {
  if (typeof a !== 'number') refuse('hashCombine', 'numbers', a);
  if (typeof b !== 'number') refuse('hashCombine', 'numbers', b);
  return absorb(numberHash(a, seed), numberHash(b, seed));
}
