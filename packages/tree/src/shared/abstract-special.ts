import type { SpecialTraits } from '@pbds/core-policies';
import { AbstractContainer, checkFunction, likeSource } from '@pbds/core-policies/authoring';
import type { BTreeEngine } from '../b-tree/engine.js';
import type { OrderPolicies } from '../policies/options.js';
import { ENGINE } from './engine-key.js';

export { ENGINE };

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
    const copy = this[ENGINE].createEmpty();
    this[ENGINE].copyInto(copy);
    return likeSource(this, { [ENGINE]: copy });
  }
}

/**
 * Removes the entries for which `passes` is true, and returns how far the size fell. A multiset's
 * key is tested once, with its count as the value. `test` is the user's function, which `passes`
 * calls.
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
