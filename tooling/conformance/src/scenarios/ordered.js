/* The refusals and edge cases of containers in key order. */
import assert from 'node:assert/strict';
import { InvalidHandleError, JoinError, reverseOrder, sumOf } from '@pbds/core-policies';
import { it } from 'vitest';

function testRanges(subject) {
  it('refuses a malformed range wherever it takes one', () => {
    const container = subject.filled(0, 20, { summary: sumOf(() => 1) });
    const key = subject.pool.keys[5];
    const ranges = [{ from: key }, { gt: key, gte: key }, { lt: key, lte: key }, 5, [key, key]];
    ranges.push({ gt: key, reverse: 'yes' });
    if (subject.is('tree')) ranges.push({ prefix: 5 });
    for (const method of ['keys', 'values', 'entries', 'count', 'deleteRange', 'summarize']) {
      for (const range of ranges) {
        subject.assertRefused(() => container[method](range), TypeError, container);
      }
      for (const page of [{ offset: Infinity }, { offset: 0.5 }, { limit: -1 }, { limit: NaN }]) {
        subject.assertRefused(() => container[method](page), /^RangeError: .*whole/, container);
      }
      for (const page of [{ offset: '1' }, { limit: null }]) {
        subject.assertRefused(() => container[method](page), /^TypeError: .*whole/, container);
      }
    }
    for (const range of [undefined, {}, { gt: undefined }, { reverse: true }]) {
      subject.assertRefused(() => container.deleteRange(range), TypeError, container);
    }
  });

  it('iterates lazily, over the range as it was given', () => {
    const { keys } = subject.pool;
    const container = subject.filled(5, 10);
    const range = { lt: keys[7] };
    const iterator = container.keys(range);
    range.lt = keys[9];
    subject.put(container, keys[0]);
    assert.deepEqual([...iterator], [keys[0], keys[5], keys[6]]);
  });
}

function testJoin(subject) {
  it('refuses to join itself, overlapping keys, another class or other policies', () => {
    const container = subject.filled(10, 20);
    const refuse = (other, expected = JoinError) =>
      subject.assertRefused(() => container.join(other), expected, container, other);
    refuse(container);
    for (const [from, to] of [
      [19, 30],
      [0, 11],
      [12, 14],
      [0, 30],
    ]) {
      refuse(subject.filled(from, to));
    }
    refuse(subject.filled(30, 35, { summary: sumOf(() => 1) }), /^JoinError: .*share/);
    for (const other of [new Map(), new Set(), null, undefined]) {
      subject.assertRefused(() => container.join(other), JoinError, container);
    }
  });

  it('refuses to delete at anything but a valid cursor of its own', () => {
    const container = subject.filled(0, 10);
    const stale = container.first();
    container.popFirst();
    const foreign = [subject.filled(0, 10).last(), container.clone().last()];
    for (const cursor of [
      stale,
      ...foreign,
      undefined,
      null,
      { key: foreign[0].key, valid: true },
    ]) {
      subject.assertRefused(() => container.deleteAt(cursor), InvalidHandleError, container);
    }
  });

  it('shares cursors with a Proxy of itself', () => {
    const container = subject.filled(0, 10);
    const proxy = new Proxy(container, {});
    proxy.deleteAt(container.first());
    container.deleteAt(proxy.first());
    assert.deepEqual([...proxy.keys()], subject.pool.keys.slice(2, 10));
  });
}

/** These use numbers of their own, since a tree takes any comparator. */
function testComparators(subject) {
  const treeOf = (keys, compare) =>
    subject.create(
      keys.map((key) => subject.itemOf({ key, value: 0 })),
      { compare },
    );
  const subtract = (a, b) => a - b;

  it('refuses a comparator that returns a boolean, or NaN for two keys', () => {
    assert.throws(() => treeOf([], 'ascending'), /^TypeError: .*compare/);
    for (const compare of [(a, b) => a > b, (a, b) => a < b, () => NaN]) {
      assert.throws(() => treeOf([1, 2], compare), TypeError);
      assert.throws(() => subject.put(subject.put(treeOf([], compare), 1), 2), TypeError);
    }
  });

  it('takes a - b on infinities', () => {
    const tree = treeOf([Infinity, 0, -Infinity, Infinity], subtract);
    subject.put(tree, -Infinity);
    assert.deepEqual([...tree.keys()], [-Infinity, 0, Infinity]);
    assert.equal(tree.rank(Infinity), 2);
    assert.equal(tree.delete(Infinity), true);
  });

  it('joins only under one comparator and one kind of key', () => {
    assert.throws(() => treeOf([1], subtract).join(treeOf([2], (a, b) => a - b)), JoinError);
    assert.throws(() => treeOf([1]).join(treeOf(['a'])), JoinError);
    const joined = treeOf([1], reverseOrder(subtract)).join(treeOf([2], reverseOrder(subtract)));
    assert.deepEqual([...joined.keys()], [2, 1]);
  });

  it('builds from sorted input with a linear number of comparisons', () => {
    let comparisons = 0;
    const tree = treeOf([...Array(1000).keys()], (a, b) => (comparisons++, a - b));
    assert.equal(tree.size, 1000);
    assert(comparisons <= 3000, `${comparisons} comparisons`);
  });

  it('keeps its count and never hangs under an inconsistent comparator', () => {
    let calls = 0;
    const tree = treeOf([], () => [1, -1, -1, 1, 1, 0, -1, 1, -1, -1, 1][calls++ % 11]);
    let size = 0;
    for (let key = 0; key < 500; key++) {
      size += tree.insert(key, 0);
      if (key % 5 === 0) size -= tree.delete(key);
      tree.floor(key);
      assert(tree.count({ gt: key, lt: key }) >= 0);
    }
    assert.equal(tree.size, size);
    assert.equal([...tree].length, size);
  });
}

export function testOrdered(subject) {
  testRanges(subject);
  testJoin(subject);
  if (subject.is('tree')) testComparators(subject);
}
