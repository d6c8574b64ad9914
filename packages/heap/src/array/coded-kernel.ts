/*
 * `BinaryKernel` with a code beside each item, for orders in which equal codes do not mean a tie.
 * It compares the items themselves only where their codes are equal.
 */
import { Kernel, type ItemOrder } from './kernel.js';

export class CodedKernel<I> extends Kernel<I> {
  /** The fraction, soon overwritten, makes this an array of doubles from the start. */
  private codes = [0.5];

  constructor(private readonly order: ItemOrder<I>) {
    super();
  }

  parentOf(slot: number): number {
    return (slot - 1) >> 1;
  }

  firstChildOf(slot: number): number {
    return 2 * slot + 1;
  }

  precedes(slot: number, other: number): boolean {
    return this.beats(this.items[slot], this.codes[slot], other);
  }

  load(items: I[], codeOf: (item: I, index: number) => number): void {
    items.forEach((item, slot) => (this.codes[slot] = codeOf(item, slot)));
    this.items = items;
    this.size = items.length;
    for (let slot = this.parentOf(this.size - 1); slot >= 0; slot--) {
      this.siftDown(slot, items[slot], this.codes[slot], this.size);
    }
  }

  add(item: I, code: number): number {
    const slot = this.siftUp(this.size, item, code);
    this.size++;
    return slot;
  }

  replace(slot: number, item: I, code: number): number {
    return this.settle(slot, item, code, this.size);
  }

  remove(slot: number): number {
    const { items, codes } = this;
    const last = this.size - 1;
    const target = slot < last ? this.settle(slot, items[last], codes[last], last) : slot;
    this.vacateLast();
    return target;
  }

  protected trim(): void {
    this.items = this.items.slice(0, this.size);
    this.codes = this.codes.slice(0, this.size);
  }

  /** Whether an item with this code comes strictly before the one in `slot`. */
  private beats(item: I, code: number, slot: number): boolean {
    const other = this.codes[slot];
    return code === other ? this.order.less(item, this.items[slot]) : code < other;
  }

  private settle(slot: number, item: I, code: number, size: number): number {
    const rises = slot > 0 && this.beats(item, code, (slot - 1) >> 1);
    return rises ? this.siftUp(slot, item, code) : this.siftDown(slot, item, code, size);
  }

  private siftUp(start: number, item: I, code: number): number {
    const { items, codes } = this;
    let target = start;
    while (target > 0 && this.beats(item, code, (target - 1) >> 1)) target = (target - 1) >> 1;
    for (let slot = start; slot > target; slot = (slot - 1) >> 1) {
      items[slot] = items[(slot - 1) >> 1];
      codes[slot] = codes[(slot - 1) >> 1];
    }
    items[target] = item;
    codes[target] = code;
    return target;
  }

  private siftDown(start: number, item: I, code: number, size: number): number {
    const { items, codes, order } = this;
    let target = start;
    for (let left = 2 * target + 1; left < size; left = 2 * target + 1) {
      target = left;
      if (left + 1 === size) break;
      // Adding the outcome spares a branch, which the processor would guess wrong half of the time.
      target += +(codes[left + 1] < codes[left]);
      if (codes[left + 1] === codes[left] && order.less(items[left + 1], items[left])) target++;
    }
    while (target > start && this.beats(item, code, target)) target = (target - 1) >> 1;
    for (let slot = target; slot >= start; slot = (slot - 1) >> 1) {
      const displaced = items[slot];
      const displacedCode = codes[slot];
      items[slot] = item;
      codes[slot] = code;
      item = displaced;
      code = displacedCode;
    }
    return target;
  }
}
