/* What is outside a queue stays outside: subclasses' fields, writes to handles, and freezing. */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { sortKey } from '@pbds/core-policies';
import { it } from 'vitest';
import { freezeDeeply } from '../freeze.js';
import { changesOf } from './scenarios.js';

/** Holds for the general queues and the special ones. */
export function testSubclass(Class, items) {
  it('leaves every name to a subclass, and prints and clones as that subclass', () => {
    class Agenda extends Class {
      title = 'today';
    }
    const agenda = new Agenda(items);
    const copy = agenda.clone();
    assert.deepEqual(Object.getOwnPropertyNames(agenda), ['title']);
    assert.deepEqual([copy instanceof Agenda, copy.title], [true, 'today']);
    assert.equal(inspect(copy), inspect(new Class(items).clone()).replace(Class.name, 'Agenda'));
    copy.clear();
    assert.equal(agenda.size, items.length);
  });
}

export function testIsolation({ Class, check }) {
  const values = [5, 1, 4, 2, 3];
  const orders = [undefined, (a, b) => a - b, sortKey(Number)];

  testSubclass(Class, values);

  it('is not harmed by a write to any property of a handle', () => {
    const sample = new Class().push(1);
    for (const key of [...Reflect.ownKeys(sample), 'value', 'valid', 'slot', 'child']) {
      for (const junk of [0, 99, null, {}]) {
        const queue = new Class(values);
        const handle = queue.find((value) => value === 4);
        try {
          handle[key] = junk;
          queue.update(handle, 4);
        } catch (error) {
          assert.match(error.message, /read-only|only a getter|not a handle/);
        }
        check(queue);
        assert.deepEqual([...queue.drain()], [1, 2, 3, 4, 5]);
      }
    }
    assert.throws(() => (sample.value = 2), { name: 'TypeError', message: /Use update/ });
  });

  it('takes a handle that is frozen, or behind a proxy', () => {
    for (const disguise of [Object.freeze, (handle) => new Proxy(handle, {})]) {
      const queue = new Class(values);
      const handle = disguise(queue.push(9));
      queue.update(handle, 0);
      check(queue);
      assert.deepEqual([handle.value, queue.pop(), handle.valid], [0, 0, false]);
    }
  });

  if (Class.traits.invalidation !== 'basic') {
    it('finds the very handle that push gave', () => {
      const queue = new Class(values);
      const handle = queue.push(9);
      assert.equal(
        queue.find((value) => value === 9),
        handle,
      );
    });
  }

  it.each([false, true])('can be read when deeply frozen (stable: %s)', (stable) => {
    for (const compare of orders) {
      const queue = freezeDeeply(new Class(values, { compare, stable }));
      assert.deepEqual([queue.size, queue.peek(), queue.policies.stable], [5, 1, stable]);
      assert.equal(queue.find((value) => value === 4).value, 4);
      for (const seen of [[...queue], queue.toJSON()])
        assert.deepEqual(seen.sort(), [1, 2, 3, 4, 5]);
      assert.match(inspect(queue), /\(5\) \[ /);
      const copy = queue.clone();
      copy.push(0);
      assert.deepEqual([...copy.drain()], [0, 1, 2, 3, 4, 5]);
    }
  });

  it('is unchanged by a write that throws because it is frozen', () => {
    for (const [name, change] of Object.entries(changesOf(Class))) {
      const queue = freezeDeeply(new Class(values));
      const before = [...queue];
      assert.throws(() => change(queue), TypeError, name);
      assert.deepEqual([...queue], before, name);
      check(queue);
    }
  });
}
