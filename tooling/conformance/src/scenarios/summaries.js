/* The summary policy: its absence, its faults, its cost, and the life of node views. */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { ContainerError, InvalidHandleError, sumOf } from '@pbds/core-policies';
import { it } from 'vitest';

/** Subtree sizes, written as a user would. */
const subtreeSize = { identity: 0, of: () => 1, combine: (left, right) => left + right };

/** The key of a rank, by a user's own descent through the summaries. */
function select(view, rank) {
  if ('children' in view) {
    if (rank < view.entries.length) return view.entries[rank][0];
    let rest = rank - view.entries.length;
    const child = view.children.find(({ summary }) => (rest -= summary) < 0);
    return select(child, rest + child.summary);
  }
  const before = view.left?.summary ?? 0;
  if (rank === before) return view.key;
  return rank < before ? select(view.left, rank) : select(view.right, rank - before - 1);
}

export function testSummaries(subject) {
  it('throws a TypeError for summary queries without the policy', () => {
    for (const container of [subject.create(), subject.filled(0, 5)]) {
      const expected = /^TypeError: .*summary/;
      assert.throws(() => container.summarize(), expected);
      assert.throws(() => container.search(() => true), expected);
      assert.throws(() => container.seek(() => true), expected);
    }
  });

  it('gives node views without the policy', () => {
    const view = subject.filled(0, 5).root();
    assert.deepEqual([view.size, view.summary], [5, undefined]);
    assert.equal(inspect(view), '[NodeView(5)]');
    assert.equal(subject.create().root(), undefined);
  });

  it('refuses a summary that is no policy', () => {
    const { identity, of, combine } = subtreeSize;
    for (const summary of [of, { of, combine }, { identity, of }, { identity, combine }]) {
      assert.throws(() => subject.create(null, { summary }), /^TypeError: .*summary/);
    }
  });

  it("agrees with rank under a user's subtree-size summary", () => {
    const container = subject.filled(0, 200, { summary: subtreeSize });
    for (const key of subject.pool.keys.slice(10, 25)) container.delete(key);
    for (const key of [...container.keys()]) {
      const rank = container.rank(key);
      assert.equal(container.summarize({ lt: key }), rank);
      assert.deepEqual(select(container.root(), rank), key);
    }
  });

  it('is right again after a summary throws once, wherever that happens', () => {
    for (let failing = 0; failing < 39; failing++) {
      let calls = -Infinity;
      const once = (result) => (calls++ === failing ? assert.fail('once') : result);
      const summary = {
        identity: '',
        of: (_value, key) => once(`${subject.pool.idOf(key)},`),
        combine: (left, right) => once(left + right),
      };
      const container = subject.filled(0, 20, { summary });
      calls = 0;
      assert.throws(() => container.summarize(), { message: 'once' });
      assert.equal(container.summarize(), `${[...Array(20).keys()]},`);
    }
  });

  it('keeps summaries between queries, and skips subtrees that fail a search', () => {
    let calls = 0;
    const summary = sumOf(() => (calls++, 1));
    const container = subject.filled(0, 200, { summary });
    container.summarize();
    calls = 0;
    assert.equal(container.summarize(), container.size);
    assert.deepEqual([...container.search(() => (calls++, false))], []);
    assert.equal(calls, 1);
  });

  it('refuses changes from the tests of search and seek', () => {
    const container = subject.filled(0, 20, { summary: subtreeSize });
    const change = () => container.popFirst();
    subject.assertRefused(() => [...container.search(change)], ContainerError, container);
    subject.assertRefused(() => container.seek(change), ContainerError, container);
  });

  it('ends node views at the next write', () => {
    const { keys } = subject.pool;
    const filled = (from, to) => subject.filled(from, to, { summary: subtreeSize });
    const writes = [
      (container) => subject.put(container, keys[25]),
      (container) => container.delete(keys[5]),
      (container) => container.deleteIf((_value, key) => subject.pool.idOf(key) === 3),
      (container) => container.deleteRange({ gt: keys[5] }),
      (container) => container.split(keys[5]),
      (container) => container.join(filled(30, 35)),
      (container) => filled(30, 35).join(container),
      (container) => container.clear(),
    ];
    if (subject.isMap) {
      writes.push(
        (map) => map.set(keys[5], -1),
        (map) => (map.find(keys[5]).value = -1),
      );
    }
    for (const write of writes) {
      const container = filled(0, 20);
      const view = container.root();
      assert.equal(view.summary, 20);
      assert.throws(() => (view.size = 0), TypeError);
      write(container);
      for (const member of ['summary', 'size', 'children' in view ? 'children' : 'left']) {
        assert.throws(() => view[member], InvalidHandleError, `${member} after ${write}`);
      }
    }
  });
}
