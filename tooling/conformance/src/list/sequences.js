/* Random commands on two lists and on arrays, while summaries, tests and iterables throw. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { it } from 'vitest';
import { Faults, InjectedFault } from '../faults.js';
import { SEED } from '../key-pool.js';
import { Dice, sequencesOf } from '../steps.js';

const spell = (values) => values.map((value) => `${value},`).join('');

/**
 * A command calls the list first and changes the model afterwards. An injected fault thus leaves
 * the model as it was, and the comparison after the step proves "all or nothing".
 */
class ListTrial extends Dice {
  faults = new Faults();
  nextValue = 0;

  constructor({ Class, check, size }, wrap) {
    super();
    Object.assign(this, { check, size, wrap });
    const { guard } = this.faults;
    // It does not commute, so it shows values that are combined in the wrong order.
    const summary = {
      identity: '',
      of: guard((value, key) => (assert.equal(key, undefined), `${value},`)),
      combine: guard((left, right) => left + right),
    };
    this.model = this.freshValues(size);
    this.list = wrap(new Class(this.model, { summary }));
    this.spare = { list: new Class(null, { summary }), model: [] };
  }

  freshValues(count = this.oneOf([0, 1, 3, 30, this.size >> 1])) {
    return Array.from({ length: count }, () =>
      ++this.nextValue % 50 ? this.nextValue : undefined,
    );
  }

  /** An iterable that may throw before any of its values, or after the last. */
  *failing(values) {
    const pass = this.faults.guard((value) => value);
    for (const value of values) yield pass(value);
    pass();
  }

  /** Values to insert, as `[iterable, array]`: fresh ones, the spare list, or the list itself. */
  someSource() {
    const roll = this.model.length + this.spare.model.length > 3 * this.size ? 2 : this.roll(4);
    if (roll === 0) return [this.list, this.model];
    if (roll === 1) return [this.spare.list, this.spare.model];
    const values = this.freshValues();
    return [this.failing(values), values];
  }

  /** A `start` or an `end`, which may be negative or out of bounds. */
  someEdge() {
    return this.roll(2 * this.model.length + 7) - this.model.length - 3;
  }

  keep(list, model) {
    assert.deepEqual(list.policies, this.list.policies);
    this.spare = { list, model };
  }

  step(command, seed, faultAt) {
    this.randomState = seed;
    this.faults.countdown = faultAt;
    try {
      this.faults.during(() => command(this));
      assert(!this.faults.thrown, 'The error of a callback was swallowed.');
    } catch (error) {
      if (!(error instanceof InjectedFault)) throw error;
    }
    for (const { list, model } of [this, this.spare]) {
      this.check(list);
      assert.deepEqual([list.size, list.length, [...list]], [model.length, model.length, model]);
    }
  }
}

const likeArray = (method, argumentsOf) => (trial) => {
  const args = argumentsOf(trial);
  assert.equal(trial.list[method](...args), trial.model[method](...args));
};

function editOne(trial) {
  const { list, model } = trial;
  const [value] = trial.freshValues(1);
  const index = trial.roll(model.length);
  const choice = model.length === 0 ? 0 : trial.roll(3);
  if (choice === 0) {
    assert.equal(list.insertAt(index, value), list);
    model.splice(index, 0, value);
  } else if (choice === 1) {
    assert.equal(list.set(index, value), list);
    model[index] = value;
  } else {
    assert.equal(list.popAt(index - model.length), model.splice(index, 1)[0]);
  }
}

function insertAll(trial) {
  const [source, values] = trial.someSource();
  const index = trial.roll(trial.model.length + 1);
  assert.equal(trial.list.insertAll(index, source), trial.list);
  trial.model.splice(index, 0, ...values);
}

function splice(trial) {
  const args = [trial.someEdge(), trial.oneOf([0, 2, 40, trial.size]), ...trial.freshValues()];
  trial.keep(trial.list.splice(...args), trial.model.splice(...args));
}

function slice(trial) {
  const span = [trial.someEdge(), trial.someEdge()];
  trial.keep(trial.list.slice(...span), trial.model.slice(...span));
}

function concat(trial) {
  const [[first, firstValues], [second, secondValues]] = [trial.someSource(), trial.someSource()];
  trial.keep(trial.list.concat(first, second), trial.model.concat(firstValues, secondValues));
}

function swap(trial) {
  const { list, model, spare } = trial;
  Object.assign(trial, {
    list: trial.wrap(spare.list),
    model: spare.model,
    spare: { list, model },
  });
}

function deleteIf(trial) {
  const modulus = trial.oneOf([2, 7, 100]);
  const passes = (_value, index) => index % modulus === 0;
  assert.equal(trial.list.deleteIf(trial.faults.guard(passes)), trial.model.filter(passes).length);
  trial.model = trial.model.filter((value, index) => !passes(value, index));
}

function summarize(trial) {
  const span = trial.roll(3) ? [trial.someEdge(), trial.someEdge()] : [];
  assert.equal(trial.list.summarize(...span), spell(trial.model.slice(...span)));
}

function seek(trial) {
  const index = trial.roll(trial.model.length + 1);
  const { length } = spell(trial.model.slice(0, index));
  const found = trial.list.seek(trial.faults.guard((text) => text.length > length));
  assert.equal(found, index < trial.model.length ? index : -1);
}

function iterateWhileChanging(trial) {
  const [ours, theirs] = [trial.list.values(), trial.model.values()];
  for (let done = false; !done;) {
    const expected = theirs.next();
    assert.deepEqual(ours.next(), expected);
    if (trial.roll(40) === 0) editOne(trial);
    ({ done } = expected);
  }
}

/** Each command is `[weight, run]`. */
const COMMANDS = {
  at: [2, likeArray('at', (trial) => [trial.someEdge()])],
  push: [2, likeArray('push', (trial) => trial.freshValues())],
  unshift: [2, likeArray('unshift', (trial) => trial.freshValues())],
  pop: [2, likeArray('pop', () => [])],
  shift: [2, likeArray('shift', () => [])],
  editOne: [10, editOne],
  insertAll: [6, insertAll],
  splice: [5, splice],
  slice: [2, slice],
  concat: [3, concat],
  clone: [2, (trial) => trial.keep(trial.list.clone(), trial.model.slice())],
  swap: [3, swap],
  deleteIf: [2, deleteIf],
  summarize: [14, summarize],
  seek: [6, seek],
  iterateWhileChanging: [1, iterateWhileChanging],
};

/** Which guarded call of a step throws. */
const FAULT_AT = fc.oneof(fc.constant(-1), fc.constant(-1), fc.nat(5), fc.nat(200));

export function testListSequences(subject) {
  it.each([
    ['', 12, (list) => list],
    [', under a Proxy', 2, (list) => new Proxy(list, {})],
  ])('agrees with an array while callbacks and iterables throw%s', (_, numRuns, wrap) => {
    let faultCount = 0;
    const property = fc.property(sequencesOf(COMMANDS, FAULT_AT, 160), (steps) => {
      const trial = new ListTrial(subject, wrap);
      for (const [name, seed, faultAt] of steps) {
        trial.step(COMMANDS[name][1], seed, faultAt);
        if (trial.faults.thrown) faultCount++;
      }
    });
    fc.assert(property, { seed: SEED, numRuns });
    assert(faultCount > 0, 'No fault was injected.');
  });
}
