/*
 * The queues that take a priority beside each item, and give no handles. The model is a `Map` from
 * item to priority, and the items are small whole numbers, which all of them accept.
 */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { ContainerError } from '@pbds/core-policies';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { Faults, InjectedFault } from '../faults.js';
import { SEED } from '../key-pool.js';
import { testPublishedTraits } from '../published-traits.js';
import { Dice, sequencesOf } from '../steps.js';
import { freezeDeeply } from '../freeze.js';
import { testCommonCombinations } from './combinations.js';
import { testSubclass } from './isolation.js';
import { faultAt } from './sequences.js';

/** The two spellings of the common operations: that of a map, and that of a heap. */
const MAP = {
  put: (queue, item, priority) => queue.set(item, priority),
  priorityOf: (queue, item) => queue.get(item),
  top: (queue) => queue.peek(),
  shown: (entry) => entry,
  adapt: (test) => (priority, item) => test(item, priority),
  printed: '{ 3 => 0.5 }',
};
const HEAP = {
  put: (queue, item, priority) => queue.push(item, priority),
  priorityOf: (queue, item) => queue.priorityOf(item),
  top: (queue) => (queue.size > 0 ? [queue.peek(), queue.peekPriority()] : undefined),
  shown: (entry) => entry?.[0],
  adapt: (test) => test,
  printed: '[ [ 3, 0.5 ] ]',
};

/** A queue and its model. A command changes the model last, so a fault must change nothing. */
class Trial extends Dice {
  faults = new Faults();
  model = new Map();
  serial = 0;

  constructor(subject, breadth, wrap) {
    super();
    Object.assign(this, subject, { breadth, wrap, options: subject.options(this.faults.guard) });
    this.queue = wrap(new this.Class(null, this.options));
  }

  attempt(work) {
    const result = this.faults.during(() => work(this.queue));
    assert(!this.faults.thrown, 'The queue swallowed the error of a callback.');
    return result;
  }

  /** A queue that is addressed by item gets the same few again, and any other only new ones. */
  someItem() {
    return this.queue.has ? this.roll(this.breadth) : this.serial++;
  }

  somePriority() {
    if (this.roll(12) === 0) return this.oneOf([Infinity, -Infinity, -0, 5e-324]);
    return this.roll(this.breadth) / 4 - 2;
  }

  /** Runs an operation that must remove the top and return it. */
  takeTop(take) {
    const top = this.dialect.top(this.queue);
    assert.deepEqual(this.attempt(take), this.dialect.shown(top));
    this.model.delete(top?.[0]);
  }

  verify() {
    const { queue, model, dialect } = this;
    this.check(queue);
    const entries = queue.toJSON();
    assert.deepEqual([queue.size, entries.length], [model.size, model.size]);
    assert.deepEqual(new Map(entries), model);
    assert.deepEqual([...queue], entries.map(dialect.shown));
    const top = dialect.top(queue);
    if (model.size === 0) return assert.equal(queue.peek(), undefined);
    assert.equal(top[1], model.get(top[0]));
    assert(top[1] === Math.min(...model.values()), 'The top is not the smallest.');
  }
}

function put(trial) {
  const [item, priority] = [trial.someItem(), trial.somePriority()];
  trial.attempt((queue) => trial.dialect.put(queue, item, priority));
  trial.model.set(item, priority);
}

function pop(trial) {
  trial.takeTop((queue) => queue.pop());
}

function remove(trial) {
  if (!trial.queue.has) return;
  const { model, dialect } = trial;
  const item = trial.someItem();
  const answers = trial.attempt((queue) => [
    queue.has(item),
    dialect.priorityOf(queue, item),
    queue.delete(item),
  ]);
  assert.deepEqual(answers, [model.has(item), model.get(item), model.delete(item)]);
}

function replaceTop(trial) {
  if (!trial.queue.replaceTop) return;
  const [item, priority] = [trial.someItem(), trial.somePriority()];
  trial.takeTop((queue) => queue.replaceTop(item, priority));
  trial.model.set(item, priority);
}

function deleteIf(trial) {
  const { model, faults, dialect } = trial;
  const share = trial.roll(5);
  const doomed = new Set([...model.keys()].filter(() => trial.roll(4) < share));
  const test = faults.guard((item, priority) => model.get(item) === priority && doomed.has(item));
  assert.equal(
    trial.attempt((queue) => queue.deleteIf(dialect.adapt(test))),
    doomed.size,
  );
  for (const item of doomed) model.delete(item);
}

/** Goes on with a copy, and spoils the original. */
const copyBy = (copy) => (trial) => {
  const original = trial.queue;
  trial.queue = trial.wrap(trial.attempt((queue) => copy(queue, trial)));
  original.pop();
  original.clear();
  assert.equal(original.size, 0);
};

const repeat = (command) => (trial) => {
  for (let left = trial.roll(trial.breadth / 2); left > 0; left--) command(trial);
};

const commands = {
  put: [8, put],
  putMany: [6, repeat(put)],
  pop: [5, pop],
  drain: [2, repeat((trial) => trial.takeTop((queue) => queue.drain().next().value))],
  delete: [5, remove],
  replaceTop: [4, replaceTop],
  deleteIf: [1, deleteIf],
  clone: [1, copyBy((queue) => queue.clone())],
  rebuild: [1, copyBy((queue, { Class }) => new Class(queue.toJSON(), queue.policies))],
};

/** Runs random sequences against the model, and gives how many faults they met. */
function runSequences(subject, numRuns, breadth, wrap = (queue) => queue) {
  let faults = 0;
  const property = fc.property(sequencesOf(commands, faultAt, 150), (steps) => {
    const trial = new Trial(subject, breadth, wrap);
    for (const [name, seed, countdown] of steps) {
      trial.randomState = seed;
      trial.faults.countdown = countdown;
      try {
        commands[name][1](trial);
      } catch (error) {
        if (!(error instanceof InjectedFault)) throw error;
        faults++;
      }
      trial.verify();
    }
  });
  fc.assert(property, { seed: SEED + breadth, numRuns, includeErrorInReport: true });
  return faults;
}

function testScenarios({ Class, options, check, dialect }) {
  const { put, shown } = dialect;
  const entries = [
    [2, 20],
    [0, 5],
    [1, 10],
  ];
  const sorted = entries.toSorted((a, b) => a[1] - b[1]);
  const create = (initial = entries) =>
    new Class(
      initial,
      options((callback) => callback),
    );
  const contents = (queue) => (check(queue), queue.toJSON().sort((a, b) => a[1] - b[1]));
  const changes = {
    put: (queue) => put(queue, 1, 0),
    pop: (queue) => queue.pop(),
    deleteIf: (queue) => queue.deleteIf(() => true),
    clear: (queue) => queue.clear(),
    ...(Class.prototype.delete && { delete: (queue) => queue.delete(1) }),
    ...(Class.prototype.replaceTop && { replaceTop: (queue) => queue.replaceTop(7, 7) }),
  };

  it('refuses bad arguments by name, and loses nothing', () => {
    const queue = create();
    for (const item of [1, 9]) assert.throws(() => put(queue, item, NaN), /NaN/);
    assert.throws(() => create([[0, NaN]]), /NaN/);
    assert.throws(() => queue.deleteIf(1), /must be a function/);
    assert.throws(() => new Class(null, { stable: true }), /"stable"/);
    assert.deepEqual(contents(queue), sorted);
    assert(Object.isFrozen(queue.policies));
  });

  it('cannot be changed from the test of deleteIf', () => {
    for (const [name, change] of Object.entries(changes)) {
      const queue = create();
      assert.throws(() => queue.deleteIf(() => change(queue)), ContainerError, name);
      assert.deepEqual(contents(queue), sorted);
      change(queue);
    }
  });

  it('can be read when deeply frozen, and is unchanged by a write that throws', () => {
    const queue = freezeDeeply(create());
    for (const change of Object.values(changes)) assert.throws(() => change(queue), TypeError);
    assert.deepEqual(contents(queue), sorted);
    assert.deepEqual([queue.peek(), [...queue].length], [shown(sorted[0]), 3]);
    assert.deepEqual([...queue.clone().drain()], sorted.map(shown));
  });

  it('iterates over what it held when the loop began', () => {
    const queue = create();
    const seen = [];
    for (const each of queue) put(queue, 10 + seen.push(each), -1);
    assert.deepEqual(seen.sort(), sorted.map(shown));
    assert.equal(queue.size, 6);
  });

  it('drains lazily, and sees what the loop adds', () => {
    const queue = create();
    const seen = [];
    for (const each of queue.drain()) {
      if (seen.push(each) === 1) put(queue, 7, 6);
      if (seen.length === 3) break;
    }
    assert.deepEqual(seen, [sorted[0], [7, 6], sorted[1]].map(shown));
    assert.equal(queue.size, 1);
  });

  it('prints its items with their priorities', () => {
    const queue = create([[3, 0.5]]);
    assert.equal(inspect(queue), `${Class.name}(1) ${dialect.printed}`);
    assert.equal(inspect([queue], { depth: 0 }), `[ [${Class.name}(1)] ]`);
    assert.match(queue[inspect.custom](2, {}), new RegExp(`${Class.name}\\(1\\)`));
    assert.equal(JSON.stringify(queue), '[[3,0.5]]');
    assert.equal(String(queue), `[object ${Class.name}]`);
  });

  testSubclass(Class, entries);
  testCommonCombinations(Class, entries);
}

/**
 * Declares the tests of a queue with priorities beside its items. `options(guard)` must order
 * numbers ascending; a callback wrapped in `guard` throws at random. `check` runs after every step.
 */
export function describeSpecialQueueConformance(title, { Class, options = () => ({}), check }) {
  const subject = { Class, options, check, dialect: Class.prototype.set ? MAP : HEAP };
  describe(title, () => {
    testPublishedTraits(Class);
    testScenarios(subject);

    it('agrees with the model, also after faults', () => {
      const faults = runSequences(subject, 30, 12) + runSequences(subject, 6, 500);
      assert(faults > 0, 'No fault was injected.');
    });

    it('agrees with the model under a Proxy', () => {
      runSequences(subject, 3, 40, (queue) => new Proxy(queue, {}));
    });
  });
}
