/* Faults that need two things at once, such as a queue and a polluted `Object.prototype`. */
import assert from 'node:assert/strict';
import {
  JoinError,
  nullsFirst,
  nullsLast,
  orderBy,
  reverseOrder,
  sortKey,
} from '@pbds/core-policies';
import { it } from 'vitest';
import { freezeDeeply } from '../freeze.js';

/** The members of `Iterator.prototype`, spelled out for the runtimes that lack them. */
const HELPERS = 'drop every filter find flatMap forEach map reduce some take toArray'.split(' ');
const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));

function iteratorsOf(create) {
  const methods = [Symbol.iterator, 'drain', 'keys', 'values', 'entries'];
  return methods.filter((method) => method in create()).map((method) => () => create()[method]());
}

function withPollution(fields, run) {
  Object.assign(Object.prototype, fields);
  try {
    return run();
  } finally {
    for (const name of Object.keys(fields)) delete Object.prototype[name];
  }
}

/** Holds for the general queues and the special ones. `items` are three or more. */
export function testCommonCombinations(Class, items) {
  const create = (options) => new Class(items, options);

  it('hides no iterator helper', () => {
    for (const open of iteratorsOf(create)) {
      const iterator = open();
      for (const name of HELPERS) assert.equal(iterator[name], iteratorPrototype[name], name);
      if (iterator.take) assert.deepEqual([...iterator.take(2)], [...open()].slice(0, 2));
    }
  });

  it('resumes every iterator after a break', () => {
    for (const open of iteratorsOf(create)) {
      const iterator = open();
      const [first] = iterator;
      assert.deepEqual([first, ...iterator], [...open()]);
    }
  });

  it('ignores fields of Object.prototype', () => {
    const use = () =>
      [undefined, {}].map((options) => {
        const queue = create(options).clone();
        queue.join?.(create());
        return [[...queue], queue.deleteIf(() => false), [...queue.drain()]];
      });
    const pollution = { x: 1, compare: 1, stable: 1, index: 1, select: 1, direction: 1 };
    assert.deepEqual(withPollution(pollution, use), use());
  });

  it('says what the first argument must be', () => {
    assert.throws(() => new Class(true), /first argument must be an iterable|capacity must be/);
  });
}

export function testCombinations({ Class, check }) {
  testCommonCombinations(Class, ['pear', 'fig', 'plum']);

  it("takes options that the user's own object inherits", () => {
    const options = Object.create({ compare: (a, b) => b - a, note: 'shared defaults' });
    assert.equal(new Class([1, 2], options).peek(), 2);
  });

  it('changes neither queue in a join where one is deeply frozen', () => {
    for (const ours of [[], [1, 4]]) {
      for (const frozen of [0, 1]) {
        const queues = [new Class(ours), new Class([2, 3])];
        freezeDeeply(queues[frozen]);
        assert.throws(() => queues[0].join(queues[1]), { name: 'TypeError', message: /frozen/ });
        queues.forEach(check);
        assert.deepEqual(
          queues.map((queue) => [...queue].sort()),
          [ours, [2, 3]],
        );
      }
    }
  });

  it('refuses a key that spells out billions of parts', () => {
    let shared = [1];
    for (let level = 0; level < 40; level++) shared = [shared, shared];
    const queue = new Class();
    for (const key of [shared, new Array(2 ** 32 - 1)]) {
      assert.throws(() => queue.push(key), /no natural order/);
    }
    assert.equal(queue.size, 0);
  });

  it('refuses a value without a first field, even as its first', () => {
    const due = (job) => job.due;
    for (const compare of [sortKey(due), orderBy(due), reverseOrder(sortKey(due, due))]) {
      const queue = new Class(null, { compare });
      assert.throws(() => queue.push({}), /Selector 1 of \w+ returned undefined/);
      assert.throws(() => new Class([{}], { compare }), /Selector 1 of \w+ returned undefined/);
      queue.push({ due: 1 });
      assert.deepEqual([...queue.drain()], [{ due: 1 }]);
    }
  });

  it('refuses a second kind of key where the top compares with both', () => {
    const itself = (value) => value;
    const cases = [
      [nullsFirst(), null, 1, 'a'],
      [reverseOrder(nullsLast()), undefined, 'a', 1],
      [orderBy([itself, nullsFirst()]), null, 1, 1n],
      [undefined, [], [1], ['a']],
    ];
    for (const [compare, top, first, second] of cases) {
      const source = new Class(null, { compare });
      for (const value of [top, first, top]) source.push(value);
      const joined = new Class([top], { compare }).join(new Class([top, first], { compare }));
      for (const queue of [source.clone(), source.split(() => true), joined]) {
        assert.throws(() => queue.push(second), /different kinds/);
        assert.throws(
          () =>
            queue.update(
              queue.find((value) => value === top),
              second,
            ),
          /different kinds/,
        );
        assert.throws(() => queue.join(new Class([top, second], { compare })), JoinError);
        // Once the first kind has left, the second is welcome.
        queue.delete(queue.find((value) => value === first));
        queue.join(new Class([top, second], { compare })).push(second);
        assert.throws(() => queue.push(first), /different kinds/);
        check(queue);
        assert.deepEqual([...queue.drain()], [top, top, top, second, second]);
      }
    }
  });

  it('names the two values that do not compare', () => {
    assert.throws(() => new Class([5, 5n]), /5n and 5 are different kinds/);
  });

  it('is mended by deleteIf when tuples differ in kind further in', () => {
    const queue = new Class([[0, 0]]);
    assert.throws(() => {
      for (const key of [
        [1, 1],
        [1, 'a'],
        [2, 2],
      ])
        queue.push(key);
      for (const key of queue.clone().drain()) assert(key);
    }, /different kinds/);
    queue.deleteIf((key) => typeof key[1] === 'string');
    assert.deepEqual([...queue.drain()].slice(0, 2), [
      [0, 0],
      [1, 1],
    ]);
  });

  it('throws JoinError for two kinds of key under every built-in order', () => {
    const itself = (value) => value;
    const cases = [
      [nullsLast(), [1, null], ['a', null]],
      [nullsFirst(), [1], ['a']],
      [sortKey(itself), [1, 2], ['a']],
      [orderBy(itself), [1, 2], ['a']],
      [undefined, [[1]], [['a']]],
      [undefined, [[1, 1]], [[1, 'a']]],
    ];
    for (const [compare, ...contents] of cases) {
      const queues = contents.map((values) => new Class(values, { compare }));
      assert.throws(() => queues[0].join(queues[1]), JoinError);
      assert.deepEqual(
        queues.map((queue) => [...queue.drain()]),
        contents,
      );
    }
  });
}
