import { STALE } from '@pbds/core-policies/authoring';

/** A node of the tree that bisecting a sorted array traces. It is made only for summaries and views. */
export class Midpoint {
  readonly index: number;
  readonly size: number;
  summary: unknown = STALE;
  private lower: Midpoint | null = null;
  private upper: Midpoint | null = null;

  /** The node of the indexes `[from, to)`, of which there is at least one. */
  constructor(
    private readonly from: number,
    to: number,
  ) {
    this.index = (from + to) >>> 1;
    this.size = to - from;
  }

  get left(): Midpoint | null {
    return this.size < 2 ? null : (this.lower ??= new Midpoint(this.from, this.index));
  }

  get right(): Midpoint | null {
    return this.size < 3
      ? null
      : (this.upper ??= new Midpoint(this.index + 1, this.from + this.size));
  }

  /** Marks the way to an index. */
  markStale(index: number): void {
    this.summary = STALE;
    if (index !== this.index) (index < this.index ? this.lower : this.upper)?.markStale(index);
  }
}
