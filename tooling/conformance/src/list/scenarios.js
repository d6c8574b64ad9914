/* What a list has in common with every container, and the combinations of two features. */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { ContainerError, sumOf } from '@pbds/core-policies';
import { it } from 'vitest';
import { assertRightOrFrozen } from '../combinations/frozen.js';
import { testInheritedFields } from '../combinations/inherited-fields.js';
import { freezeDeeply } from '../freeze.js';
import { checkIterators } from '../iterators.js';
import { countSurvivors } from '../survivors.js';

const summary = sumOf(() => 1);
const upTo = (size) => Array.from({ length: size }, (_, index) => index);

/** Each changes a list of at least 60 values. */
const REMOVALS = [
  (list) => list.set(5, -1),
  (list) => list.popAt(5),
  (list) => list.pop(),
  (list) => list.shift(),
  (list) => list.splice(5, 2, -1),
  (list) => list.splice(5, 50),
  (list) => list.deleteIf((_value, index) => index % 3),
  (list) => list.clear(),
];
const WRITES = [
  ...REMOVALS,
  (list) => list.insertAt(5, -1),
  (list) => list.insertAll(5, upTo(100)),
  (list) => list.insertAll(5, list),
  (list) => list.push(-1),
  (list) => list.unshift(-1),
];

function testInterface({ Class, size }, assertHolds) {
  it('declares frozen traits, directly under container', () => {
    assert.deepEqual(Class.traits, {
      tag: 'tree-list',
      kinds: ['tree-list', 'container'],
      shape: 'special',
      orderPreserving: true,
      reverseIteration: false,
      invalidation: 'basic',
      deleteCanThrow: false,
      splitJoinCanThrow: false,
    });
    assert(Object.isFrozen(Class.traits) && Object.isFrozen(Class.traits.kinds));
    assert.equal(new Class().traits, Class.traits);
  });

  it('is rebuilt from its JSON and its policies', () => {
    const list = new Class(upTo(size), { summary });
    assert(Object.isFrozen(list.policies));
    const rebuilt = new Class(JSON.parse(JSON.stringify(list)), list.policies);
    assertHolds(rebuilt, upTo(size));
    assert.equal(rebuilt.summarize(), size);
  });

  it('refuses bad arguments, and changes nothing', () => {
    assert.throws(() => new Class(null, { compare: () => 0 }), /^TypeError: .*"compare"/);
    assert.throws(() => new Class(null, { summary: {} }), /^TypeError: .*summary/);
    assert.throws(() => new Class({ summary }), /^TypeError: .*options come second/);
    const list = new Class(upTo(3));
    for (const [work, expected] of [
      [() => list.set(3, 0), RangeError],
      [() => list.insertAt(-4, 0), RangeError],
      [() => list.insertAll(4, [0]), RangeError],
      [() => list.insertAll(0, 7), /^TypeError: .*iterable/],
      [() => list.concat([0], null), /^TypeError: .*iterable/],
      [() => list.deleteIf(), /^TypeError: .*test/],
      [() => list.summarize(), /^TypeError: .*summary/],
      [() => list.seek(Boolean), /^TypeError: .*summary/],
    ]) {
      assert.throws(work, expected, `${work}`);
      assertHolds(list, upTo(3));
    }
  });

  it('makes lists of its subclass, which prints under its own name', () => {
    class Named extends Class {
      constructor(name) {
        super([1, 2]);
        this.name = name.trim();
      }
    }
    const list = new Named('rows');
    assert.equal(inspect(list), 'Named(2) [ 1, 2 ]');
    assert.equal(inspect(list.values()), 'Object [Iterator] {}');
    for (const made of [list.clone(), list.slice(), list.concat(), list.splice(0)]) {
      assert(made instanceof Named && made.name === 'rows');
      assertHolds(made, [1, 2]);
    }
  });

  it('refuses every write from the tests of deleteIf and seek, and allows reads', () => {
    const list = new Class(upTo(size), { summary });
    for (const method of ['deleteIf', 'seek']) {
      for (const write of WRITES) {
        assert.throws(() => list[method](() => write(list)), ContainerError, `${write}`);
      }
      list[method](() => assert.equal(list.clone().pop() + list.summarize(0, 1), size));
      assertHolds(list, upTo(size));
    }
  });

  it('releases what was removed', async () => {
    const references = [];
    const lists = REMOVALS.map((remove) => {
      const values = upTo(size).map(() => ({}));
      const list = new Class(values);
      remove(list);
      const kept = new Set(list);
      for (const value of values) if (!kept.has(value)) references.push(new WeakRef(value));
      return list;
    });
    assert.equal(await countSurvivors(references), 0);
    assert(references.length > size && lists.every((list) => list.size <= size));
  });
}

function testCombinations({ Class, size }, assertHolds) {
  const values = upTo(size);

  it("gives iterators that hide no helper, and go on after a break as a Map's do", () => {
    const list = new Class(values);
    checkIterators(() => list[Symbol.iterator](), 'The iterator');
    checkIterators(() => list.values(5, -5), 'values');
  });

  it('sees what is added before the first step of a loop over nothing', () => {
    const list = new Class();
    const iterator = list.values();
    assert.deepEqual([...list.insertAll(0, values)], [...iterator]);
  });

  testInheritedFields(() =>
    [undefined, {}, { summary }].map((options) => {
      const list = new Class(values, options);
      const cut = list.splice(5, 50, -1).concat(list.slice(3), [1]);
      return [list.policies, cut.policies, [...list], cut.toJSON(), list.deleteIf(Boolean)];
    }),
  );

  it('refuses every write while deeply frozen, unlike its clone', () => {
    for (const write of WRITES) {
      const [frozen, expected] = [freezeDeeply(new Class(values)), new Class(values)];
      assert.throws(() => write(frozen), TypeError, `${write}`);
      const copy = frozen.clone();
      for (const list of [copy, expected]) write(list);
      assertHolds(copy, [...expected]);
      assertHolds(frozen, values);
    }
  });

  it('is read, sliced, concatenated and inserted while deeply frozen', () => {
    const [frozen, thawed] = [freezeDeeply(new Class(values)), new Class(values)];
    assert.equal(frozen.at(-1), size - 1);
    for (const [list, expected] of [
      [new Class(frozen), values],
      [frozen.slice(7, -7), values.slice(7, -7)],
      [frozen.concat(thawed, frozen), [...values, ...values, ...values]],
      [thawed.concat(frozen), [...values, ...values]],
      [thawed.insertAll(9, frozen), values.toSpliced(9, 0, ...values)],
    ]) {
      assertHolds(list.set(10, -1), expected.with(10, -1));
    }
    assertHolds(frozen, values);
  });

  it('answers summary queries while frozen, or says that it is frozen', () => {
    for (const query of [(list) => list.summarize(2, 13), (list) => list.seek((n) => n > 11)]) {
      const [warm, cold] = [new Class(values, { summary }), new Class(values, { summary })];
      warm.summarize();
      assert.equal(query(freezeDeeply(warm)), 11);
      freezeDeeply(cold);
      assertRightOrFrozen(() => query(cold), 11);
      assert.equal(query(cold.clone()), 11);
    }
  });
}

export function testListScenarios(subject) {
  function assertHolds(list, values) {
    subject.check(list);
    assert.deepEqual([list.size, ...list], [values.length, ...values]);
  }
  testInterface(subject, assertHolds);
  testCombinations(subject, assertHolds);
}
