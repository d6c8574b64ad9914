// Tries the runtime's own iterator helpers on every kind of iterator that the packages return.
// The checks copy this file into a project outside the checkout, and run it where there are helpers.
import assert from 'node:assert/strict';
import * as hash from '@pbds/hash';
import * as heap from '@pbds/heap';
import * as listUpdate from '@pbds/list-update';
import * as tree from '@pbds/tree';
import * as trie from '@pbds/trie';

const words = ['pear', 'fig', 'plum', 'peach', 'lime'];
const numbers = [3, 1, 4, 0, 2];
const pairs = (keys) => keys.map((key, index) => [key, index]);
const intervals = numbers.map((start) => [start * 10, start * 10 + 5, start]);

/** What the constructor of a container class takes. */
function contentsOf({ name, traits }) {
  if (name === 'IntervalTree' || name === 'RangeMap') return intervals;
  const keys = /^(Int32|Indexed)/.test(name) ? numbers : words;
  const takesPairs =
    traits.shape === 'map' || /^(Numeric|Indexed|Priority|TreeMultiset)/.test(name);
  return takesPairs ? pairs(keys) : keys;
}

/** For each kind of iterator, a function that makes a new one. */
const makers = new Map();

for (const Class of [hash, heap, listUpdate, tree, trie].flatMap(Object.values)) {
  if (typeof Class !== 'function' || !Object.hasOwn(Class, 'traits')) continue;
  for (const method of [Symbol.iterator, 'keys', 'values', 'entries', 'drain']) {
    if (!(method in Class.prototype)) continue;
    makers.set(`${Class.name}.${String(method)}`, () => new Class(contentsOf(Class))[method]());
  }
  if (Class.name in heap) {
    makers.set(`inOrder of ${Class.name}`, () => heap.inOrder(new Class(contentsOf(Class))));
  }
}

const summary = tree.maxOf((weight) => weight);
const { BTreeMap, RedBlackTreeMap, SortedArrayMap, SplayTreeMap } = tree;
for (const Class of [BTreeMap, RedBlackTreeMap, SortedArrayMap, SplayTreeMap, trie.TrieMap]) {
  const map = new Class(pairs(words), { summary });
  makers.set(`${Class.name}, a range`, () => map.keys({ gt: 'fig', reverse: true }));
  makers.set(`${Class.name}.search`, () => map.search((weight) => weight > 0));
  if (Class === trie.TrieMap) continue;
  makers.set(`diff of ${Class.name}`, () => tree.diff(new Class(null, { summary }), map));
}

const meetings = new tree.IntervalTree(numbers.map((start) => [start, 10, start]));
const dictionary = new trie.TrieMap(pairs(words), { summary });
makers.set('IntervalTree.overlapping', () => meetings.overlapping(0, 10));
makers.set('IntervalTree.containing', () => meetings.containing(5));
makers.set('RangeMap.gaps', () => new tree.RangeMap(intervals).gaps(0, 50));
makers.set('TrieMap, a prefix', () => dictionary.keys({ prefix: 'p' }));
makers.set('bestCompletions', () => trie.bestCompletions(dictionary, 'p'));
makers.set('fuzzySearch', () => trie.fuzzySearch(dictionary, 'pea', 3));

const isLater = (_, index) => index > 0;
const uses = {
  drop: (iterator) => [...iterator.drop(1)],
  every: (iterator) => iterator.every(isLater),
  filter: (iterator) => [...iterator.filter(isLater)],
  find: (iterator) => iterator.find(isLater),
  flatMap: (iterator) => [...iterator.flatMap((item) => [item, item])],
  forEach(iterator) {
    const items = [];
    iterator.forEach((item) => items.push(item));
    return items;
  },
  map: (iterator) => [...iterator.map((item, index) => [index, item])],
  reduce: (iterator) => iterator.reduce((items, item) => [item, ...items], []),
  some: (iterator) => iterator.some(isLater),
  take: (iterator) => [...iterator.take(2)],
  toArray: (iterator) => iterator.toArray(),
};

const helpers = Object.getOwnPropertyNames(globalThis.Iterator.prototype).filter(
  (name) => name !== 'constructor',
);
const faults = [];
for (const [kind, make] of makers) {
  try {
    // Two tables with the same keys can differ in their order, so the items are noted as they pass.
    for (const [helper, use] of Object.entries(uses)) {
      const [iterator, passed] = [make(), []];
      const next = iterator.next.bind(iterator);
      iterator.next = () => {
        const step = next();
        if (!step.done) passed.push(step.value);
        return step;
      };
      const result = use(iterator);
      assert.notEqual(passed.length, 0, `${helper} read nothing`);
      assert.deepEqual(result, use(passed.values()), `${helper} gives a wrong result`);
    }
    assert.ok(make().toArray().length > 2, 'it has too few items to try the helpers on');
    for (const helper of helpers) {
      assert.equal(make()[helper], globalThis.Iterator.prototype[helper], `${helper} is hidden`);
    }
  } catch (error) {
    faults.push(`${kind}: ${error.message}`);
  }
}
assert.deepEqual(faults, []);
console.log(`ok ${makers.size} kinds of iterator`);
