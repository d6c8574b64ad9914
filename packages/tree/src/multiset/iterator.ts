import { AbstractIterator } from '@pbds/core-policies/authoring';
import type { BTreeEngine } from '../b-tree/engine.js';

/**
 * Repeats each distinct key as often as it was present when the iterator reached it, but never
 * promises more copies than are left.
 */
export class MultisetIterator<K> extends AbstractIterator<K> {
  private key: K | undefined = undefined;
  private owed = 0;
  private revision = 0;

  constructor(
    private readonly engine: BTreeEngine<K, number, number>,
    private readonly distinct: Iterator<[K, number]>,
  ) {
    super();
  }

  next(): IteratorResult<K, undefined> {
    const revision = this.engine.version + this.engine.revision;
    if (this.owed > 0 && this.revision !== revision) {
      this.owed = Math.min(this.owed, this.engine.get(this.key!) ?? 0);
    }
    this.revision = revision;
    if (this.owed === 0) {
      const step = this.distinct.next();
      if (step.done) return { value: undefined, done: true };
      [this.key, this.owed] = step.value;
    }
    this.owed--;
    return { value: this.key!, done: false };
  }
}
