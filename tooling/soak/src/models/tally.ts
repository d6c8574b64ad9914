/** An amount for each slot, with running totals: a Fenwick tree over a power of two of slots. */
export class Tally {
  readonly amounts: Int32Array;
  private readonly totals: Int32Array;

  constructor(readonly slots: number) {
    this.amounts = new Int32Array(slots);
    this.totals = new Int32Array(slots + 1);
  }

  get total(): number {
    return this.totals[this.slots];
  }

  set(slot: number, amount: number): void {
    const change = amount - this.amounts[slot];
    this.amounts[slot] = amount;
    for (let at = slot + 1; at <= this.slots; at += at & -at) this.totals[at] += change;
  }

  /** The total of the slots below this one. */
  before(slot: number): number {
    let total = 0;
    for (let at = slot; at > 0; at -= at & -at) total += this.totals[at];
    return total;
  }

  /** The slot at which the running total first exceeds `position`. */
  slotAt(position: number): number | undefined {
    if (position < 0 || position >= this.total) return undefined;
    let slot = 0;
    for (let step = this.slots >> 1; step > 0; step >>= 1) {
      if (this.totals[slot + step] <= position) position -= this.totals[(slot += step)];
    }
    return slot;
  }
}
