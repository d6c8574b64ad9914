import { alphabetAccess, InvalidHandleError, sumOf, TrieMap, TrieSet } from '@pbds/trie';
import { describe, expect, it } from 'vitest';
import { checkTrie } from './invariants.js';

const WORDS = ['', 'car', 'card', 'care', 'careful', 'cat', 'dog'];
const keysOf = (cursors) => cursors.map(({ key }) => key);
const lengths = sumOf((_value, key) => key.length);

describe('prefix ranges', () => {
  it.each([
    ['', WORDS],
    ['c', ['car', 'card', 'care', 'careful', 'cat']],
    ['care', ['care', 'careful']],
    ['caref', ['careful']],
    ['carefully', []],
    // The search skips index 1, so only the comparison with a stored key can refuse this one.
    ['cor', []],
    ['e', []],
  ])('selects %j', (prefix, expected) => {
    const set = new TrieSet(WORDS, { summary: lengths });
    expect([...set.keys({ prefix })]).toEqual(expected);
    expect([...set.keys({ prefix, reverse: true })]).toEqual(expected.toReversed());
    expect(set.count({ prefix })).toBe(expected.length);
    expect(set.summarize({ prefix })).toBe(expected.join('').length);
    expect(set.deleteRange({ prefix })).toBe(expected.length);
    expect([...set]).toEqual(WORDS.filter((word) => !expected.includes(word)));
    checkTrie(set);
  });

  it('meets bounds as well', () => {
    const set = new TrieSet(WORDS);
    expect([...set.keys({ prefix: 'car', gt: 'card' })]).toEqual(['care', 'careful']);
    expect(set.count({ prefix: 'car', lt: 'care' })).toBe(2);
    expect(set.count({ prefix: 'car', gte: 'd' })).toBe(0);
  });

  it('sees keys that gain the prefix during iteration', () => {
    const set = new TrieSet(['ab', 'b']);
    const seen = [];
    for (const key of set.keys({ prefix: 'a' })) {
      seen.push(key);
      if (key.length < 4) set.add(`${key}b`).add('aa').add('c');
    }
    expect(seen).toEqual(['ab', 'abb', 'abbb']);
  });

  it('reads no more symbols to count many matches than to count one', () => {
    let reads = 0;
    const access = {
      alphabetSize: 128,
      length: (key) => key.length,
      symbolAt: (key, index) => (reads++, key.charCodeAt(index)),
    };
    const many = Array.from({ length: 5000 }, (_, i) => `many${i}`);
    const set = new TrieSet([...many, 'lone'], { access });
    for (const [prefix, count] of [
      ['many', 5000],
      ['lone', 1],
    ]) {
      reads = 0;
      expect(set.count({ prefix })).toBe(count);
      // One symbol picks the subtree, and the other three are compared with one of its keys.
      expect(reads).toBe(1 + 2 * 3);
    }
  });

  it('refuses a prefix of the wrong type, even when empty', () => {
    for (const set of [new TrieSet(), new TrieSet(WORDS)]) {
      expect(() => set.keys({ prefix: 1 })).toThrow(/must be a string, not 1/);
      expect(() => set.deleteRange({ prefix: null })).toThrow(TypeError);
      expect(() => set.deleteRange({ prefix: undefined })).toThrow(/needs/);
      expect(() => set.longestPrefixOf(1)).toThrow(TypeError);
    }
  });
});

describe('longestPrefixOf and prefixesOf', () => {
  it.each([
    ['carefully', ['', 'car', 'care', 'careful']],
    ['care', ['', 'car', 'care']],
    ['carefree', ['', 'car', 'care']],
    ['core', ['']],
    ['', ['']],
  ])('finds the prefixes of %j', (key, expected) => {
    const set = new TrieSet(WORDS);
    expect(keysOf(set.prefixesOf(key))).toEqual(expected);
    expect(set.longestPrefixOf(key).key).toBe(expected.at(-1));
  });

  it('finds none where there is none', () => {
    for (const map of [new TrieMap(), new TrieMap([['abc', 1]])]) {
      expect(map.prefixesOf('ab')).toEqual([]);
      expect(map.longestPrefixOf('ab')).toBeUndefined();
    }
  });

  it('reads a key only as far as it stays within the alphabet', () => {
    const set = new TrieSet(['A', 'AC', 'ACG', 'ACT'], { access: alphabetAccess('ACGT') });
    expect(keysOf(set.prefixesOf('AC?G'))).toEqual(['A', 'AC']);
    expect(set.count({ prefix: 'AC?' })).toBe(0);
    expect(() => set.rank('AC?')).toThrow(RangeError);
  });
});

describe('node views', () => {
  const outline = ({ prefix, entries, size, summary, children }) => [
    `${prefix}|${entries.map(([key]) => key)}|${size}|${summary}`,
    ...children.map(outline),
  ];

  it('shows each key in the node that spells it', () => {
    const set = new TrieSet(['car', 'card', 'care', 'cat'], { summary: lengths });
    expect(outline(set.root())).toEqual([
      '||4|14',
      ['ca||4|14', ['car|car|3|11', ['card|card|1|4'], ['care|care|1|4']], ['cat|cat|1|3']],
    ]);
  });

  it('ends the view of a leaf at the next write', () => {
    const set = new TrieSet(['a'], { summary: lengths });
    const [leaf] = set.root().children;
    set.delete('a');
    for (const member of ['prefix', 'entries', 'summary']) {
      expect(() => leaf[member]).toThrow(InvalidHandleError);
    }
  });
});
