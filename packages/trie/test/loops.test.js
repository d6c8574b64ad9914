/* Loops that stop and go on, or whose keys and bounds are edited under them. */
import { bestCompletions, bytesAccess, fuzzySearch, maxOf, TrieSet } from '@pbds/trie';
import { describe, expect, it } from 'vitest';
import { checkTrie } from './invariants.js';

const summary = maxOf(() => 1);
const items = { alphabetSize: 200, length: (key) => key.length, symbolAt: (key, i) => key[i] };

class Path {
  #steps;
  constructor(steps) {
    this.#steps = steps;
  }
  get steps() {
    return this.#steps;
  }
}
const steps = { ...items, length: (key) => key.steps.length, symbolAt: (key, i) => key.steps[i] };

function* keysOf(matches) {
  for (const { key } of matches) yield key;
}

describe.each([
  ['keys', (set) => set.keys()],
  ['search', (set) => set.search(() => true)],
  ['fuzzySearch', (set) => fuzzySearch(set, '', 1)],
  ['bestCompletions', (set) => bestCompletions(set, '')],
])('the iterator of %s', (_, open) => {
  const create = () => open(new TrieSet('abc', { summary }));

  it('goes on after a break', () => {
    const iterator = create();
    for (const item of iterator) if (item) break;
    expect([...iterator]).toEqual([...create()].slice(1));
  });

  it('hides no iterator helper', () => {
    const iterator = create();
    const inherited = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    const helpers = 'map filter take drop flatMap reduce toArray forEach some every find';
    for (const name of helpers.split(' ')) expect(iterator[name], name).toBe(inherited[name]);
  });
});

describe.each([
  ['arrays', items, (symbols) => symbols, (key) => key],
  ['bytes', bytesAccess, (symbols) => Uint8Array.from(symbols), (key) => key],
  ['buffers', bytesAccess, (symbols) => Buffer.from(symbols), (key) => key],
  ['typed arrays', items, (symbols) => Int32Array.from(symbols), (key) => key],
  ['instances', steps, (symbols) => new Path(symbols), (key) => key.steps],
])('a loop over %s', (_, access, keyOf, symbolsOf) => {
  // More than two of the iterator's batches.
  const numbers = Array.from({ length: 40 }, (_, index) => 50 + 2 * index);
  const setOf = (list) =>
    new TrieSet(
      list.map((number) => keyOf([7, number])),
      { access, summary },
    );

  /** The numbers of the keys visited, of which `edit` changes those that `picks`. */
  function visit(set, keys, edit, picks = () => true) {
    const seen = [];
    for (const key of keys) {
      const number = symbolsOf(key)[1];
      seen.push(number);
      if (!picks(number)) continue;
      set.delete(key);
      edit(key);
    }
    checkTrie(set);
    return seen;
  }

  it.each([
    [false, 6],
    [false, 8],
    [true, 6],
    [true, 8],
  ])('goes on from where an edited key stood (reverse %s, to %i)', (reverse, first) => {
    const expected = reverse ? numbers.toReversed() : numbers;
    for (const picks of [undefined, ...numbers.map((one) => (number) => number === one)]) {
      const set = setOf(numbers);
      const move = (key) => ((symbolsOf(key)[0] = first), set.add(key));
      expect(visit(set, set.keys({ prefix: keyOf([7]), reverse }), move, picks)).toEqual(expected);
      expect(set.size).toBe(numbers.length);
    }
  });

  it.each([
    ['keys', (set) => set.keys()],
    ['keys in reverse', (set) => set.keys({ reverse: true })],
    ['search', (set) => set.search(() => true)],
    ['fuzzySearch', (set) => keysOf(fuzzySearch(set, keyOf([7, 0]), 1))],
    ['bestCompletions', (set) => bestCompletions(set, keyOf([7]))],
  ])('by %s goes on when the removed key is spoilt', (_, open) => {
    for (const picks of [undefined, (number) => number % 3 === 0]) {
      const set = setOf(numbers);
      const seen = visit(set, open(set), (key) => (symbolsOf(key)[1] = -1), picks);
      expect(seen.toSorted((a, b) => a - b)).toEqual(numbers);
    }
  });

  it('by bestCompletions keeps the prefix that it was given', () => {
    const set = setOf(numbers);
    const prefix = keyOf([7]);
    const edit = () => (symbolsOf(prefix)[0] = 0);
    expect(visit(set, bestCompletions(set, prefix), edit)).toEqual(numbers);
  });

  it('stays in its range when a key moves to just before it', () => {
    const set = setOf([10, 50, 60]);
    const move = (key) => ((symbolsOf(key)[1] = 5), set.add(key).add(keyOf([7, 20])));
    expect(visit(set, set.keys({ gte: keyOf([7, 50]) }), move)).toEqual([50, 60]);
  });

  it.each([
    ['gt', [7, 52], [54, 56]],
    ['gte', [7, 52], [52, 54, 56]],
    ['lt', [7, 54], [50, 52]],
    ['lte', [7, 54], [50, 52, 54]],
    ['prefix', [7], [50, 52, 54, 56]],
  ])('keeps the %s that it was given', (field, symbols, expected) => {
    for (const reverse of [false, true]) {
      for (const first of [0, 99]) {
        const set = setOf([50, 52, 54, 56]);
        const bound = keyOf([...symbols]);
        const keys = set.keys({ [field]: bound, reverse });
        const seen = visit(set, keys, () => (symbolsOf(bound)[0] = first));
        expect(seen).toEqual(reverse ? expected.toReversed() : expected);
      }
    }
  });
});
