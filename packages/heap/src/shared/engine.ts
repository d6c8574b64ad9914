import type { HeapHandle, PriorityQueue } from '@pbds/core-policies';
import type { HeapTree } from './heap-tree.js';
import { EngineBase } from './engine-base.js';
import type { HeapOrder } from './order.js';

export type Test<T> = (value: T) => unknown;

export type Updatable<T> = Pick<PriorityQueue<T>, 'update'>;

/**
 * The structure under one of the five general heaps. `AbstractHeap` documents the operations, and
 * checks tests and the partner of a join before they get here.
 */
export abstract class HeapEngine<T> extends EngineBase {
  constructor(readonly order: HeapOrder<T>) {
    super();
  }

  abstract readonly size: number;
  abstract push(value: T): HeapHandle<T>;
  abstract peek(): T | undefined;
  abstract pop(): T | undefined;
  abstract update(handle: HeapHandle<T>, value: T): void;
  /** Refuses a worse value. Otherwise it updates, by a shortcut of its own or through `heap`. */
  abstract promote(handle: HeapHandle<T>, value: T, heap: Updatable<T>): void;
  abstract delete(handle: HeapHandle<T>): void;
  abstract find(test: Test<T>): HeapHandle<T> | undefined;
  abstract deleteIf(test: Test<T>): number;
  abstract split(test: Test<T>): HeapEngine<T>;
  /** Takes the values of an engine that is not empty. */
  abstract join(other: this): void;
  abstract clear(): void;
  abstract clone(): HeapEngine<T>;
  /** The values; in a stable heap, in the order of their push. */
  abstract toArray(): T[];
  /** A function that gives another of the values on each of `size` calls. */
  abstract walk(): () => T;
  abstract tree(): HeapTree<unknown, T>;

  /** Runs a user's test on each record before a removal, with the heap locked. */
  protected partition<R>(records: R[], test: Test<R>): [passed: R[], kept: R[]] {
    const passed: R[] = [];
    const kept: R[] = [];
    this.checkWritable();
    this.whileLocked(() => {
      for (const record of records) (test(record) ? passed : kept).push(record);
    });
    return [passed, kept];
  }
}
