import { staleIteratorError, type Projection } from '@pbds/core-policies/authoring';
import type { OpenEngine } from './open-engine.js';
import { lowestSlot } from './slots.js';
import { Walker } from './walker.js';

/** Goes round the bitmap of an open table, until it has met as many entries as there are. */
export class SlotIterator<K, V> extends Walker<K, V> {
  declare protected readonly engine: OpenEngine<K, V>;
  private readonly version: number;
  /** The entries still to come, or -1 after the end. */
  private remaining: number;
  /** The word of the bitmap that the pass is in, and those of its bits that are still to come. */
  private word: number;
  private bits: number;

  constructor(engine: OpenEngine<K, V>, projection: Projection, start: number) {
    super(engine, projection);
    this.version = engine.version;
    this.remaining = engine.size;
    this.word = start >> 5;
    this.bits = engine.taken === undefined ? -1 : engine.taken[start >> 5] & (-1 << start);
  }

  advance(): number {
    const { engine, remaining } = this;
    if (this.version !== engine.version && remaining >= 0) throw staleIteratorError();
    if (remaining <= 0) return (this.remaining = -1);
    let { word, bits } = this;
    // V8 compiles this better than the same loop with its test first.
    if (bits === 0) {
      do bits = engine.taken![(word = word + 1 < engine.taken!.length ? word + 1 : 0)];
      while (bits === 0);
      this.word = word;
    }
    this.remaining = (remaining - 1) | 0;
    this.bits = bits & (bits - 1);
    return lowestSlot(word, bits);
  }
}
