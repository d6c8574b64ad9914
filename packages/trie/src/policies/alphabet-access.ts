import { builtIn, describe } from '@pbds/core-policies/authoring';
import type { KeyAccess } from './key-access.js';

const policies = new Map<string, KeyAccess<string>>();

/** The place in the alphabet of each UTF-16 unit up to its greatest, or -1. */
function placesOf(alphabet: string): Int32Array {
  if (typeof alphabet !== 'string') {
    throw new TypeError(`An alphabet must be a string such as "ACGT", not ${describe(alphabet)}.`);
  }
  if (alphabet === '') throw new RangeError('An alphabet needs at least one character.');
  const codes = Array.from(alphabet, (character) => character.codePointAt(0)!);
  const places = new Int32Array(codes.reduce((a, b) => Math.max(a, b)) + 1).fill(-1);
  codes.forEach((code, place) => {
    const name = describe(String.fromCodePoint(code));
    if (code > 0xffff) {
      throw new RangeError(`${name} takes two UTF-16 units. Use stringAccess for such keys.`);
    }
    if (places[code] >= 0) throw new RangeError(`The alphabet has ${name} twice. Remove one.`);
    places[code] = place;
  });
  return places;
}

/**
 * Reads strings made of the given characters, which sort in the order given. Inserting a key with
 * any other character throws a `RangeError`. One alphabet always gives the same policy, so tries
 * made with separate calls can be joined.
 *
 * @example
 * const genes = new TrieSet(null, { access: alphabetAccess('ACGT') });
 */
export function alphabetAccess(alphabet: string): KeyAccess<string> {
  let policy = policies.get(alphabet);
  if (policy === undefined) {
    const places = placesOf(alphabet);
    policy = builtIn<KeyAccess<string>>(`alphabetAccess(${alphabet})`, {
      alphabetSize: alphabet.length,
      length: (key) => key.length,
      symbolAt(key, index) {
        // V8 stops inlining `key.charCodeAt` once it has met five layouts of string.
        const code = String.prototype.charCodeAt.call(key, index);
        return code < places.length ? places[code] : -1;
      },
    });
    policies.set(alphabet, Object.freeze(policy));
  }
  return policy;
}
