import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { HandleWatch } from './handle-watch.js';
import { InjectedFault } from './faults.js';
import { Model } from './model.js';
import { Dice } from './steps.js';
import { assertSame } from './subject.js';

/**
 * One sequence of commands, run on a container and on its model.
 *
 * A command calls the container first and changes the model afterwards. An injected fault thus
 * leaves the model as it was, and the comparison after the step proves "all or nothing".
 */
export class Trial extends Dice {
  /** A second container: a clone, a split-off part, or the result of a set operation. */
  spare = undefined;
  calls = [];
  nextValue = 1;

  /** `breadth` is the number of keys in play; `wrap` is applied to every container. */
  constructor(subject, { breadth, summary, wrap = (container) => container }) {
    super();
    Object.assign(this, { subject, summary, wrap });
    this.pool = subject.pool;
    this.guard = subject.faults.guard;
    this.breadth = Math.min(breadth, this.pool.keys.length);
    this.options = summary ? { summary } : {};
    this.handles = new HandleWatch(subject);
    this.model = this.modelOf(subject.create(null, this.options));
  }

  get container() {
    return this.model.container;
  }

  modelOf(container, entries = []) {
    assert.equal(container.traits, this.subject.traits);
    const model = new Model(this.wrap(container));
    for (const entry of entries) model.add(entry);
    return model;
  }

  /** As `modelOf`, for a container that must have the present one's class and policies. */
  modelOfDerived(container, entries) {
    assert.notEqual(container, this.container);
    assert.equal(Object.getPrototypeOf(container), Object.getPrototypeOf(this.container));
    assert.deepEqual(container.policies, this.container.policies);
    return this.modelOf(container, entries);
  }

  /** The id of the nth key in play. They are spread evenly over the pool. */
  idInPlay(index) {
    return Math.floor(((index % this.breadth) * this.pool.keys.length) / this.breadth);
  }

  /** An entry that could be inserted: a key or its twin, and a value never used before. */
  draft(id = this.someId()) {
    const key = (this.roll(2) ? this.pool.keys : this.pool.twins)[id];
    return { id, key, value: this.subject.isMap ? this.nextValue++ : key };
  }

  /** The id of a present key or of any key, with even odds. */
  someId() {
    const present = this.roll(2) ? this.oneOf(this.model.entries) : undefined;
    return present?.id ?? this.idInPlay(this.roll(this.breadth));
  }

  /** Many drafts: ascending, descending or scattered. */
  drafts() {
    const count = this.roll(this.breadth);
    const start = this.roll(this.breadth - count);
    const indexAt = this.oneOf([
      (i) => start + i,
      (i) => start + count - i,
      () => this.roll(this.breadth),
    ]);
    return Array.from({ length: count }, (_, i) => this.draft(this.idInPlay(indexAt(i))));
  }

  /** Calls a method of the container, with faults armed. */
  call(method, ...args) {
    return this.attempt(method, args, () => this.container[method](...args));
  }

  /** Runs `work` with faults armed. A fault must come out of it. */
  attempt(name, args, work) {
    const { faults } = this.subject;
    this.calls.push([name, args]);
    const result = faults.during(work);
    assert(!faults.thrown, `${name} swallowed the error of a callback`);
    return result;
  }

  /** Runs one command, in which guarded call number `faultAt` throws, and checks everything. */
  step(command, seed, faultAt) {
    this.randomState = seed;
    this.subject.faults.countdown = faultAt;
    try {
      command(this);
    } catch (error) {
      if (!(error instanceof InjectedFault)) throw error;
      this.calls.push(['a callback threw', []]);
      // A table may have grown before the write failed.
      if (this.subject.is('hash')) this.model.changes++;
    }
    this.verify(this.model);
    this.handles.verify();
  }

  /** Compares a container with its model, and runs the caller's invariant checker. */
  verify(model) {
    const { container, entries } = model;
    const inOrder = this.subject.iteration.endsWith('order');
    this.subject.check(container);
    assert.equal(container.size, entries.length, 'size');
    const seen = new Set();
    for (const [key, value] of container.entries()) {
      const entry = inOrder ? entries[seen.size] : model.byId.get(this.pool.idOf(key));
      if (!entry || seen.has(entry)) assert.fail(`${inspect(key)} is one key too many`);
      seen.add(entry);
      assertSame(key, entry.key, 'A key');
      assertSame(value, entry.value, 'A value');
    }
    assert.equal(seen.size, entries.length, 'the number of entries iterated');
  }

  /** Asserts that a handle points at an entry, or that both are absent, and keeps watching it. */
  expectHandle(handle, entry) {
    if (entry === undefined) return assert.equal(handle, undefined);
    assert(handle, 'A handle is missing.');
    this.handles.add(handle, entry);
  }

  /** Asserts that two lists of keys, values or pairs are the same. */
  expectItems(actual, expected) {
    assert.equal(actual.length, expected.length, 'the number of items');
    for (const [index, item] of actual.entries()) this.expectItem(item, expected[index]);
  }

  expectItem(actual, expected) {
    if (!Array.isArray(expected)) return assertSame(actual, expected, 'An item');
    assert(Array.isArray(actual), 'An item is not an array.');
    this.expectItems(actual, expected);
  }

  /** The last calls, for a failure's message. */
  history() {
    const show = (value) => inspect(value, { breakLength: Infinity, maxArrayLength: 8 });
    return this.calls
      .slice(-12)
      .map(([name, args]) => `  ${name}(${args.map(show).join(', ')})`)
      .join('\n');
  }
}
