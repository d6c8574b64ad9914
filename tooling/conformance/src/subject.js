import { inspect, isDeepStrictEqual } from 'node:util';
import assert from 'node:assert/strict';
import { Faults } from './faults.js';
import { KeyPool, sameValueZero } from './key-pool.js';
import { integers } from './keys.js';

const ANY_VALUES = [0, '', false, null, undefined, NaN, -0, {}];

/** Asserts that a key or value is the expected one. A structure may hold a copy of an object. */
export function assertSame(actual, expected, what) {
  if (sameValueZero(actual, expected) || isDeepStrictEqual(actual, expected)) return;
  assert.fail(`${what} is ${inspect(actual)}, not ${inspect(expected)}`);
}

/** One configuration of one class: the caller's description, with its defaults filled in. */
export class Subject {
  faults = new Faults();

  constructor({
    Class,
    expectedTraits,
    create = (items, options) => new Class(items, options),
    options = () => ({}),
    keys = integers,
    keyCount = 600,
    refusedKeys = [],
    values = ANY_VALUES,
    check = () => {},
    reshape,
    runs = 8,
  }) {
    Object.assign(this, { Class, construct: create, domain: keys, keyCount, refusedKeys });
    Object.assign(this, { values, check, reshape, runs, expectedTraits });
    this.options = options(this.faults.guard);
    this.traits = Class.traits;
    this.isMap = this.traits.shape === 'map';
    this.ordered = this.traits.orderPreserving;
    this.hasFindOrInsert = 'findOrInsert' in Class.prototype;
  }

  get pool() {
    return (this.sampledPool ??= new KeyPool(this.domain, this.keyCount));
  }

  is(kind) {
    return this.traits.kinds.includes(kind);
  }

  /** What a change does to an iteration that is under way. */
  get iteration() {
    if (this.ordered) return 'key-order';
    if (this.is('chained-hash')) return 'insertion-order';
    return this.is('list-update') ? 'snapshot' : 'fail-fast';
  }

  create(items = null, moreOptions = {}) {
    return this.construct(items, { ...this.options, ...moreOptions });
  }

  /** What iteration yields, and the constructor takes, for an entry. */
  itemOf({ key, value }) {
    return this.isMap ? [key, value] : key;
  }

  /** A container of the pool's keys `[from, to)`. In a map, each value is its key's id. */
  filled(from, to, moreOptions) {
    const keys = this.pool.keys.slice(from, to);
    const items = keys.map((key, index) => this.itemOf({ key, value: from + index }));
    return this.create(items, moreOptions);
  }

  /** `set` or `add`. */
  put(container, key, value = 0) {
    return this.isMap ? container.set(key, value) : container.add(key);
  }

  /** Asserts that `work` throws `expected`, and leaves the containers as they were. */
  assertRefused(work, expected, ...containers) {
    const contents = () =>
      containers.map((container) => ({
        size: container.size,
        entries: new Map(container.entries()),
      }));
    const before = contents();
    assert.throws(work, expected, `${work} was not refused`);
    assert.deepEqual(contents(), before);
    for (const container of containers) this.check(container);
  }
}
