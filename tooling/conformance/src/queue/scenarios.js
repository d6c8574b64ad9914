/* What random sequences do not reach: refusals, locking, iteration, printing and extreme input. */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  ContainerError,
  InvalidHandleError,
  JoinError,
  reverseOrder,
  sortKey,
} from '@pbds/core-policies';
import { it } from 'vitest';
import { Faults } from '../faults.js';

const ascending = (a, b) => a - b;

/** Every kind of structural change, for a queue of numbers that holds at least 1 and 2. */
export function changesOf(Class) {
  const one = (queue) => queue.find((value) => value === 1);
  return {
    push: (queue) => queue.push(0),
    pop: (queue) => queue.pop(),
    drain: (queue) => queue.drain().next(),
    update: (queue) => queue.update(one(queue), 7),
    promote: (queue) => queue.promote(one(queue), 0),
    delete: (queue) => queue.delete(one(queue)),
    deleteIf: (queue) => queue.deleteIf((value) => value === 2),
    split: (queue) => queue.split((value) => value === 2),
    join: (queue) => queue.join(new Class([9])),
    'being joined': (queue) => new Class([9]).join(queue),
    clear: (queue) => queue.clear(),
    ...(Class.prototype.replaceTop && { replaceTop: (queue) => queue.replaceTop(7) }),
  };
}

export function testScenarios({ Class, check }) {
  const contents = (queue) => (check(queue), [...queue.clone().drain()]);

  it('gives undefined when empty, and stores any value under a comparator', () => {
    const awkward = [0, -0, '', false, null, undefined, NaN, '__proto__'];
    const rank = (value) => awkward.findIndex((each) => Object.is(each, value));
    const queue = new Class(null, { compare: (a, b) => rank(a) - rank(b) });
    assert.deepEqual([queue.peek(), queue.pop(), queue.size], [undefined, undefined, 0]);
    for (const value of awkward.toReversed()) queue.push(value);
    assert.deepEqual([...queue.drain()], awkward);
  });

  it('orders every natural kind, and takes another kind once empty', () => {
    const lists = [
      [-Infinity, -1.5, -0, 5e-324, 2, 2, 2 ** 53, Infinity, Infinity],
      ['', '10', '9', 'Z', 'a', 'a', 'é'],
      [-1n, 2n ** 70n],
      [0, 1],
      [false, true],
      [new Date(1), new Date(2)],
      [[], [1], [1, 'a'], [2]],
    ];
    const [up, down] = [new Class(), new Class(null, { compare: reverseOrder() })];
    for (const list of lists) {
      for (const value of list.toReversed()) for (const queue of [up, down]) queue.push(value);
      assert.deepEqual([...up.drain()], list);
      assert.deepEqual([...down.drain()], list.toReversed());
      assert.deepEqual([...new Class(list.toReversed()).drain()], list);
    }
  });

  it("copies any iterable, and leaves the caller's array alone", () => {
    assert.deepEqual(contents(new Class(Object.freeze([3, 1, 2]))), [1, 2, 3]);
    assert.deepEqual(contents(new Class(new Set('cab').values())), ['a', 'b', 'c']);
  });

  it('refuses bad arguments by name', () => {
    const refusals = [
      [() => new Class(ascending), /first argument must be an iterable/],
      [() => new Class({ compare: ascending }), /options come second/],
      [() => new Class(null, ascending), /options must be an object/],
      [() => new Class(null, { comparator: ascending }), /"comparator"/],
      [() => new Class(null, { compare: null }), /compare option must be a function/],
      [() => new Class(null, { stable: 1 }), /stable option must be a boolean/],
      [() => new Class([NaN]), /NaN has no natural order/],
      [() => new Class([1, '2']), /different kinds/],
      [() => new Class([1, 2], { compare: (a, b) => a < b }), /a boolean/],
      [() => new Class([1, 2], { compare: () => {} }), /returned undefined/],
      ...['find', 'deleteIf', 'split'].map((name) => [() => new Class()[name](1), /a function/]),
    ];
    for (const [work, message] of refusals) assert.throws(work, { name: 'TypeError', message });
  });

  it.each([false, true])('refuses values without a natural order (stable: %s)', (stable) => {
    for (const [present, other] of [
      [[], []],
      [[1], ['1']],
      [
        [1, 2, 3],
        ['1', 1n],
      ],
      [['a'], [1]],
    ]) {
      const queue = new Class(present, { stable });
      const handle = queue.find(() => true);
      for (const value of [NaN, {}, null, undefined, new Date(NaN), [1, NaN], ...other]) {
        assert.throws(() => queue.push(value), TypeError);
        if (!handle) continue;
        assert.throws(() => queue.update(handle, value), TypeError);
        assert.throws(() => queue.promote(handle, value), TypeError);
      }
      assert.deepEqual(contents(queue), present);
    }
  });

  it('takes dates of another realm, and nothing that only claims to be a date', () => {
    const [early, late] = runInNewContext('[new Date(10), new Date(70)]');
    const queue = new Class([late, new Date(40)]).join(new Class([early]));
    const claims = [
      Object.create(Date.prototype),
      { getTime: () => 5, [Symbol.toStringTag]: 'Date' },
    ];
    for (const claim of claims) assert.throws(() => queue.push(claim), /no natural order/);
    assert.deepEqual(contents(queue).map(Number), [10, 40, 70]);
  });

  it.each([false, true])('refuses a second kind of sortKey (stable: %s)', (stable) => {
    const options = { compare: sortKey(({ key }) => key), stable };
    const records = (keys) => keys.map((key) => ({ key }));
    for (const [present, key] of [
      [[1, 2, 3], '2'],
      [['a', 'b'], 0.5],
      [[1, 2], new Date(3)],
      [[1, 2], [3]],
      [[1, 2], null],
      [[1, 2], NaN],
    ]) {
      const queue = new Class(records(present), options);
      const refusal = { name: 'TypeError', message: /Selector 1 of sortKey returned/ };
      assert.throws(() => queue.push({ key }), refusal);
      assert.throws(() => new Class(records([...present, key]), options), refusal);
      for (const old of present) {
        const handle = queue.find((record) => record.key === old);
        assert.throws(() => queue.update(handle, { key }), refusal);
      }
      if (key) assert.throws(() => queue.join(new Class([{ key }], options)), JoinError);
      assert.deepEqual(contents(queue), records(present));
    }
  });

  it('refuses what is not a handle', () => {
    const queue = new Class([1]);
    const own = queue.find(() => true);
    for (const handle of [undefined, null, 1, { value: 1, valid: true }, { ...own }]) {
      assert.throws(() => queue.delete(handle), InvalidHandleError);
    }
    assert.throws(() => queue.clone().delete(own), InvalidHandleError);
    assert.deepEqual(contents(queue), [1]);
  });

  it('refuses a join of unlike queues, and leaves both as they were', () => {
    const queue = new Class([1, 2]);
    const unlike = [
      [queue, /itself/],
      [new Class([3], { compare: ascending }), /"compare"/],
      [new Class([3], { stable: true }), /"stable"/],
      [new Class(['3']), /different kinds/],
      [new Set([3]), /can only join/],
      [undefined, /can only join/],
    ];
    for (const [other, message] of unlike) {
      const size = other?.size;
      assert.throws(() => queue.join(other), JoinError);
      assert.throws(() => queue.join(other), { message });
      assert.equal(other?.size, size);
    }
    assert.deepEqual(contents(queue), [1, 2]);
  });

  it.each(['find', 'deleteIf', 'split'])('cannot be changed from the test of %s', (method) => {
    for (const [name, change] of Object.entries(changesOf(Class))) {
      const queue = new Class([1, 2, 3]);
      const refusal = (error) => error instanceof ContainerError && /cannot be/.test(error.message);
      assert.throws(() => queue[method](() => change(queue)), refusal, name);
      assert.deepEqual(contents(queue), [1, 2, 3]);
      change(queue);
    }
  });

  it('ends an iteration after a change, and only then', () => {
    for (const [name, change] of Object.entries(changesOf(Class))) {
      const queue = new Class([1, 2, 3]);
      const [started, fresh] = [queue[Symbol.iterator](), queue[Symbol.iterator]()];
      started.next();
      queue.deleteIf(() => false);
      queue.join(queue.split(() => false));
      assert.equal(started.next().done, false);
      change(queue);
      for (const iterator of [started, fresh]) {
        assert.throws(
          () => iterator.next(),
          { name: 'InvalidHandleError', message: /deleteIf/ },
          name,
        );
      }
    }
  });

  it('drains lazily, and sees what the loop pushes', () => {
    const queue = new Class([5, 1, 9]);
    const values = queue.drain();
    const runtimeIterator = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    assert(Object.prototype.isPrototypeOf.call(runtimeIterator, values));
    assert.equal(queue.size, 3);
    const seen = [];
    for (const value of values) if (seen.push(value) === 1) queue.push(6);
    assert.deepEqual(seen, [1, 5, 6, 9]);
    queue.push(0);
    assert.deepEqual(values.next(), { value: undefined, done: true });
  });

  it('prints its values, and handles without the queue behind them', () => {
    const queue = new Class([2]);
    assert.equal(inspect(queue), `${Class.name}(1) [ 2 ]`);
    assert.equal(JSON.stringify(queue), '[2]');
    for (const iterator of [queue[Symbol.iterator](), queue.drain()]) {
      assert.equal(inspect(iterator), 'Object [Iterator] {}');
    }
    const handle = queue.push(1);
    assert.equal(String(handle), '[object HeapHandle]');
    assert.equal(inspect(handle), '{ value: 1, valid: true }');
    queue.pop();
    assert.equal(JSON.stringify(handle), '{"value":1,"valid":false}');
  });

  it.each([1, 3, 23])('survives a fault at each comparison, among %i priorities', (breadth) => {
    const faults = new Faults();
    const compare = faults.guard((a, b) => (a % breadth) - (b % breadth));
    const writes = [
      (queue) => queue.push(46),
      (queue) => queue.pop(),
      (queue, handle) => queue.delete(handle),
      (queue, handle) => queue.update(handle, 45),
      (queue, handle) => queue.promote(handle, 69),
    ];
    const values = [...Array(23).keys()];
    for (const write of writes) {
      for (const chosen of [0, 1, 11, 22]) {
        for (let faultAt = 0, failed = true; failed; faultAt++) {
          const queue = new Class(values.slice(0, 18), { compare });
          for (const value of values.slice(18)) queue.push(value);
          const handle = queue.find((value) => value === chosen);
          faults.countdown = faultAt;
          try {
            faults.during(() => write(queue, handle));
            failed = false;
          } catch (error) {
            assert.equal(error, faults.thrown);
            assert.deepEqual([handle.valid, handle.value], [true, chosen]);
            assert.deepEqual([...queue].sort(ascending), values);
          }
          check(queue);
        }
      }
    }
  });

  it('keeps every value under a comparator that contradicts itself', () => {
    let state = 1;
    const compare = () => ((state = Math.imul(state, 48271) + 1) >> 20) % 2;
    const queue = new Class(null, { compare });
    const seen = [];
    for (let value = 0; value < 1500; value++) {
      queue.push(value);
      const handle = queue.find((other) => other % 7 === value % 7);
      queue[value % 2 ? 'update' : 'promote'](handle, handle.value);
      if (value % 3 === 0) seen.push(queue.pop());
      if (value % 100 === 0) queue.join(queue.split((other) => other % 2));
    }
    assert.deepEqual([...seen, ...queue.drain()].sort(ascending), [...Array(1500).keys()]);
  });

  it.each([1, -1])('does not recurse on a long sorted run (step %i)', (step) => {
    const count = 60_000;
    const queue = new Class();
    for (let index = 0; index < count; index++) queue.push(index * step);
    assert.equal(
      queue.find((value) => value === 0.5),
      undefined,
    );
    assert.equal([...queue].length, count);
    assert.equal(queue.clone().size, count);
    assert.equal(queue.pop(), Math.min(0, (count - 1) * step) || 0);
    queue.clear();
    assert.equal(queue.size, 0);
  });
}
