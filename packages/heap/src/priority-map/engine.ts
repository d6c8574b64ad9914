/*
 * A `HeapArray` of entries, and an index from each key to its entry. An entry knows its slot, so
 * moving it never touches the index.
 *
 * The index and the comparator may both throw. A write therefore changes the index first, which it
 * can undo without comparing priorities.
 */
import { checkFunction, checkOptions, describe } from '@pbds/core-policies/authoring';
import { HeapArray, type Layout } from '../array/heap-array.js';
import { kernelTree } from '../array/kernel.js';
import type { KeyIndex, PriorityMapOptions, PriorityMapPolicies } from '../policies/options.js';
import type { HeapTree } from '../shared/heap-tree.js';
import { EngineBase } from '../shared/engine-base.js';
import { HeapOrder } from '../shared/order.js';
import { DefaultIndex } from './default-index.js';

export interface Entry<K, P> {
  readonly key: K;
  /** The priority. */
  value: P;
  slot: number;
}

export function toPair<K, P>({ key, value }: Entry<K, P>): [K, P] {
  return [key, value];
}

class EntryLayout<K, P> implements Layout<Entry<K, P>, P> {
  constructor(private readonly order: HeapOrder<P>) {}

  valueIn(entry: Entry<K, P>): P {
    return entry.value;
  }

  less(a: Entry<K, P>, b: Entry<K, P>): boolean {
    return this.order.less(a.value, b.value);
  }
}

/** The default of the `index` option. A `DefaultIndex` stands in for the `Map` that it makes. */
const newMap = (): Map<unknown, unknown> => new Map();

export class PriorityMapEngine<K, P> extends EngineBase {
  readonly policies: Readonly<PriorityMapPolicies<K, P>>;
  private readonly order: HeapOrder<P>;
  private index: KeyIndex<K>;
  private array: HeapArray<Entry<K, P>, P>;

  constructor(options: PriorityMapOptions<K, P> | undefined) {
    super();
    const { compare, index = newMap } = checkOptions(options, ['compare', 'index']);
    checkFunction(index, 'The index option');
    this.order = new HeapOrder({ compare });
    this.policies = Object.freeze({ compare: this.order.compare, index });
    this.index = this.createIndex();
    this.array = this.createArray();
  }

  get size(): number {
    return this.array.kernel.size;
  }

  /** The entry of the smallest priority. */
  get top(): Entry<K, P> | undefined {
    return this.size === 0 ? undefined : this.array.kernel.items[0];
  }

  /** A new array of the entries, in the order of their slots. */
  entries(): Entry<K, P>[] {
    return this.array.toArray();
  }

  find(key: K): Entry<K, P> | undefined {
    return this.index.get(key) as Entry<K, P> | undefined;
  }

  set(key: K, priority: P): void {
    this.checkWritable();
    if (priority !== priority) throw new TypeError('A priority cannot be NaN.');
    const entry = this.find(key);
    // As in `Map`, a key of -0 is stored as 0.
    if (entry === undefined)
      this.add({ key: key === 0 ? (0 as K) : key, value: priority, slot: 0 });
    else this.move(entry, priority);
    this.version++;
  }

  /** Removes an entry. The caller has checked the lock. */
  remove(entry: Entry<K, P>): void {
    const { array, index } = this;
    const { key, slot } = entry;
    index.delete(key);
    try {
      const target = array.kernel.remove(slot);
      if (slot < this.size) this.renumber(slot, target);
      this.version++;
    } catch (error) {
      index.set(key, entry);
      throw error;
    }
  }

  /** Makes copies of `entries`, whose keys differ, the whole content. It is all or nothing. */
  rebuild(entries: Entry<K, P>[]): void {
    const index = this.createIndex();
    const array = this.createArray(entries.map(({ key, value }) => ({ key, value, slot: 0 })));
    array.kernel.items.forEach((entry, slot) => {
      entry.slot = slot;
      index.set(entry.key, entry);
    });
    this.index = index;
    this.array = array;
    this.version++;
  }

  tree(): HeapTree<number, [K, P]> {
    return kernelTree(this.array.kernel, toPair);
  }

  private add(entry: Entry<K, P>): void {
    const { array, index } = this;
    index.set(entry.key, entry);
    try {
      this.renumber(array.add(entry, entry.value), this.size - 1);
    } catch (error) {
      index.delete(entry.key);
      throw error;
    }
  }

  private move(entry: Entry<K, P>, priority: P): void {
    const previous = entry.value;
    entry.value = priority;
    try {
      this.renumber(entry.slot, this.array.replace(entry.slot, entry, priority));
    } catch (error) {
      entry.value = previous;
      throw error;
    }
  }

  /** Tells the entries on the path between two slots where they now are. */
  private renumber(one: number, other: number): void {
    const { kernel } = this.array;
    const highest = Math.min(one, other);
    for (let slot = Math.max(one, other); slot >= highest; slot = kernel.parentOf(slot)) {
      kernel.items[slot].slot = slot;
    }
  }

  private createIndex(): KeyIndex<K> {
    const { index: create } = this.policies;
    if (create === newMap) return new DefaultIndex();
    const index = create();
    const isMap = [index?.get, index?.set, index?.delete].every(
      (each) => typeof each === 'function',
    );
    if (!isMap || index.size !== 0 || index === this.index) {
      const found = isMap ? 'one that is in use' : describe(index);
      throw new TypeError(`The index option must return a new, empty map, not ${found}.`);
    }
    return index;
  }

  private createArray(entries?: Entry<K, P>[]): HeapArray<Entry<K, P>, P> {
    return new HeapArray(this.order, new EntryLayout(this.order), entries);
  }
}
