import { Tally } from './tally.js';

/** Makes the key of a slot. Keys are in the order of their slots, whatever their generations. */
export type KeyMaker<K> = (slot: number, generation: number) => K;

/**
 * The model of a map. Each slot stands for one key, present or absent, and gets a new key when its
 * entry is removed. So keys do not come back, and whatever a removal leaves behind piles up.
 */
export class Slots<K> {
  readonly keys: K[];
  readonly counts: Tally;
  /** Values are above 0, and 0 marks an absent key. */
  readonly values: Tally;
  private readonly generations: Int32Array;

  constructor(
    readonly length: number,
    private readonly keyOf: KeyMaker<K>,
  ) {
    this.keys = Array.from({ length }, (_, slot) => keyOf(slot, 0));
    this.counts = new Tally(length);
    this.values = new Tally(length);
    this.generations = new Int32Array(length);
  }

  has(slot: number): boolean {
    return this.counts.amounts[slot] > 0;
  }

  get(slot: number): number | undefined {
    return this.values.amounts[slot] || undefined;
  }

  set(slot: number, value: number): void {
    this.counts.set(slot, 1);
    this.values.set(slot, value);
  }

  delete(slot: number): boolean {
    if (!this.has(slot)) return false;
    this.counts.set(slot, 0);
    this.values.set(slot, 0);
    this.keys[slot] = this.keyOf(slot, ++this.generations[slot]);
    return true;
  }

  keyIn(slot: number | undefined): K | undefined {
    return slot === undefined ? undefined : this.keys[slot];
  }

  keyAt(rank: number): K | undefined {
    return this.keyIn(this.counts.slotAt(rank));
  }
}
