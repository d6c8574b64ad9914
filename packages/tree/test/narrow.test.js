/* The conformance suite on narrow nodes, which split and merge all the time. */
import { describeConformance } from '@pbds/conformance/associative';
import { arrays, integers, numbers, strings } from '@pbds/conformance/keys';
import { BTreeMap, BTreeSet, sortKey } from '@pbds/tree';
import { checkNarrowBTree, compared, narrow, reversed } from './structures.js';

const dates = {
  arbitrary: integers.arbitrary.map((time) => new Date(time)),
  compare: (a, b) => a - b,
  twin: (date) => new Date(date),
  collectable: true,
};
const bySortKey = {
  keys: integers,
  options: (guard) => ({
    compare: sortKey(
      guard((key) => key >> 3),
      guard((key) => key),
    ),
  }),
};

for (const [Class, label, setup] of [
  [BTreeMap, 'numbers', { keys: numbers }],
  [BTreeMap, 'integers with a comparator', compared(integers)],
  [BTreeMap, 'integers under sortKey', bySortKey],
  [BTreeMap, 'strings', { keys: strings }],
  [BTreeMap, 'dates', { keys: dates }],
  [BTreeSet, 'descending numbers', reversed(numbers)],
  [BTreeSet, 'descending strings', reversed(strings)],
  [BTreeSet, 'descending arrays', reversed(arrays)],
]) {
  describeConformance(`${Class.name} of ${label}`, {
    Class: narrow(Class),
    check: checkNarrowBTree,
    ...setup,
  });
}
