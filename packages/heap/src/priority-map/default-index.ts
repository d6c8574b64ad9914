/*
 * The index of a `PriorityMap` that was given none. It compares keys as `Map` does, but never
 * deletes from one. V8's `Map` leaves a hole for each deletion until it next rehashes, and a search
 * for an absent key passes every hole that the key has left. A periodic timer, which is popped and
 * set again, would so cost O(n).
 *
 * A removed primitive therefore stays in the `Map` with no value, until such keys outnumber the
 * others. Objects must not stay alive like that. They go in a `WeakMap`, which reuses its holes.
 */
import type { KeyIndex } from '../policies/options.js';

/** This many removed keys are not worth a new `Map`. */
const FEW_REMOVED = 64;

function isObject(key: unknown): key is object {
  return typeof key === 'object' ? key !== null : typeof key === 'function';
}

/** `set` takes only absent keys, and `delete` only present ones. No value is `undefined`. */
export class DefaultIndex<K> implements KeyIndex<K> {
  size = 0;
  private primitives = new Map<K, unknown>();
  private objects: WeakMap<object, unknown> | undefined = undefined;

  get(key: K): unknown {
    return isObject(key) ? this.objects?.get(key) : this.primitives.get(key);
  }

  set(key: K, value: unknown): void {
    if (isObject(key)) (this.objects ??= new WeakMap()).set(key, value);
    else this.primitives.set(key, value);
    this.size++;
  }

  delete(key: K): void {
    if (isObject(key)) this.objects!.delete(key);
    else this.primitives.set(key, undefined);
    this.size--;
    if (this.primitives.size > 2 * this.size + FEW_REMOVED) this.dropRemoved();
  }

  private dropRemoved(): void {
    const present = new Map<K, unknown>();
    this.primitives.forEach((value, key) => {
      if (value !== undefined) present.set(key, value);
    });
    this.primitives = present;
  }
}
