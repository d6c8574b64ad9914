/* Tries among other realms, subclasses, frozen state and careless callers. */
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { freezeDeeply } from '@pbds/conformance/freeze';
import { bytesAccess, fuzzySearch, stringAccess, sumOf, TrieMap, TrieSet } from '@pbds/trie';
import { configureStore } from '@reduxjs/toolkit';
import { describe, expect, it } from 'vitest';
import { checkTrie } from './invariants.js';

const WORDS = ['', 'car', 'card', 'care', 'cat', 'dog', 'é'];
const mapOf = (words) => new TrieMap(words.map((word) => [word, word.length]));

/** The answers to every kind of read. */
function readAll(map) {
  const keyed = ['find', 'floor', 'ceiling', 'lower', 'higher', 'longestPrefixOf'];
  const ranges = [undefined, { prefix: 'car' }, { gt: 'car', offset: 1, limit: 2, reverse: true }];
  return [
    ['care', 'carp'].map((key) => [
      [map.get(key), map.has(key), map.rank(key), map.prefixesOf(key).length],
      keyed.map((method) => map[method](key)?.key),
    ]),
    ranges.map((range) => [map.count(range), [...map.entries(range)]]),
    [map.first().next().key, map.last().prev().key, map.at(2).value],
    map.root().children.map(({ prefix, size }) => [prefix, size]),
    [...fuzzySearch(map, 'cart', 1)],
    [map.toJSON(), inspect(map), [...map.clone().set('cab', 3)]],
  ];
}

describe('a read writes nothing', () => {
  it('so a deeply frozen trie answers it', () => {
    expect(readAll(freezeDeeply(mapOf(WORDS)))).toEqual(readAll(mapOf(WORDS)));
    const set = freezeDeeply(new TrieSet(WORDS));
    expect([...set.intersection(new Set(['cat', 'cow']))]).toEqual(['cat']);
    expect([set.union(set).size, set.difference(set).size, set.isSubsetOf(set)]).toEqual([
      7,
      0,
      true,
    ]);
  });

  it('so a trie that was frozen before its first summary still gives summaries', () => {
    const map = freezeDeeply(new TrieMap(mapOf(WORDS), { summary: sumOf((length) => length) }));
    expect([map.summarize(), map.summarize({ prefix: 'car' })]).toEqual([18, 11]);
    expect(map.root().children.map(({ summary }) => summary)).toEqual([14, 3, 1]);
    expect(map.seek((total) => total > 7).key).toBe('care');
    expect([...map.search((total) => total >= 4)].flat()).toEqual(['card', 4, 'care', 4]);
  });

  it('so Redux Toolkit sees no mutation, though it sees a write', () => {
    const reducer = (state = { map: mapOf(WORDS) }, { type, word }) =>
      type === 'add' ? { map: state.map.clone().set(word, 0) } : state;
    const store = configureStore({
      reducer,
      middleware: (defaults) =>
        defaults({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } }),
    });
    for (const word of ['cow', 'ca']) {
      readAll(store.getState().map);
      store.dispatch({ type: 'add', word });
    }
    expect(store.getState().map.size).toBe(WORDS.length + 2);
    store.getState().map.set('cat', -1);
    expect(() => store.dispatch({ type: 'other' })).toThrow(/mutation was detected/);
  });
});

it('a join with a deeply frozen trie changes neither', () => {
  const [open, frozen] = [mapOf(['a', 'ab']), freezeDeeply(mapOf(['ac', 'b']))];
  expect(() => open.join(frozen)).toThrow(/frozen/);
  expect(() => frozen.join(open)).toThrow(/frozen/);
  expect(() => frozen.split('ac')).toThrow(TypeError);
  expect([...open.keys(), '|', ...frozen.keys()]).toEqual(['a', 'ab', '|', 'ac', 'b']);
  [open, frozen].forEach(checkTrie);
});

it('fields on Object.prototype change no answer', () => {
  const added = { x: 1, prefix: 'dog', limit: 1, access: 1, summary: 1, truncate: 1 };
  let answers;
  Object.assign(Object.prototype, added);
  try {
    answers = readAll(mapOf(WORDS));
  } finally {
    for (const name of Object.keys(added)) delete Object.prototype[name];
  }
  expect(answers).toEqual(readAll(mapOf(WORDS)));
});

describe('byte keys', () => {
  it('may come from another realm', () => {
    const foreign = runInNewContext('Uint8Array.of(1, 2)');
    const set = new TrieSet([foreign, Uint8Array.of(1, 2), Buffer.of(1, 3)], {
      access: bytesAccess,
    });
    expect([set.size, set.has(foreign), set.count({ prefix: foreign })]).toEqual([2, true, 1]);
    expect([...set.root().children[0].prefix]).toEqual([1]);
  });

  it('may not merely claim to be bytes', () => {
    const set = new TrieSet([Uint8Array.of(1)], { access: bytesAccess });
    const tagged = (value) =>
      Object.defineProperty(value, Symbol.toStringTag, { value: 'Uint8Array' });
    for (const key of [
      Object.create(Uint8Array.prototype),
      Object.setPrototypeOf(Int16Array.of(1), Uint8Array.prototype),
      tagged(Int8Array.of(1)),
      tagged([1]),
    ]) {
      expect(set.has(key)).toBe(false);
      expect(() => set.add(key)).toThrow(/must be a Uint8Array/);
    }
  });
});

describe('a cursor', () => {
  it('cannot corrupt its trie, whatever is written to it', () => {
    const map = mapOf(WORDS);
    for (const name of [...Reflect.ownKeys(map.first()), 'key', 'valid', 'entry']) {
      for (const value of ['zebra', {}, mapOf(WORDS).first()[name]]) {
        const cursor = map.find('card');
        if (Reflect.set(cursor, name, value)) expect(() => map.deleteAt(cursor)).toThrow();
        else expect(cursor.key).toBe('card');
      }
    }
    expect([...map]).toEqual([...mapOf(WORDS)]);
    checkTrie(map);
  });
});

describe.each([TrieMap, TrieSet])('$name', (Class) => {
  it('has no field but the engine, which its types declare', () => {
    expect(Object.getOwnPropertyNames(new Class())).toEqual(['engine']);
  });
});

describe('a node view', () => {
  it('needs no summary, and prints no insides', () => {
    const root = mapOf(WORDS).root();
    const leaf = root.children.at(-1);
    expect([root.size, root.summary, leaf.prefix, leaf.summary]).toEqual([
      7,
      undefined,
      'é',
      undefined,
    ]);
    expect(inspect([root, leaf])).toBe('[ [NodeView(7)], [NodeView(1)] ]');
  });
});

describe('a key that is edited in place', () => {
  const access = { alphabetSize: 9, length: (key) => key.length, symbolAt: (key, i) => key[i] };

  it('makes no loop endless', () => {
    const keys = [[1], [2], [3], [4]];
    const set = new TrieSet(keys, { access });
    keys[2][0] = 0;
    keys[0][0] = 0;
    keys[1][0] = 0;
    expect([...set]).toEqual(keys);
    expect([...set.keys({ gte: [3], lte: [2] })]).toEqual([[0], [4]]);
  });

  it('is not yielded again by a loop that writes', () => {
    const keys = [[1], [2], [3]];
    const set = new TrieSet(keys, { access });
    const iterator = set.keys({ gte: [2] });
    iterator.next().value[0] = 1;
    set.add([0]);
    expect(iterator.next().value).toBe(keys[2]);
  });
});

describe('set operations between tries of one access', () => {
  let reads = 0;
  const access = { ...stringAccess, length: (key) => (reads++, key.length) };
  const huge = new TrieSet(
    Array.from({ length: 5000 }, (_, id) => `key ${id}`),
    { access },
  );
  const tiny = new TrieSet(['key 77'], { access });

  it.each([
    ['tiny.isSubsetOf(huge)', () => tiny.isSubsetOf(huge), true],
    ['huge.isSupersetOf(tiny)', () => huge.isSupersetOf(tiny), true],
    ['tiny.isDisjointFrom(huge)', () => tiny.isDisjointFrom(huge), false],
    ['huge.isDisjointFrom(tiny)', () => huge.isDisjointFrom(tiny), false],
    ['tiny.intersection(huge)', () => [...tiny.intersection(huge)], ['key 77']],
    ['huge.intersection(tiny)', () => [...huge.intersection(tiny)], ['key 77']],
    ['tiny.difference(huge)', () => [...tiny.difference(huge)], []],
  ])('cost the smaller side: %s', (_, run, expected) => {
    reads = 0;
    expect(run()).toEqual(expected);
    expect(reads).toBeLessThan(20);
  });
});
