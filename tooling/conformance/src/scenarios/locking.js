/* The test of deleteIf may read its container, and may not change it. */
import assert from 'node:assert/strict';
import { ContainerError } from '@pbds/core-policies';
import { it } from 'vitest';

const isLockedError = (error) =>
  error instanceof ContainerError && error.code === ContainerError.code;

function changesTo(subject, container) {
  const { keys } = subject.pool;
  const [present, absent] = [keys[5], keys[25]];
  const changes = [
    () => subject.put(container, absent),
    () => container.insert(absent, 0),
    () => container.delete(present),
    () => container.deleteIf(() => true),
    () => container.clear(),
  ];
  if (subject.isMap) {
    changes.push(
      () => container.set(present, 0),
      () => (container.find(present).value = 0),
      () => container.getOrInsert(absent, 0),
      () => container.getOrInsertComputed(absent, () => 0),
    );
  }
  if (subject.hasFindOrInsert) changes.push(() => container.findOrInsert(absent, 0));
  if (subject.is('hash')) changes.push(() => container.reserve(1000));
  if (subject.ordered) {
    changes.push(
      () => container.popFirst(),
      () => container.popLast(),
      () => container.deleteAt(container.first()),
      () => container.deleteRange({ gte: present }),
      () => container.split(present),
      () => container.join(subject.filled(30, 35)),
      () => subject.filled(30, 35).join(container),
    );
  }
  return changes;
}

export function testLocking(subject) {
  it('refuses every change from the test of deleteIf, and is unlocked afterwards', () => {
    const container = subject.filled(0, 20);
    for (const change of changesTo(subject, container)) {
      const work = () => container.deleteIf(() => void change());
      subject.assertRefused(work, isLockedError, container);
    }
    assert.equal(
      container.deleteIf(() => true),
      20,
    );
  });

  it('allows reads from the test of deleteIf', () => {
    const { pool } = subject;
    const container = subject.filled(0, 20);
    const asked = [];
    const count = container.deleteIf((_value, key) => {
      const id = pool.idOf(key);
      asked.push(id);
      assert(container.has(key) && container.find(pool.keys[1 + 2 * (id % 10)]).valid);
      assert.equal([...container.clone()].length, container.size);
      return id % 2 === 0;
    });
    assert.equal(count, 10);
    assert.deepEqual(
      asked.sort((a, b) => a - b),
      [...Array(20).keys()],
    );
    assert([...container.keys()].every((key) => pool.idOf(key) % 2 === 1));
    subject.check(container);
  });
}
