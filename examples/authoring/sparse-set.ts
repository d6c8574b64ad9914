/*
 * A structure of your own: a sparse set, which holds the whole numbers below a fixed capacity.
 * Every lookup, insert and removal is O(1), and iteration visits only the keys that are present.
 *
 * - The first `size` cells of `dense` are the keys, in no order.
 * - For each of those keys, `dense[sparse[key]] === key`. The other cells of both arrays may hold
 *   anything, which is why `clear` has nothing to wipe.
 */
import assert from 'node:assert/strict';
import type { ContainerIterator, Handle } from '@pbds/core-policies';
import {
  AbstractHandle,
  AbstractIterator,
  AbstractSet,
  checkFunction,
  checkIterable,
  checkOptions,
  checkWholeNumber,
  defineTraits,
  describe,
  likeSource,
  lockedError,
  project,
  Projection,
  staleIteratorError,
} from '@pbds/core-policies/authoring';

/** The data and the algorithm. */
class SparseEngine {
  readonly dense: Uint32Array;
  readonly sparse: Uint32Array;
  size = 0;
  /** Rises with every change, which ends the handles and iterators. */
  version = 0;
  /** Whether the test of `deleteIf` is running. */
  locked = false;

  constructor(readonly capacity: number) {
    this.dense = new Uint32Array(capacity);
    this.sparse = new Uint32Array(capacity);
  }

  admits(key: number): boolean {
    return Number.isInteger(key) && key >= 0 && key < this.capacity;
  }

  has(key: number): boolean {
    return this.admits(key) && this.sparse[key] < this.size && this.dense[this.sparse[key]] === key;
  }

  insert(key: number): boolean {
    this.checkUnlocked();
    if (!this.admits(key)) {
      const expected = `a whole number below ${this.capacity}`;
      throw new RangeError(`A key must be ${expected}, not ${describe(key)}.`);
    }
    if (this.has(key)) return false;
    this.place(key, this.size++);
    return true;
  }

  /** Fills the key's cell with the last key. */
  remove(key: number): boolean {
    this.checkUnlocked();
    if (!this.has(key)) return false;
    this.place(this.dense[--this.size], this.sparse[key]);
    return true;
  }

  clear(): void {
    this.checkUnlocked();
    this.size = 0;
    this.version++;
  }

  /** The keys that pass a user's test, which may read the set but not change it. */
  select(test: (key: number) => unknown): Uint32Array {
    this.checkUnlocked();
    this.locked = true;
    try {
      return this.dense.subarray(0, this.size).filter(test);
    } finally {
      this.locked = false;
    }
  }

  private place(key: number, index: number): void {
    this.dense[index] = key;
    this.sparse[key] = index;
    this.version++;
  }

  private checkUnlocked(): void {
    if (this.locked) throw lockedError();
  }
}

/** A handle that lasts until the next change, as the `basic` invalidation level promises. */
class SparseHandle extends AbstractHandle<number, number> {
  private readonly version: number;

  constructor(
    private readonly engine: SparseEngine,
    private readonly index: number,
  ) {
    super();
    this.version = engine.version;
  }

  get valid(): boolean {
    return this.version === this.engine.version;
  }

  get key(): number {
    this.check();
    return this.engine.dense[this.index];
  }

  get value(): number {
    return this.key;
  }
}

/** A removal moves a key, so an iterator refuses to go on after a change. */
class SparseIterator<T> extends AbstractIterator<T> {
  private readonly version: number;
  private index = 0;

  constructor(
    private readonly engine: SparseEngine,
    private readonly projection: Projection,
  ) {
    super();
    this.version = engine.version;
  }

  next(): IteratorResult<T, undefined> {
    const { engine } = this;
    if (this.version !== engine.version) throw staleIteratorError();
    if (this.index === engine.size) return { value: undefined, done: true };
    const key = engine.dense[this.index++];
    return { value: project(this.projection, key, key) as T, done: false };
  }
}

export interface SparseSetOptions {
  /** The keys lie below this. The default is 1,024. */
  readonly capacity?: number;
}

/** `AbstractSet` adds `values`, `forEach`, `toJSON`, printing and the seven set operations. */
export class SparseSet extends AbstractSet<number> {
  static readonly traits = defineTraits({
    tag: 'sparse-set',
    kinds: ['sparse-set', 'associative', 'container'],
    shape: 'set',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });

  readonly policies: Required<SparseSetOptions>;
  protected readonly engine: SparseEngine;

  constructor(keys?: Iterable<number> | null, options?: SparseSetOptions) {
    super();
    const { capacity = 1024 } = checkOptions(options, ['capacity']);
    checkWholeNumber(capacity, 'The capacity');
    this.policies = Object.freeze({ capacity });
    this.engine = new SparseEngine(capacity);
    for (const key of checkIterable(keys)) this.engine.insert(key);
  }

  get traits(): typeof SparseSet.traits {
    return SparseSet.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'SparseSet';
  }

  get size(): number {
    return this.engine.size;
  }

  protected get comparesLikeMap(): boolean {
    return true;
  }

  has(key: number): boolean {
    return this.engine.has(key);
  }

  find(key: number): Handle<number> | undefined {
    const { engine } = this;
    return engine.has(key) ? new SparseHandle(engine, engine.sparse[key]) : undefined;
  }

  add(key: number): this {
    this.engine.insert(key);
    return this;
  }

  insert(key: number): boolean {
    return this.engine.insert(key);
  }

  delete(key: number): boolean {
    return this.engine.remove(key);
  }

  /** Asks about every key before it removes any, so a test that throws loses nothing. */
  deleteIf(test: (value: number, key: number) => unknown): number {
    checkFunction(test, 'The test');
    const doomed = this.engine.select((key) => test(key, key));
    for (const key of doomed) this.engine.remove(key);
    return doomed.length;
  }

  clear(): void {
    this.engine.clear();
  }

  clone(): this {
    return likeSource(this, this.derive(this));
  }

  keys(): ContainerIterator<number> {
    return new SparseIterator<number>(this.engine, Projection.keys)[Symbol.iterator]();
  }

  entries(): ContainerIterator<[number, number]> {
    return new SparseIterator<[number, number]>(this.engine, Projection.entries)[Symbol.iterator]();
  }

  protected derive(keys: Iterable<number>): this {
    return new SparseSet(keys, this.policies) as this;
  }
}

const visited = new SparseSet([3, 5, 8], { capacity: 10 });
visited.delete(3);
assert.deepEqual(visited.toJSON(), [8, 5]);
assert.deepEqual([...visited.intersection(new Set([5, 6]))], [5]);
assert.throws(() => visited.add(10), /below 10, not 10/);
