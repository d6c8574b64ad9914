/* Deeply frozen maps and sets, in summary queries and in the operations that take two containers. */
import assert from 'node:assert/strict';
import { sumOf } from '@pbds/core-policies';
import { it } from 'vitest';
import { freezeDeeply } from '../freeze.js';

const SET_OPERATIONS = [
  ...['union', 'intersection', 'difference', 'symmetricDifference'],
  ...['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'],
];

export const FROZEN_ERROR = /^TypeError: .*frozen/;

const idsIn = ({ pool }, container) =>
  Array.from(container.keys(), (key) => pool.idOf(key)).sort((a, b) => a - b);

function testJoin(subject) {
  it('refuses a join with a frozen container on either side, and changes neither', () => {
    const { length } = subject.pool.keys;
    const spans = [0, 2, length >> 1, length - 2].flatMap((cut) => [
      [0, cut, cut, length],
      [cut, length, 0, cut],
    ]);
    for (const [from, to, ...otherSpan] of spans) {
      const [thawed, frozen] = [subject.filled(from, to), subject.filled(...otherSpan)];
      const before = [idsIn(subject, thawed), idsIn(subject, frozen)];
      freezeDeeply(frozen);
      // To join an empty container is to change nothing.
      if (frozen.size > 0) assert.throws(() => thawed.join(frozen), FROZEN_ERROR);
      if (thawed.size > 0) assert.throws(() => frozen.join(thawed), FROZEN_ERROR);
      subject.check(thawed);
      assert.deepEqual([idsIn(subject, thawed), idsIn(subject, frozen.clone())], before);
    }
  });
}

function testReads(subject) {
  it('is built from a frozen container, and may be changed afterwards', () => {
    const source = freezeDeeply(subject.filled(0, 30));
    for (const copy of [subject.create(source), source.clone()]) {
      subject.put(copy, subject.pool.keys[35]).delete(subject.pool.keys[0]);
      subject.check(copy);
      assert.deepEqual(idsIn(subject, copy), [...idsIn(subject, source).slice(1), 35]);
    }
  });

  if (subject.isMap) return;

  it('gives the usual result of each set operation with a frozen set on either side', () => {
    const resultOf = (a, operation, b) => {
      const result = a[operation](b);
      return typeof result === 'boolean' ? result : idsIn(subject, result);
    };
    for (const span of [
      [5, 8],
      [20, 40],
    ]) {
      const [a, b] = [subject.filled(0, 30), subject.filled(...span)];
      const frozen = freezeDeeply(subject.filled(...span));
      for (const operation of SET_OPERATIONS) {
        assert.deepEqual(resultOf(a, operation, frozen), resultOf(a, operation, b), operation);
        assert.deepEqual(resultOf(frozen, operation, a), resultOf(b, operation, a), operation);
      }
    }
  });
}

/** Asserts that a query on a frozen container gives the right answer, or says why it cannot. */
export function assertRightOrFrozen(query, expected) {
  let answer;
  try {
    answer = query();
  } catch (error) {
    return assert.match(String(error), FROZEN_ERROR);
  }
  assert.deepEqual(answer, expected);
}

function testSummaries(subject) {
  const queries = [
    (container) => container.summarize(),
    (container) => container.summarize({ gt: subject.pool.keys[7], limit: 20 }),
    (container) => container.seek((count) => count > 11).key,
    (container) => [...container.search((count) => count > 0)],
    (container) => container.root().summary,
  ];
  const create = () => subject.filled(0, 200, { summary: sumOf(() => 1) });

  it('answers summary queries while frozen, or says that it is frozen', () => {
    for (const query of queries) {
      const warm = create();
      warm.summarize();
      const expected = query(warm);
      assert.deepEqual(query(freezeDeeply(warm)), expected, `${query}`);
      const cold = freezeDeeply(create());
      assertRightOrFrozen(() => query(cold), expected);
      assert.deepEqual(query(cold.clone()), expected, `${query}`);
    }
  });
}

export function testFrozen(subject) {
  if (subject.ordered) testJoin(subject);
  // A splay tree rotates when it is read.
  if (subject.is('splay-tree')) return;
  testReads(subject);
  if (subject.ordered) testSummaries(subject);
}
