import {
  alphabetAccess,
  bytesAccess,
  codePointAccess,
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

/** The distance of `a` from `b` by the whole table, without a band. */
function editDistance(a, b, { prefix, transpositions }) {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, replaced);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (transpositions && swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return prefix ? Math.min(...rows.map((row) => row.at(-1))) : rows.at(-1).at(-1);
}

const sequences = (...symbols) => fc.array(fc.constantFrom(...symbols), { maxLength: 8 });
const strings = (characters) => sequences(...characters).map((key) => key.join(''));
const items = { alphabetSize: 2 ** 32, length: (key) => key.length, symbolAt: (key, i) => key[i] };
const keysOf = (matches) => Array.from(matches, ({ key }) => key);

describe.each([
  ['strings', stringAccess, strings('ab')],
  ['strings in wide branches', stringAccess, strings('\0 0Aabz~')],
  ['strings beyond ASCII', stringAccess, strings('aé😀')],
  ['code points', codePointAccess, strings(['a', '😀', '😁', '\ude00', '\ud83d', '\uffff'])],
  ['suffixes', reverseStringAccess, strings('abc')],
  ['an alphabet', alphabetAccess('TGCA'), strings('ACGT'), strings('ACGN')],
  ['bytes', bytesAccess, sequences(0, 127, 255).map((key) => Uint8Array.from(key))],
  ["a user's keys", items, sequences(0, 5, 2 ** 32 - 1), sequences(0, 5, -1)],
])('over %s', (_, access, keys, queries = keys) => {
  const searches = fc.record({
    list: fc.array(keys, { maxLength: 80, size: 'max' }),
    query: queries,
    maxDistance: fc.constantFrom(0, 1, 2, 3, 5, 2 ** 53),
    options: fc.record({ prefix: fc.boolean(), transpositions: fc.boolean() }),
    deletes: fc.boolean(),
  });

  it('finds what a scan of an array finds', () => {
    const property = fc.property(searches, ({ list, query, maxDistance, options, deletes }) => {
      const entries = list.map((key, value) => [key, value]);
      const map = new TrieMap(entries, { access });
      const measure = (key) =>
        editDistance(symbolsOf(access, key), symbolsOf(access, query), options);
      const expected = [...map]
        .map(([key, value]) => ({ key, value, distance: measure(key) }))
        .filter(({ distance }) => distance <= maxDistance);
      const found = [];
      for (const match of fuzzySearch(map, query, maxDistance, options)) {
        found.push(match);
        if (deletes && match.value % 2 === 0) map.delete(match.key);
      }
      expect(found).toEqual(expected);
    });
    fc.assert(property, { numRuns: 600 });
  });
});

describe('fuzzySearch', () => {
  it('gives the key of a set as its value', () => {
    expect([...fuzzySearch(new TrieSet(['cart', 'cat', 'dog']), 'cot', 1)]).toEqual([
      { key: 'cat', value: 'cat', distance: 1 },
    ]);
  });

  it('measures prefixes and swaps only when asked', () => {
    const set = new TrieSet(['abc', 'javascript', 'the']);
    const found = (...search) => keysOf(fuzzySearch(set, ...search));
    expect([found('javsc', 1), found('javsc', 1, { prefix: true })]).toEqual([[], ['javascript']]);
    expect([found('teh', 1), found('teh', 1, { transpositions: true })]).toEqual([[], ['the']]);
    // Swapping and then inserting between the two would take two edits.
    expect(found('ca', 2, { transpositions: true })).toEqual([]);
  });

  it('reads each symbol of a deep trie once, however many keys match', () => {
    let reads = 0;
    const access = { ...stringAccess, symbolAt: (key, index) => (reads++, key.charCodeAt(index)) };
    const keys = Array.from({ length: 300 }, (_, i) => 'aa'.repeat(i) + 'b');
    const set = new TrieSet(keys, { access });
    reads = 0;
    expect([...fuzzySearch(set, 'b', 1000)]).toHaveLength(keys.length);
    expect(reads).toBeLessThan(3 * keys.length);
  });

  it('goes on after its access policy has thrown', () => {
    let countdown = Infinity;
    const symbolAt = (key, index) => {
      if (countdown-- === 0) throw new Error('no symbol');
      return key.charCodeAt(index);
    };
    const keys = ['batch', 'catch', 'catcher', 'hatch'];
    const matches = fuzzySearch(
      new TrieSet(keys, { access: { ...stringAccess, symbolAt } }),
      'match',
      3,
    );
    matches.next();
    countdown = 2;
    expect(() => matches.next()).toThrow('no symbol');
    expect(keysOf(matches)).toEqual(keys.slice(1));
  });

  it('does not come back to a key that was edited while it was stored', () => {
    const set = new TrieSet([[1], [2], [3]], { access: items });
    const matches = fuzzySearch(set, [2], 1);
    matches.next().value.key[0] = 9;
    set.add([4]);
    expect(keysOf(matches)).toEqual([[2], [3], [4]]);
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
    map.set('rat', 'new');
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
    expect(() => fuzzySearch(set, 'a', 1, { prefix: 'a' })).toThrow(/prefix must be true or false/);
    expect(() => fuzzySearch(set, 'a', 1, { transpositions: 1 })).toThrow(/transpositions must/);
    expect(() => fuzzySearch(set, 'a', 1, { swaps: true })).toThrow(/cannot have "swaps"/);
    expect(() => fuzzySearch(set, 'a', 1, true)).toThrow(/options must be an object/);
    for (const other of [null, new Set(), TrieSet]) {
      expect(() => fuzzySearch(other, 'a', 1)).toThrow(/needs a TrieMap or a TrieSet/);
    }
  });
});
