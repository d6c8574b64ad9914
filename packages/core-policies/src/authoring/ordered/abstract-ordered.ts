import type { ContainerIterator } from '../../contracts/containers.js';
import type { Cursor } from '../../contracts/handles.js';
import type { KeyRange, NodeView, OrderedContainer } from '../../contracts/ordered.js';
import { JoinError } from '../../errors/join-error.js';
import { AbstractAssociative } from '../abstract-associative.js';
import { Projection } from '../abstract-iterator.js';
import { asJoinError, checkJoinable } from '../check-joinable.js';
import { checkFunction, checkIterable, readIndex } from '../checks.js';
import { checkUnfrozen } from '../faults.js';
import { likeSource } from '../like-source.js';
import { EQUALITY } from '../set-hooks.js';
import type { OrderedEngine } from './engine.js';
import { SearchIterator } from './summary-search.js';

/** Whether one engine's keys are all below another's, or all above. Throws `JoinError` if neither. */
function liesBelow<K, V, S>(one: OrderedEngine<K, V, S>, other: OrderedEngine<K, V, S>): boolean {
  const gap = (lower: typeof one, upper: typeof one): number =>
    other.compareKeys(lower.cursorAt(lower.size - 1)!.key, upper.cursorAt(0)!.key);
  try {
    const order = gap(other, one);
    if (order < 0) return false;
    if (order !== order) throw new JoinError('The containers hold different kinds of key.');
    if (gap(one, other) < 0) return true;
  } catch (error) {
    throw asJoinError(error);
  }
  throw new JoinError('The keys overlap. One container must lie wholly below the other.');
}

/**
 * The ordered interface, written once over an `OrderedEngine`. Iteration yields `T`, summaries are
 * `S`, cursors are `C` and ranges are `R`.
 *
 * A structure extends `AbstractOrderedMap` or `AbstractOrderedSet`.
 */
export abstract class AbstractOrdered<
  K,
  V,
  T,
  S,
  C extends Cursor<K>,
  View extends NodeView<S>,
  R extends KeyRange<unknown>,
>
  extends AbstractAssociative<K, V, T>
  implements OrderedContainer<K, V, T, S, C, R>
{
  protected constructor(
    protected readonly engine: OrderedEngine<K, V, S>,
    items: Iterable<unknown> | null | undefined,
  ) {
    super();
    if (items != null) engine.load(checkIterable(items));
  }

  /** A new container of this structure and policies. */
  protected abstract derive(items: Iterable<T> | null): this;

  protected get comparesLikeMap(): boolean {
    return this.engine.comparesLikeMap;
  }

  protected get [EQUALITY](): unknown {
    return this.engine.equality;
  }

  get size(): number {
    return this.engine.size;
  }

  find(key: K): C | undefined {
    return this.engine.find(key) as C | undefined;
  }

  first(): C | undefined {
    return this.at(0);
  }

  last(): C | undefined {
    return this.at(-1);
  }

  at(index: number): C | undefined {
    return this.engine.cursorAt(readIndex(index, this.engine.size)) as C | undefined;
  }

  floor(key: K): C | undefined {
    return this.engine.nearest(key, true, true) as C | undefined;
  }

  ceiling(key: K): C | undefined {
    return this.engine.nearest(key, false, true) as C | undefined;
  }

  lower(key: K): C | undefined {
    return this.engine.nearest(key, true, false) as C | undefined;
  }

  higher(key: K): C | undefined {
    return this.engine.nearest(key, false, false) as C | undefined;
  }

  rank(key: K): number {
    return this.engine.rank(key, false);
  }

  count(range?: R): number {
    const [from, to] = this.engine.page(this.engine.readRange(range as KeyRange<K>));
    return to - from;
  }

  keys(range?: R): ContainerIterator<K> {
    return this.engine.iterate(this.engine.readRange(range as KeyRange<K>), Projection.keys);
  }

  values(range?: R): ContainerIterator<V> {
    return this.engine.iterate(this.engine.readRange(range as KeyRange<K>), Projection.values);
  }

  entries(range?: R): ContainerIterator<[K, V]> {
    return this.engine.iterate(this.engine.readRange(range as KeyRange<K>), Projection.entries);
  }

  override forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'The callback');
    this.engine.forEach(thisArg === undefined ? callback : callback.bind(thisArg), this);
  }

  popFirst(): T | undefined {
    return this.popAt(0);
  }

  popLast(): T | undefined {
    return this.popAt(this.engine.size - 1);
  }

  deleteAt(cursor: C): C | undefined {
    const engine = this.unlocked();
    const rank = engine.rankOf(cursor);
    engine.removeAt(rank);
    return engine.cursorAt(rank) as C | undefined;
  }

  deleteRange(range: R): number {
    const { engine } = this;
    const [from, to] = engine.spanToDelete(range);
    engine.removeSpan(from, to, () => this.derive(null).engine);
    return to - from;
  }

  deleteIf(test: (value: V, key: K) => unknown): number {
    checkFunction(test, 'The test');
    const engine = this.unlocked();
    const flags = new Uint8Array(engine.size);
    let count = 0;
    engine.whileLocked(() => {
      let rank = 0;
      for (const [key, value] of this.entries()) {
        count += flags[rank++] = test(value, key) ? 1 : 0;
      }
    });
    if (count > 0) engine.removeFlagged(flags);
    return count;
  }

  clear(): void {
    this.unlocked().clear();
  }

  clone(): this {
    const copy = this.derive(null);
    this.engine.copyInto(copy.engine);
    return likeSource(this, copy);
  }

  split(key: K): this {
    const rank = this.unlocked().rank(key, true);
    const upper = this.derive(null);
    this.engine.moveFrom(rank, upper.engine);
    return likeSource(this, upper);
  }

  join(other: this): this {
    checkJoinable(this, other);
    const ours = this.unlocked();
    const theirs = other.unlocked();
    if (theirs.size === 0) return this;
    checkUnfrozen(ours);
    checkUnfrozen(theirs);
    ours.absorb(theirs, ours.size > 0 && liesBelow(theirs, ours));
    return this;
  }

  summarize(range?: R): S {
    const engine = this.summarized();
    const [from, to] = engine.page(engine.readRange(range as KeyRange<K>));
    return engine.summarizeSpan(from, to);
  }

  search(test: (summary: S) => unknown): ContainerIterator<T> {
    checkFunction(test, 'The test');
    return new SearchIterator(this.summarized(), test)[Symbol.iterator]() as ContainerIterator<T>;
  }

  seek(test: (summary: S) => unknown): C | undefined {
    checkFunction(test, 'The test');
    return this.engine.cursorAt(this.summarized().seekRank(test)) as C | undefined;
  }

  root(): View | undefined {
    return this.engine.size > 0 ? (this.engine.view() as View) : undefined;
  }

  private popAt(rank: number): T | undefined {
    const engine = this.unlocked();
    const cursor = engine.cursorAt(rank);
    if (cursor === undefined) return undefined;
    const item = engine.isSet ? cursor.key : [cursor.key, cursor.value];
    engine.removeAt(rank);
    return item as T;
  }

  private unlocked(): OrderedEngine<K, V, S> {
    this.engine.checkUnlocked();
    return this.engine;
  }

  private summarized(): OrderedEngine<K, V, S> {
    if (this.engine.summary) return this.engine;
    throw new TypeError('This container has no summary. Pass the summary option when creating it.');
  }
}
