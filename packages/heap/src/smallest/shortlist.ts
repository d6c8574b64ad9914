/*
 * Candidates gather until there are twice as many as are wanted, and one stable sort then drops the
 * worse half. The last that is kept becomes the cutoff, so most items of a long input take a single
 * comparison. Unlike a bounded heap, this needs no stamps to keep ties in the order of the input.
 */
import type { Comparator } from '@pbds/core-policies';
import { comparatorError, kindOf, unorderedError } from '@pbds/core-policies/authoring';
import { HeapOrder } from '../shared/order.js';

/** An item in a box, because `Array.prototype.sort` hides `undefined` from the comparator. */
interface Candidate<T> {
  readonly item: T;
}

const checkResult = (result: number): number => {
  if (typeof result !== 'number') throw comparatorError(result);
  return result;
};

/** The first index from `start` whose item comes before `cutoff`, or else the length. */
function findBetter<T>(items: T[], start: number, cutoff: T, compare: Comparator<T>): number {
  let index = start;
  while (index < items.length && !(checkResult(compare(items[index], cutoff)) < 0)) index++;
  return index;
}

export class Shortlist<T> {
  private readonly order: HeapOrder<T>;
  private readonly candidates: Candidate<T>[] = [];
  private cutoff: Candidate<T> | undefined = undefined;

  constructor(
    private readonly count: number,
    compare: Comparator<T>,
  ) {
    this.order = new HeapOrder({ compare });
  }

  offer(item: T): void {
    const { cutoff } = this;
    // NaN would lose to the cutoff and be skipped in silence. `add` refuses it under the natural order.
    if (cutoff === undefined || this.order.less(item, cutoff.item) || item !== item) this.add(item);
  }

  /** As `offer` for each item, but it passes over the losers in a loop of their own. */
  offerArray(items: T[]): void {
    for (let index = 0; index < items.length; index++) {
      if (this.cutoff) index = findBetter(items, index, this.cutoff.item, this.order.compare);
      if (index < items.length) this.add(items[index]);
    }
  }

  best(): T[] {
    this.prune();
    return this.candidates.map(({ item }) => item);
  }

  private add(item: T): void {
    if (this.order.naturalSign !== 0 && !kindOf(item)) throw unorderedError(item, item);
    if (this.candidates.push({ item }) === 2 * this.count) this.prune();
  }

  private prune(): void {
    const { candidates, count } = this;
    const { compare } = this.order;
    candidates.sort((a, b) => checkResult(compare(a.item, b.item)));
    candidates.length = Math.min(candidates.length, count);
    this.cutoff = candidates[count - 1];
  }
}
