import { STALE } from '@pbds/core-policies/authoring';

/** A node of the tree that bisecting a sorted array traces. It is built only to hold summaries. */
export class Midpoint {
  readonly index: number;
  readonly size: number;
  readonly left: Midpoint | null;
  readonly right: Midpoint | null;
  summary: unknown = STALE;

  /** The tree over the indexes `[from, to)`, of which there is at least one. */
  constructor(from: number, to: number) {
    const index = (this.index = (from + to) >>> 1);
    this.size = to - from;
    this.left = from < index ? new Midpoint(from, index) : null;
    this.right = index + 1 < to ? new Midpoint(index + 1, to) : null;
  }

  /** Marks the way to an index. */
  markStale(index: number): void {
    this.summary = STALE;
    if (index !== this.index) (index < this.index ? this.left : this.right)!.markStale(index);
  }
}
