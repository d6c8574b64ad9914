import { AbstractIterator } from '@pbds/core-policies/authoring';
import type { IntervalEngine } from './engine.js';
import type { Interval, IntervalNode, Place } from './handle.js';

/**
 * The intervals that reach `from` and start before `to`, or at it if `includesTo`, by `low`. It
 * enters no subtree whose greatest `high` is too small. After a change to the tree it starts again
 * from the top, beyond the last interval that it gave.
 */
export class OverlapIterator<V, P> extends AbstractIterator<Interval<V, P>> {
  /** The stack of an in-order walk: nodes still to be looked at, each before its right subtree. */
  private pending: IntervalNode<V, P>[] = [];
  /** The tree's version for which `pending` holds. */
  private version = -1;
  private last: Interval<V, P> | null = null;
  private placeOfLast: Place<P> | null = null;

  constructor(
    private readonly engine: IntervalEngine<V, P>,
    private readonly from: P,
    private readonly to: P,
    private readonly includesTo: boolean,
    private finished: boolean,
  ) {
    super();
  }

  next(): IteratorResult<Interval<V, P>, undefined> {
    const value = this.finished ? undefined : this.advance();
    this.finished = value === undefined;
    if (this.finished) this.release();
    return { value, done: this.finished } as IteratorResult<Interval<V, P>, undefined>;
  }

  private advance(): Interval<V, P> | undefined {
    const { engine, from, to } = this;
    if (this.version !== engine.version) this.restart();
    // If the comparator throws below, the next call starts again.
    this.version = -1;
    for (let node: IntervalNode<V, P> | undefined; (node = this.pending.pop());) {
      if (this.includesTo ? engine.precedes(to, node.key) : !engine.precedes(node.key, to)) break;
      for (let inner = node.right; engine.subtreeReaches(inner, from); inner = inner.left)
        this.pending.push(inner);
      if (engine.reaches(node.value.high, from)) {
        this.version = engine.version;
        this.placeOfLast = engine.placeOf(node.value);
        return (this.last = node.value);
      }
    }
    return undefined;
  }

  private release(): void {
    this.pending = [];
    this.last = this.placeOfLast = null;
  }

  private restart(): void {
    const { engine } = this;
    const last = this.last?.valid ? this.last : this.placeOfLast;
    engine.checkKey(this.from);
    this.pending = [];
    for (let node = engine.anchor.left; engine.subtreeReaches(node, this.from);) {
      const ahead: boolean = last === null || engine.liesAfter(node, last);
      if (ahead) this.pending.push(node);
      node = ahead ? node.left : node.right;
    }
  }
}
