import type { ContainerIterator, SpecialTraits } from '@pbds/core-policies';
import {
  AbstractContainer,
  checkEntry,
  checkFunction,
  checkIterable,
  inspectContainer,
  likeSource,
  type Inspect,
} from '@pbds/core-policies/authoring';
import type { PriorityMapOptions, PriorityMapPolicies } from '../policies/options.js';
import { ENGINE } from '../shared/engine-key.js';
import { drain } from '../shared/step-iterator.js';
import { specialTraits } from '../shared/traits.js';
import { PriorityMapEngine, toPair } from './engine.js';

/**
 * A priority queue that is addressed by key. Each key is present once, and `set` moves it in either
 * direction, so there are no handles to keep. The smallest priority is on top, and ties pop in no
 * particular order. The costs below leave out one or two calls of the index, by default a `Map`.
 *
 * @example
 * const timers = new PriorityMap<string>();
 * timers.set('ping', 30).set('save', 60);
 * timers.set('save', 10); // Moves it.
 * timers.pop(); // ['save', 10]
 */
export class PriorityMap<K, P = number> extends AbstractContainer<[K, P], SpecialTraits> {
  static readonly traits = specialTraits('priority-map');

  /** @internal */
  readonly [ENGINE]: PriorityMapEngine<K, P>;

  /** Sets each of `entries` in turn. O(n log n) at worst; O(n) for the result of `toJSON()`. */
  constructor(entries?: Iterable<readonly [K, P]> | null, options?: PriorityMapOptions<K, P>) {
    super();
    const engine = (this[ENGINE] = new PriorityMapEngine(options));
    for (const entry of checkIterable(entries)) {
      checkEntry(entry);
      engine.set(entry[0], entry[1]);
    }
  }

  get traits(): typeof PriorityMap.traits {
    return PriorityMap.traits;
  }

  /** The options in force, read-only. */
  get policies(): Readonly<PriorityMapPolicies<K, P>> {
    return this[ENGINE].policies;
  }

  get [Symbol.toStringTag](): string {
    return 'PriorityMap';
  }

  /** The number of keys. O(1). */
  get size(): number {
    return this[ENGINE].size;
  }

  /**
   * Adds a key, or moves one that is present, in either direction. O(log n) amortised.
   *
   * @throws TypeError if `priority` is `NaN`, or if the order cannot place it.
   */
  set(key: K, priority: P): this {
    this[ENGINE].set(key, priority);
    return this;
  }

  /** The priority of `key`, if it is present. O(1). */
  get(key: K): P | undefined {
    return this[ENGINE].find(key)?.value;
  }

  /** Whether `key` is present. O(1). */
  has(key: K): boolean {
    return this[ENGINE].find(key) !== undefined;
  }

  /** Removes `key`, and tells whether it was present. O(log n) amortised. */
  delete(key: K): boolean {
    const engine = this[ENGINE];
    engine.checkWritable();
    const entry = engine.find(key);
    if (entry !== undefined) engine.remove(entry);
    return entry !== undefined;
  }

  /** The entry with the smallest priority, or `undefined` when empty. O(1). */
  peek(): [key: K, priority: P] | undefined {
    const { top } = this[ENGINE];
    return top && toPair(top);
  }

  /** Removes the top entry and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): [key: K, priority: P] | undefined {
    const engine = this[ENGINE];
    engine.checkWritable();
    const { top } = engine;
    if (top === undefined) return undefined;
    engine.remove(top);
    return toPair(top);
  }

  /** Pops the entries in order, one `pop` a step. The loop may `set`, and may stop early. */
  drain(): ContainerIterator<[key: K, priority: P]> {
    return drain(this);
  }

  /** Removes the entries that pass, and counts them. `test` must not change the map. O(n). */
  deleteIf(test: (priority: P, key: K) => unknown): number {
    checkFunction(test, 'The test');
    const engine = this[ENGINE];
    engine.checkWritable();
    const kept = engine.whileLocked(() =>
      engine.entries().filter(({ key, value }) => !test(value, key)),
    );
    const count = engine.size - kept.length;
    if (count > 0) engine.rebuild(kept);
    return count;
  }

  /** Removes everything and gives the memory back. O(1). */
  clear(): void {
    this[ENGINE].checkWritable();
    this[ENGINE].rebuild([]);
  }

  /** An independent map with the same entries and policies. O(n). */
  clone(): this {
    const engine = new PriorityMapEngine<K, P>(this.policies);
    engine.rebuild(this[ENGINE].entries());
    return likeSource(this, { [ENGINE]: engine });
  }

  /** The `[key, priority]` pairs, from which the constructor rebuilds the map. O(n). */
  override toJSON(): [key: K, priority: P][] {
    return this[ENGINE].entries().map(toPair);
  }

  /** The keys as they are now, in no particular order. The loop may change the map. O(n). */
  keys(): ContainerIterator<K> {
    const keys = this[ENGINE].entries().map(({ key }) => key);
    return keys.values();
  }

  /** The priorities as they are now, in the order of `keys`. O(n). */
  values(): ContainerIterator<P> {
    const priorities = this[ENGINE].entries().map(({ value }) => value);
    return priorities.values();
  }

  /** The `[key, priority]` pairs as they are now, in the order of `keys`. O(n). */
  entries(): ContainerIterator<[key: K, priority: P]> {
    return this[ENGINE].entries().map(toPair).values();
  }

  /** The same as `entries`. */
  [Symbol.iterator](): ContainerIterator<[key: K, priority: P]> {
    return this.entries();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: object,
    inspect?: Inspect,
  ): string {
    return inspectContainer(this, 'map', depth, options, inspect);
  }
}
