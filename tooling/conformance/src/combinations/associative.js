/* Picks, by its traits, the combinations of two features that a map or set must bear. */
import assert from 'node:assert/strict';
import {
  JoinError,
  nullsFirst,
  nullsLast,
  reverseOrder,
  sortKey,
  sumOf,
} from '@pbds/core-policies';
import { it } from 'vitest';
import { checkIterators } from '../iterators.js';
import { orderedDriver } from './drivers.js';
import { COMPARED_KINDS, digitsIn } from './editable-keys.js';
import { testFrozen } from './frozen.js';
import { testHugeKeys } from './huge-keys.js';
import { testInheritedFields } from './inherited-fields.js';
import { testLiveLoops, testUnorderedEditingLoop } from './live-loops.js';

const summary = sumOf(() => 1);

/** The classes that have had the tests which bring keys of their own, and so need run only once. */
const testedWithOwnKeys = new Set();

function isFirstTime({ Class }) {
  return !testedWithOwnKeys.has(Class) && testedWithOwnKeys.add(Class);
}

function testIterators(subject) {
  it("gives iterators that hide no helper, and go on after a break as a Map's do", () => {
    const container = subject.filled(0, 9, subject.ordered ? { summary } : {});
    const calls = [['keys'], ['values'], ['entries'], [Symbol.iterator]];
    if (subject.ordered) {
      calls.push(['entries', { gt: subject.pool.keys[1], reverse: true }], ['search', Boolean]);
    }
    for (const [method, ...args] of calls) {
      checkIterators(() => container[method](...args), String(method));
    }
  });

  if (!subject.iteration.endsWith('order')) return;

  it('sees what is added before the first step of a loop over nothing', () => {
    const container = subject.create(null, subject.ordered ? { summary } : {});
    const iterators = [container.keys(), container.entries()];
    if (subject.ordered) iterators.push(container.search(Boolean));
    for (const key of subject.pool.keys.slice(0, 9)) subject.put(container, key);
    for (const iterator of iterators) assert.equal([...iterator].length, 9);
  });
}

/** Uses most methods, and gives answers that do not depend on a hash table's seed. */
function exercise(subject) {
  const { keys } = subject.pool;
  const container = subject.filled(0, 20);
  const idsOf = (some) => new Set(Array.from(some, (key) => subject.pool.idOf(key)));
  const visited = [];
  container.forEach((_value, key) => visited.push(key));
  const answers = [
    [new subject.Class().policies, container.policies, idsOf(visited), idsOf(container.keys())],
    [container.insert(keys[25], 0), container.delete(keys[3]), container.find(keys[4]).key],
    [[...container].length, container.toJSON().length, idsOf(container.clone().keys())],
    subject.isMap ? container.get(keys[5]) : container.union(subject.filled(15, 30)).size,
  ];
  if (!subject.ordered) return answers;
  const summed = subject.filled(0, 20, { summary });
  return [
    ...answers,
    [[...container.keys({ gt: keys[5] })], [...container.values({})], container.count()],
    [summed.summarize(), summed.summarize({ lt: keys[9] }), [...summed.search(Boolean)]],
    [container.deleteRange({ gte: keys[15] }), container.join(container.split(keys[7])).size],
  ];
}

function testInheritance(subject) {
  testInheritedFields(() => exercise(subject));

  it("reads the options and range fields that a user's own object inherits", () => {
    const inherited = subject.construct(null, Object.create(subject.options));
    assert.deepEqual(inherited.policies, subject.create().policies);
    if (subject.ordered) assert.equal(subject.filled(0, 9).count(Object.create({ limit: 2 })), 2);
  });
}

function testJoinOfTwoKinds(subject, treeOf) {
  it('refuses to join two kinds of key with a JoinError, under every built-in order', () => {
    for (const [compare, ours, theirs] of [
      [undefined, [1, 2], ['a', 'b']],
      [undefined, [[1], [2]], [['a']]],
      [reverseOrder(), [1, 2], [new Date(0)]],
      [nullsLast(), [1, 2], ['a', null]],
      [nullsFirst(), [null, 1], ['a', 'b']],
      [reverseOrder(nullsLast()), [1], ['a']],
      [sortKey((key) => key.id), [{ id: 1 }], [{ id: 'a' }]],
    ]) {
      const [a, b] = [treeOf(ours, compare), treeOf(theirs, compare)];
      subject.assertRefused(() => a.join(b), JoinError, a, b);
      subject.assertRefused(() => b.join(a), JoinError, a, b);
    }
  });
}

function testTreeKeys(subject) {
  const treeOf = (keys, compare) =>
    subject.create(
      keys.map((key) => subject.itemOf({ key, value: 0 })),
      { compare },
    );
  const driver = orderedDriver(subject);
  for (const kind of COMPARED_KINDS) {
    testLiveLoops(driver, { ...kind, options: { compare: undefined, ...kind.options } });
  }
  testJoinOfTwoKinds(subject, treeOf);
  testHugeKeys({
    create: () => treeOf([[[1]]]),
    add: (tree, key) => subject.put(tree, key),
    check: subject.check,
  });
}

/** For the other structures, where the subject's own keys are sequences. */
function testSequenceKeys(subject) {
  const kind = digitsIn(subject.domain.Sequence);
  if (subject.ordered) testLiveLoops(orderedDriver(subject), kind);
  else if (subject.iteration !== 'fail-fast') testUnorderedEditingLoop(subject, kind);
  if (!subject.is('hash') || !isFirstTime(subject)) return;
  testHugeKeys({
    create: () => subject.filled(0, 20),
    add: (table, key) => subject.put(table, key),
    check: subject.check,
  });
}

export function testCombinations(subject) {
  testIterators(subject);
  testInheritance(subject);
  testFrozen(subject);
  if (subject.is('tree')) {
    if (isFirstTime(subject)) testTreeKeys(subject);
  } else if (subject.domain.Sequence) {
    testSequenceKeys(subject);
  }
}
