import type { SpecialTraits } from '@pbds/core-policies';
import { AbstractContainer, checkFunction } from '@pbds/core-policies/authoring';
import { BTreeEngine } from '../b-tree/engine.js';
import type { OrderPolicies } from '../policies/options.js';

/** The key of such a container's engine: a symbol, so that no field of a subclass can hide it. */
export const ENGINE: unique symbol = Symbol('engine');

/** The base of the containers that put an interface of their own over a B-tree. They yield `T`. */
export abstract class AbstractSpecial<K, V, T> extends AbstractContainer<T, SpecialTraits> {
  /** @internal */
  protected readonly [ENGINE]: BTreeEngine<K, V, unknown>;

  /** @internal */
  protected constructor(engine: BTreeEngine<K, V, unknown>) {
    super();
    this[ENGINE] = engine;
  }

  /** The number of items that iteration yields. O(1). */
  get size(): number {
    return this[ENGINE].size;
  }

  /** The options in force, read-only. */
  get policies(): Readonly<OrderPolicies<K>> {
    return Object.freeze({ compare: this[ENGINE].compare });
  }

  /** Removes everything. O(n). */
  clear(): void {
    this[ENGINE].checkUnlocked();
    this[ENGINE].clear();
  }

  /** An independent container with the same contents and order. They share their nodes. O(1). */
  clone(): this {
    const copy = emptyLike(this[ENGINE]);
    this[ENGINE].copyInto(copy);
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { [ENGINE]: copy });
  }
}

function emptyLike<K, V>(engine: BTreeEngine<K, V, unknown>): BTreeEngine<K, V, unknown> {
  return new BTreeEngine(engine.isSet, engine.policies, engine.ties);
}

/** Removes the entries at the ranks `[from, to)`. O(log n + removed). */
export function removeSpan<K, V>(
  engine: BTreeEngine<K, V, unknown>,
  from: number,
  to: number,
): void {
  // A few single removals cost less than two splits and a join.
  if (to - from < 8) {
    while (to > from) engine.removeAt(--to);
    return;
  }
  const tail = emptyLike(engine);
  if (to < engine.size) engine.splitAt(to, tail);
  const doomed = from === 0 ? engine : emptyLike(engine);
  if (from > 0) engine.splitAt(from, doomed);
  doomed.clear();
  if (tail.size > 0) engine.absorb(tail, false);
}

/**
 * Removes the stored keys that `passes`, and gives the fall in size. A counted key is asked once,
 * with its count as the value. `test` is the user's function, which `passes` calls.
 */
export function removeIf<K, V>(
  engine: BTreeEngine<K, V, unknown>,
  test: unknown,
  passes: (key: K, value: V) => unknown,
): number {
  checkFunction(test, 'The test');
  engine.checkUnlocked();
  const { size } = engine;
  const flags: number[] = [];
  engine.whileLocked(() => {
    for (let at = engine.cursorAt(0); at; at = at.next())
      flags.push(passes(at.key, at.value) ? 1 : 0);
  });
  if (flags.includes(1)) engine.removeFlagged(Uint8Array.from(flags));
  return size - engine.size;
}
