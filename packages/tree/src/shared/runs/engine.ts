import type { Comparator } from '@pbds/core-policies';
import { coderOf, unorderedError, type Coder } from '@pbds/core-policies/authoring';
import { TreeEngine } from '../engine.js';
import { appendFrom, createCodes, createItems, type Run } from './run.js';
import { sortByCodes } from './sort.js';

/** What the B-tree and the sorted array share: they keep runs, with a code beside each key. */
export abstract class CodedEngine<K, V, S> extends TreeEngine<K, V, S> {
  private readonly coder: Coder<K> | undefined = coderOf(this.compare);

  /** The run that ends in the greatest key, in a structure that is not empty. */
  protected abstract get lastRun(): Run<K>;

  /** Whether keys of two kinds could get past `admits`, and be told apart by their codes alone. */
  private get hidesKinds(): boolean {
    return this.kind === 'array' || (this.kind === 'custom' && this.coder !== undefined);
  }

  override createRun(): Run<K> {
    return {
      codes: this.coder === undefined ? null : createCodes(),
      keys: this.kind === 'number' ? null : createItems(),
      items: this.isSet ? null : createItems(),
      counts: this.ties === 'count' ? [] : null,
    };
  }

  override codeOf(key: K): number {
    if (this.kind === 'number') return this.descending ? 0 - (key as number) : (key as number);
    return this.coder === undefined ? 0 : this.coder(key);
  }

  override checkedCodeOf(key: K): number {
    const code = this.codeOf(key);
    if (this.hidesKinds) this.checkKind(key, code);
    return code;
  }

  /** What `search` needs to break ties between codes. */
  tieBreaker(compare: Comparator<K>): Comparator<K> | null {
    const { kind } = this;
    return kind === 'number' || kind === 'date' ? null : compare;
  }

  override compareEntries(
    a: Run<K>,
    i: number,
    b: Run<K>,
    j: number,
    compare = this.compare,
  ): number {
    if (a.codes !== null) {
      const ours = a.codes[i];
      const theirs = b.codes![j];
      if (ours !== theirs) return ours < theirs ? -1 : 1;
      if (this.tieBreaker(compare) === null) return 0;
    }
    return super.compareEntries(a, i, b, j, compare);
  }

  override compareNeighbours(run: Run<K>, i: number, j: number): number {
    return this.hidesKinds
      ? super.compareEntries(run, i, run, j)
      : this.compareEntries(run, i, run, j);
  }

  override sortedIndexes(run: Run<K>): number[] {
    if (run.codes === null) return super.sortedIndexes(run);
    return sortByCodes(this as TreeEngine<K, unknown, unknown>, run);
  }

  /** `flags` has one for each item of the leaves. */
  removeFlagged(flags: Uint8Array): void {
    const all = this.runOf(this);
    const kept = this.createRun();
    flags.forEach((flag, index) => flag || appendFrom(kept, all, index));
    this.clear();
    this.fill(kept, this.kind);
  }

  /** Lets the comparator refuse a key, which a search by codes might never show to it. */
  private checkKind(key: K, code: number): void {
    if (code !== code) {
      this.compare(key, key);
      throw unorderedError(key, key);
    }
    if (this.size === 0) return;
    const { codes, keys } = this.lastRun;
    this.compare(key, keys![keys!.length - 1]);
    // Nulls and empty arrays lie at one end, and compare with every kind.
    if (!Number.isFinite(codes![keys!.length - 1])) this.compare(key, this.cursorAt(0)!.key);
  }
}
