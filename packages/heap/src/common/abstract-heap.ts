import {
  JoinError,
  type ContainerIterator,
  type HeapHandle,
  type PriorityQueue,
} from '@pbds/core-policies';
import {
  AbstractContainer,
  checkFunction,
  checkJoinable,
  kindOf,
  likeSource,
  lockedError,
  staleIteratorError,
} from '@pbds/core-policies/authoring';
import { HeapOrder } from '../policies/heap-order.js';
import type { HeapOptions, HeapPolicies } from '../policies/options.js';
import { StepIterator } from './step-iterator.js';

/** What the five general heaps share: options, the lock, and the rules of iteration. */
export abstract class AbstractHeap<T> extends AbstractContainer<T> implements PriorityQueue<T> {
  /** Counts structural changes. @internal */
  version = 0;
  /** @internal */
  protected readonly order: HeapOrder<T>;
  /** Whether a user's test is running. */
  private locked = false;
  private shownPolicies: Readonly<HeapPolicies<T>> | null = null;

  /** @internal */
  constructor(options: HeapOptions<T> | undefined) {
    super();
    this.order = new HeapOrder(options);
  }

  abstract push(value: T): HeapHandle<T>;
  abstract peek(): T | undefined;
  abstract pop(): T | undefined;
  abstract update(handle: HeapHandle<T>, value: T): void;
  abstract promote(handle: HeapHandle<T>, value: T): void;
  abstract delete(handle: HeapHandle<T>): void;
  abstract find(test: (value: T) => unknown): HeapHandle<T> | undefined;
  abstract deleteIf(test: (value: T) => unknown): number;
  abstract split(test: (value: T) => unknown): this;
  abstract join(other: this): this;

  /** The options in force, read-only. */
  get policies(): Readonly<HeapPolicies<T>> {
    const { compare, stable } = this.order;
    return (this.shownPolicies ??= Object.freeze({ compare, stable }));
  }

  /** Pops the values in order, one `pop` a step. The loop may push, and may stop early. */
  drain(): ContainerIterator<T> {
    return new StepIterator(
      () => this.size > 0,
      () => this.pop() as T,
    )[Symbol.iterator]();
  }

  /** Yields `take(0)`, `take(1)`… for each value, unless the heap changes. @internal */
  protected iterate(take: (index: number) => T): ContainerIterator<T> {
    const { version } = this;
    let index = 0;
    const hasMore = (): boolean => {
      if (this.version !== version) throw staleIteratorError();
      return index < this.size;
    };
    return new StepIterator(hasMore, () => take(index++))[Symbol.iterator]();
  }

  /** An empty heap of the same class and policies. @internal */
  protected spawn(): this {
    // A user's subclass may take other arguments. The built-in class is the first to have traits.
    let Class = this.constructor as new (values: null, options: HeapOptions<T>) => object;
    while ('traits' in Object.getPrototypeOf(Class)) Class = Object.getPrototypeOf(Class);
    return likeSource(this, new Class(null, this.policies));
  }

  /** @internal */
  protected checkUnlocked(): void {
    if (this.locked) throw lockedError();
  }

  /** Runs a scan that calls a user's test, during which the heap refuses changes. @internal */
  protected scan<R>(test: unknown, run: () => R): R {
    checkFunction(test, 'The test');
    const { locked } = this;
    this.locked = true;
    try {
      return run();
    } finally {
      this.locked = locked;
    }
  }

  /** Throws unless the heaps may be joined, and tells whether any value has to move. @internal */
  protected admitJoin(other: this): boolean {
    checkJoinable(this, other);
    this.checkUnlocked();
    other.checkUnlocked();
    if (other.size === 0) return false;
    if (this.order.direction && this.size && kindOf(this.peek()) !== kindOf(other.peek())) {
      throw new JoinError('The heaps hold different kinds of value, which have no common order.');
    }
    return true;
  }
}
