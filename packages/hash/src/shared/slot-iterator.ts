import { staleIteratorError, type Projection } from '@pbds/core-policies/authoring';
import type { Engine } from './engine.js';
import type { Occupancy } from './occupancy.js';
import { lowestSlot } from './slots.js';
import { Walker } from './walker.js';

/** Goes once round the bitmap of an open table, from the slot `start` and back to its word. */
export class SlotIterator<K, V> extends Walker<K, V> {
  private readonly version: number;
  /** The word that the pass is in, and those of its bits that are still to come. */
  private word: number;
  private bits: number;
  /** The bits of the first word that come last. */
  private readonly lastBits: number;
  /** The words still to come, or -1 after the end. */
  private left: number;

  constructor(
    engine: Engine<K, V>,
    projection: Projection,
    private readonly occupancy: Occupancy<K, V>,
    start: number,
  ) {
    super(engine, projection);
    const first = occupancy.taken?.[start >> 5] ?? (1 << engine.size) - 1;
    this.version = occupancy.version;
    this.word = start >> 5;
    this.bits = first & (-1 << start);
    this.lastBits = first ^ this.bits;
    this.left = occupancy.taken?.length ?? 0;
  }

  advance(): number {
    const { occupancy } = this;
    if (this.version !== occupancy.version && this.left >= 0) throw staleIteratorError();
    let { word, bits } = this;
    // V8 compiles this better than the same loop with its test first.
    if (bits === 0) {
      do {
        if (this.left <= 0) return (this.left = -1);
        this.word = word = word + 1 < occupancy.taken!.length ? word + 1 : 0;
        bits = --this.left === 0 ? this.lastBits : occupancy.taken![word];
      } while (bits === 0);
    }
    this.bits = bits & (bits - 1);
    return lowestSlot(word, bits);
  }
}
