import assert from 'node:assert/strict';
import { Faults, InjectedFault } from '../faults.js';
import { Dice } from '../steps.js';

/** A queue, and the plain list of `{ value, time, handle }` that it must agree with. */
class Model {
  /** Counts structural changes, for handles that last only until the next. */
  changes = 0;

  constructor(queue, entries = []) {
    this.queue = queue;
    this.entries = entries;
  }
}

/**
 * One sequence of commands, run on two queues and their models. A command calls the queue first and
 * changes the model afterwards, so the comparison after a fault proves that nothing was lost.
 */
export class QueueTrial extends Dice {
  faults = new Faults();
  /** The entries that left lately, whose handles must have ended. */
  removed = [];
  clock = 0;

  /** `breadth` is the number of priorities in play, and `burst` the most values in one command. */
  constructor(subject, { domain, stable, breadth, burst, wrap = (queue) => queue }) {
    super();
    Object.assign(this, { subject, domain, stable, breadth, burst, wrap });
    this.lasting = subject.Class.traits.invalidation !== 'basic';
    this.options = { compare: domain.compare(this.faults.guard), stable };
    this.main = this.modelOf(new subject.Class(null, this.options));
    this.spare = this.modelOf(new subject.Class([], this.options));
  }

  get queue() {
    return this.main.queue;
  }

  modelOf(queue, entries) {
    assert.equal(Object.getPrototypeOf(queue), this.subject.Class.prototype);
    return new Model(this.wrap(queue), entries);
  }

  newValue(priority = this.roll(this.breadth)) {
    return this.domain.make(priority, ++this.clock);
  }

  someEntry({ entries } = this.main) {
    return this.oneOf(entries);
  }

  /** A test that may throw, and the entries that pass it. */
  someTest() {
    const share = this.roll(5);
    const passing = this.main.entries.filter(() => this.roll(4) < share);
    const values = new Set(passing.map(({ value }) => value));
    return { passing, test: this.faults.guard((value) => values.has(value)) };
  }

  /** Runs `work` with faults armed. A fault must come out of it. */
  attempt(work) {
    const result = this.faults.during(work);
    assert(!this.faults.thrown, 'The queue swallowed the error of a callback.');
    return result;
  }

  call(method, ...args) {
    return this.attempt(() => this.queue[method](...args));
  }

  /** Notes a handle that is valid now. */
  hold(entry, handle, model = this.main) {
    Object.assign(entry, { handle, shown: entry.value, heldAt: model.changes, heldIn: model });
    return handle;
  }

  /** The entry's handle, found again if the traits have allowed it to lapse. */
  handleOf(entry, model = this.main) {
    if (entry.handle?.valid) return entry.handle;
    return this.hold(
      entry,
      model.queue.find((value) => value === entry.value),
      model,
    );
  }

  /** Takes entries out of the main model. */
  take(entries) {
    const taken = new Set(entries);
    this.main.entries = this.main.entries.filter((entry) => !taken.has(entry));
    if (taken.size > 0) this.main.changes++;
  }

  discard(entries) {
    this.take(entries);
    this.removed = [...this.removed, ...entries.filter(({ handle }) => handle)].slice(-20);
  }

  /** Asserts that `value` may be on top, and gives its entry. */
  expectTop(value, { entries } = this.main) {
    if (entries.length === 0) return assert.equal(value, undefined);
    const top = entries.find((entry) => entry.value === value);
    assert(top, 'The top is not one of the values.');
    for (const entry of entries) {
      const order = this.domain.order(entry.value, value);
      if (order < 0) assert.fail('The top is not the smallest value.');
      if (order === 0 && this.stable && entry.time < top.time) assert.fail('A tie is out of turn.');
    }
    return top;
  }

  /** Runs one command, in which guarded call number `faultAt` throws, and checks everything. */
  step(command, seed, faultAt) {
    this.randomState = seed;
    this.faults.countdown = faultAt;
    try {
      command(this);
    } catch (error) {
      if (!(error instanceof InjectedFault)) throw error;
    }
    this.verify(this.main);
    this.verify(this.spare);
    for (const { handle, shown } of this.removed) {
      assert.equal(handle.valid, false, 'A handle outlived its value.');
      assert.equal(handle.value, shown);
    }
  }

  verifyValues({ queue, entries }) {
    const values = [...queue];
    const distinct = new Set(values);
    assert.equal(queue.size, entries.length, 'size');
    assert.equal(values.length, entries.length, 'the number of values iterated');
    assert(
      entries.every(({ value }) => distinct.has(value)),
      'A value is missing.',
    );
  }

  verify(model) {
    this.verifyValues(model);
    this.subject.check(model.queue);
    this.expectTop(model.queue.peek(), model);
    for (const { handle, value, heldAt, heldIn } of model.entries) {
      const promised = handle && (this.lasting || (heldIn === model && heldAt === model.changes));
      if (promised && !handle.valid) assert.fail('A handle ended sooner than the traits promise.');
      if (handle?.valid && handle.value !== value) assert.fail('A handle shows the wrong value.');
    }
  }
}
