import type { Branch } from './branch.js';

/** A leaf: one key and its value. It keeps its identity for life, which is why cursors last. */
export class Entry<K, V> {
  constructor(
    public key: K,
    public value: V,
    /** `null` once the entry is removed. */
    public parent: Branch<K, V> | null,
  ) {}

  // These are getters and not fields, so that they take no room in each entry.
  get isEntry(): true {
    return true;
  }

  get size(): number {
    return 1;
  }

  /** Ends the entry's cursors, and lets go of all that they would keep alive. */
  release(): void {
    this.parent = null;
    this.key = this.value = undefined as never;
  }
}
