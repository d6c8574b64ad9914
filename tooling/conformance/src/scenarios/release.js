/* A container must not keep removed keys and values alive. */
import assert from 'node:assert/strict';
import { it } from 'vitest';
import { KeyPool } from '../key-pool.js';
import { countSurvivors } from '../survivors.js';

const isObject = (value) => Object(value) === value;

/** Ways to lose entries. Each gets a container and its keys, in order. */
function removalsOf(subject) {
  const removals = {
    delete: (container, keys) => keys.forEach((key, i) => i % 3 !== 1 && container.delete(key)),
    'one delete': (container, keys) => container.delete(keys.at(-1)),
    deleteIf: (container, keys) => container.deleteIf((_, key) => keys.indexOf(key) % 4 !== 1),
    clear: (container) => container.clear(),
  };
  if (subject.isMap) removals.set = (map, keys) => keys.forEach((key) => map.set(key, 0));
  if (!subject.ordered) return removals;
  return {
    ...removals,
    pop: (container, keys) =>
      keys.forEach((_, i) => container[['popFirst', 'popLast', 'first'][i % 3]]()),
    deleteAt: (container, keys) =>
      keys.forEach((key, i) => i % 2 || container.deleteAt(container.find(key))),
    deleteRange: (container, keys) => container.deleteRange({ gt: keys[4], lt: keys.at(-9) }),
    split: (container, keys) => container.split(keys[21]),
  };
}

/** A function of its own, since an async test keeps its local variables alive across an await. */
function fillAndRemove(subject, remove, withValues) {
  const { keys } = new KeyPool(subject.domain, 100);
  const container = subject.create();
  const values = keys.map(() => (withValues ? {} : 0));
  keys.forEach((key, index) => subject.put(container, key, values[index]));
  for (const key of keys.slice(0, 30)) container.find(key);
  remove(container, keys);
  const kept = new Set([...container.entries()].flat());
  const removed = [...(subject.domain.collectable ? keys : []), ...values].filter(
    (item) => isObject(item) && !kept.has(item),
  );
  return { container, references: removed.map((item) => new WeakRef(item)) };
}

export function testRelease(subject) {
  const withValues = subject.isMap && subject.values.some(isObject);
  if (!withValues && !subject.domain.collectable) return;

  it('releases removed keys and values', async () => {
    const cases = Object.entries(removalsOf(subject)).map(([name, remove]) => ({
      name,
      ...fillAndRemove(subject, remove, withValues),
    }));
    assert(cases.some(({ references }) => references.length > 0));
    const survivors = await countSurvivors(cases.flatMap(({ references }) => references));
    const leaks = cases.filter(({ references }) => references.some((each) => each.deref()));
    assert.equal(survivors, 0, `Entries survived ${leaks.map(({ name }) => name).join(', ')}.`);
    for (const { container } of cases) subject.check(container);
  });
}
