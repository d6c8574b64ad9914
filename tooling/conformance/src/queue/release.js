/* Neither a queue nor an old handle may keep other removed values alive. */
import assert from 'node:assert/strict';
import { it } from 'vitest';
import { countSurvivors } from '../survivors.js';

const removals = {
  pop: (queue) => Array.from({ length: 60 }, () => queue.pop()),
  drain: (queue) => [...queue.drain()],
  delete: (queue) => {
    for (let id = 99; id >= 0; id -= 2) queue.delete(queue.find((value) => value.id === id));
  },
  update: (queue) =>
    queue.update(
      queue.find((value) => value.id === 40),
      { id: 200 },
    ),
  deleteIf: (queue) => queue.deleteIf(({ id }) => id % 4 !== 2),
  split: (queue) => queue.split(({ id }) => id % 3 !== 1).clear(),
  clear: (queue) => queue.clear(),
};

/** Keeps the queue, a few handles, and weak references to the other removed values. */
function prepare(Class, stable, remove) {
  const queue = new Class(null, { compare: (a, b) => a.id - b.id, stable });
  const values = Array.from({ length: 100 }, (_, index) => ({ id: (index * 37) % 100 }));
  const handles = values
    .map((value) => queue.push(value))
    .filter(({ value }) => value.id % 9 === 0);
  queue.pop();
  remove(queue);
  const kept = new Set([...queue, ...handles.map(({ value }) => value)]);
  const references = values.filter((value) => !kept.has(value)).map((value) => new WeakRef(value));
  return { queue, handles, references };
}

export function testRelease({ Class, check }) {
  it('releases removed values, even when old handles are kept', async () => {
    const cases = [false, true].flatMap((stable) =>
      Object.values(removals).map((remove) => prepare(Class, stable, remove)),
    );
    assert(cases.every(({ references }) => references.length > 0));
    assert.equal(await countSurvivors(cases.flatMap(({ references }) => references)), 0);
    for (const { queue } of cases) check(queue);
  });
}
