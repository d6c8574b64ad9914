import { describeConformance } from '@pbds/conformance/associative';
import { arrays, caselessStrings, integers, numbers, strings } from '@pbds/conformance/keys';
import { BTreeMap, BTreeSet, reverseOrder } from '@pbds/tree';
import { checkBTree } from './invariants.js';
import { narrow, structures } from './structures.js';

const reversed = (keys) => ({
  keys: { ...keys, compare: (a, b) => keys.compare(b, a) },
  options: () => ({ compare: reverseOrder() }),
});
const compared = (keys) => ({ keys, options: (guard) => ({ compare: guard(keys.compare) }) });

for (const { name, Map, Set, check } of structures) {
  const run = (label, Class, setup) =>
    describeConformance(`${name}${label}`, { Class, check, runs: 4, ...setup });
  run('Map of numbers', Map, { keys: numbers, refusedKeys: [NaN, '1', 1n, {}, null, undefined] });
  run('Map with a comparator', Map, compared(caselessStrings));
  run('Set of strings', Set, { keys: strings, refusedKeys: [1, ['a'], Symbol('a')] });
  run('Set of arrays', Set, { keys: arrays, refusedKeys: [1, [NaN], [{}], new Date(0)], runs: 2 });
  run('Map of descending integers', Map, { ...reversed(integers), runs: 2 });
}

for (const [Class, width, keys] of [
  [BTreeMap, 5, integers],
  [BTreeMap, 6, numbers],
  [BTreeSet, 5, integers],
]) {
  describeConformance(`${Class.name} of width ${width} that counts as large from 40 keys`, {
    Class,
    create: narrow(Class, width, 40),
    check: checkBTree,
    keys,
  });
}

for (const [Class, width, setup] of [
  [BTreeMap, 5, compared(integers)],
  [BTreeMap, 6, { keys: strings }],
  [BTreeSet, 5, { keys: numbers }],
  [BTreeSet, 9, reversed(strings)],
]) {
  describeConformance(`${Class.name} of width ${width}`, {
    Class,
    create: narrow(Class, width),
    check: checkBTree,
    ...setup,
  });
}
