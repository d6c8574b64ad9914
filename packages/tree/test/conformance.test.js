import { describeConformance } from '@pbds/conformance/associative';
import { arrays, caselessStrings, integers, numbers, strings } from '@pbds/conformance/keys';
import { describeSpecialConformance } from '@pbds/conformance/special';
import { IntervalTree, RangeMap, SortedList, TreeMultiset } from '@pbds/tree';
import { checkBTree, checkRedBlackTree } from './invariants.js';
import { compared, reversed, structures } from './structures.js';

for (const { name, Map, Set, check } of structures) {
  const run = (label, Class, setup) =>
    describeConformance(`${name}${label}`, { Class, check, runs: 4, ...setup });
  run('Map of numbers', Map, { keys: numbers, refusedKeys: [NaN, '1', 1n, {}, null, undefined] });
  run('Map with a comparator', Map, compared(caselessStrings));
  run('Set of strings', Set, { keys: strings, refusedKeys: [1, ['a'], Symbol('a')] });
  run('Set of arrays', Set, { keys: arrays, refusedKeys: [1, [NaN], [{}], new Date(0)], runs: 2 });
  run('Map of descending integers', Map, { ...reversed(integers), runs: 2 });
}

const bag = {
  itemOf: (id, keyOf) => keyOf(id),
  add: (container, id, keyOf) => container.add(keyOf(id)),
  remove: (container, id, keyOf) => container.delete(keyOf(id)),
  read: (container, id, keyOf) => container.has(keyOf(id)) && container.rank(keyOf(id)) >= 0,
  check: checkBTree,
};
const bagTraits = { reverseIteration: true, invalidation: 'basic' };
describeSpecialConformance({
  ...bag,
  Class: SortedList,
  traits: { ...bagTraits, tag: 'sorted-list' },
});
describeSpecialConformance({
  ...bag,
  Class: TreeMultiset,
  traits: { ...bagTraits, tag: 'tree-multiset' },
});

const triple = (id, keyOf) => [keyOf(id), keyOf(id + 1), id];
const spans = { itemOf: triple, keyInTest: (_value, low) => low };
describeSpecialConformance({
  ...spans,
  Class: RangeMap,
  traits: { tag: 'range-map', reverseIteration: false, invalidation: 'basic' },
  add: (map, id, keyOf) => map.set(...triple(id, keyOf)),
  remove: (map, id, keyOf) => map.delete(keyOf(id), keyOf(id + 1)),
  read: (map, id, keyOf) => map.get(keyOf(id)) === id,
  check: checkBTree,
});
describeSpecialConformance({
  ...spans,
  Class: IntervalTree,
  traits: { tag: 'interval-tree', reverseIteration: false, invalidation: 'point' },
  add: (tree, id, keyOf) => tree.insert(...triple(id, keyOf)),
  remove: (tree, id, keyOf) => tree.delete(...tree.containing(keyOf(id))),
  read: (tree, id, keyOf) => tree.overlaps(keyOf(id), keyOf(id + 1)),
  check: checkRedBlackTree,
});
