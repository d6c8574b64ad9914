import {
  alphabetAccess,
  bytesAccess,
  fuzzySearch,
  reverseStringAccess,
  stringAccess,
  TrieMap,
  TrieSet,
} from '@pbds/trie';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const symbolsOf = (access, key) =>
  Array.from({ length: access.length(key) }, (_, index) => access.symbolAt(key, index));

/** The whole table, without a band. */
function levenshtein(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (const symbol of a) {
    const next = [row[0] + 1];
    b.forEach((other, i) =>
      next.push(Math.min(next[i] + 1, row[i + 1] + 1, row[i] + (symbol === other ? 0 : 1))),
    );
    row = next;
  }
  return row.at(-1);
}

const sequences = (...symbols) => fc.array(fc.constantFrom(...symbols), { maxLength: 8 });
const strings = (characters) => sequences(...characters).map((key) => key.join(''));
const items = { alphabetSize: 2 ** 32, length: (key) => key.length, symbolAt: (key, i) => key[i] };
const keysOf = (matches) => Array.from(matches, ({ key }) => key);

describe.each([
  ['strings', stringAccess, strings('ab')],
  ['strings in wide branches', stringAccess, strings('\0 0Aabz~')],
  ['strings beyond ASCII', stringAccess, strings('aé😀')],
  ['suffixes', reverseStringAccess, strings('abc')],
  ['an alphabet', alphabetAccess('TGCA'), strings('ACGT'), strings('ACGN')],
  ['bytes', bytesAccess, sequences(0, 127, 255).map((key) => Uint8Array.from(key))],
  ["a user's keys", items, sequences(0, 5, 2 ** 32 - 1), sequences(0, 5, -1)],
])('over %s', (_, access, keys, queries = keys) => {
  it('finds what a scan of an array finds', () => {
    const stored = fc.array(keys, { maxLength: 80, size: 'max' });
    const distances = fc.constantFrom(0, 1, 2, 3, 5, 2 ** 53);
    const property = fc.property(stored, queries, distances, (list, query, maxDistance) => {
      const entries = list.map((key, value) => [key, value]);
      const map = new TrieMap(entries, { access });
      const measure = (key) => levenshtein(symbolsOf(access, key), symbolsOf(access, query));
      const expected = [...map]
        .map(([key, value]) => ({ key, value, distance: measure(key) }))
        .filter(({ distance }) => distance <= maxDistance);
      expect([...fuzzySearch(map, query, maxDistance)]).toEqual(expected);
    });
    fc.assert(property, { numRuns: 400 });
  });
});

describe('fuzzySearch', () => {
  it('gives the key of a set as its value', () => {
    expect([...fuzzySearch(new TrieSet(['cart', 'cat', 'dog']), 'cot', 1)]).toEqual([
      { key: 'cat', value: 'cat', distance: 1 },
    ]);
  });

  it('is lazy, and reads few of the keys', () => {
    const read = new Set();
    const access = { ...stringAccess, length: (key) => (read.add(key), key.length) };
    const codes = Array.from({ length: 10_000 }, (_, id) => String(id).padStart(4, '0'));
    const set = new TrieSet(codes, { access });
    read.clear();
    const matches = fuzzySearch(set, '1234', 1);
    expect(matches.next().value.key).toBe('0234');
    expect(read.size).toBeLessThan(10);
    expect([...matches]).toHaveLength(36);
    expect(read.size).toBeLessThan(200);
  });

  it('goes on beyond the last match after a change', () => {
    const map = new TrieMap(['bat', 'cat', 'hat', 'mat'].map((key) => [key, 'old']));
    const matches = fuzzySearch(map, 'rat', 1);
    map.set('at', 'old');
    expect([matches.next().value.key, matches.next().value.key]).toEqual(['at', 'bat']);
    map.deleteRange({ lte: 'cat' });
    map.set('aat', 'new').set('fat', 'new').set('hat', 'new');
    expect(matches.next().value.key).toBe('fat');
    expect(matches.next().value).toEqual({ key: 'hat', value: 'new', distance: 1 });
    map.clear();
    expect([...matches]).toEqual([]);
  });

  it('reads its key once, at the call', () => {
    const query = Uint8Array.of(1, 2);
    const matches = fuzzySearch(new TrieSet([query.slice()], { access: bytesAccess }), query, 0);
    query.fill(9);
    expect(keysOf(matches)).toEqual([Uint8Array.of(1, 2)]);
  });

  it('needs no call stack', () => {
    const text = 'a'.repeat(20_000);
    const set = new TrieSet();
    for (let length = text.length; length > 0; length--) set.add(text.slice(0, length));
    expect(Array.from(fuzzySearch(set, text, 2), ({ distance }) => distance)).toEqual([2, 1, 0]);
  });

  it('refuses bad arguments at the call', () => {
    const set = new TrieSet();
    for (const distance of [-1, 1.5, NaN, Infinity]) {
      expect(() => fuzzySearch(set, 'a', distance)).toThrow(RangeError);
    }
    expect(() => fuzzySearch(set, 'a')).toThrow(/maximum distance must be a whole number/);
    expect(() => fuzzySearch(set, 7, 1)).toThrow(/must be a string, not 7/);
    for (const other of [null, new Set(), TrieSet]) {
      expect(() => fuzzySearch(other, 'a', 1)).toThrow(/needs a TrieMap or a TrieSet/);
    }
  });
});
