import type { Comparator } from '@pbds/core-policies';
import { coderOf, unorderedError, type Coder } from '@pbds/core-policies/authoring';
import { TreeEngine, type Source } from '../engine.js';
import { insertEntry } from './edit.js';
import { createCodes, createItems, lengthOf, type Run } from './run.js';
import { search, type Tie } from './search.js';
import { canSkip, codeAfter, codeKeyAt, confirmPlace } from './skip.js';
import { sortRuns } from './sort.js';
import { MAX_WIDTH } from './widths.js';

/** What the B-tree and the sorted array share: they keep runs, with a code beside each key. */
export abstract class CodedEngine<K, V, S> extends TreeEngine<K, V, S> {
  private readonly coder: Coder<K> | undefined = coderOf(this.compare);

  /** The run that ends in the greatest key, in a structure that is not empty. */
  protected abstract get lastRun(): Run<K>;
  /** Fills the empty structure from sorted runs, at least one, that are all full but the last. */
  protected abstract build(runs: Run<K>[]): void;

  /** Whether equal codes mean equal keys. */
  get hasExactCodes(): boolean {
    return this.kind === 'number' || this.kind === 'date';
  }

  /** Meaningless if the order has no codes. */
  codeOf(key: K): number {
    if (this.kind === 'number') return this.descending ? 0 - (key as number) : (key as number);
    return canSkip(this) ? codeAfter(this, key, 0) : (this.coder?.(key) ?? 0);
  }

  /** The code of a key that passed `checkKey`. Throws if it does not compare with the stored keys. */
  checkedCodeOf(key: K, compare = this.compare): number {
    const code = this.codeOf(key);
    if (this.kind !== 'array' && (this.kind !== 'custom' || this.coder === undefined)) return code;
    // Here a key of another kind gets past `admits`, and a search by codes might never compare it.
    if (code !== code) {
      compare(key, key);
      throw unorderedError(key, key);
    }
    if (this.size > 0) {
      const { codes, keys } = this.lastRun;
      compare(key, keys!.at(-1)!);
      // Nulls and empty arrays lie at one end, and compare with every kind.
      if (!isFinite(codes!.at(-1)!)) compare(key, this.cursorAt(0)!.key);
    }
    return code;
  }

  keyIn({ codes, keys }: Run<K>, index: number): K {
    if (keys !== null) return keys[index];
    return (this.descending ? 0 - codes![index] : codes![index]) as K;
  }

  /** In a set, the key. Where ties are counted, the count. */
  valueIn(run: Run<K>, index: number): V {
    if (run.items !== null) return run.items[index] as V;
    return (run.counts === null ? this.keyIn(run, index) : run.counts[index]) as V;
  }

  /** As `search`, given the code of the whole key. */
  searchIn(run: Run<K>, key: K, code: number, compare: Comparator<K>, tie: Tie): number {
    if (run.skip === 0 && this.kind !== 'array') {
      return search(run, key, code, this.hasExactCodes ? null : compare, tie);
    }
    if (run.skip > 0) code = codeAfter(this, key, run.skip);
    const found = search(run, key, code, compare, tie);
    return found >= 0 ? found : ~confirmPlace(run, ~found, key, code, compare);
  }

  /** As `partitionPoint`, within one run. */
  protected partitionPointIn(run: Run<K>, isBefore: (key: K) => boolean): number {
    let low = 0;
    for (let high = lengthOf(run); low < high;) {
      const middle = (low + high) >>> 1;
      if (isBefore(this.keyIn(run, middle))) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** As `insertEntry`, given the code of the whole key. */
  insertInto(run: Run<K>, index: number, code: number, key: K, value: V, count: number): void {
    insertEntry(run, index, code, key, value, count);
    codeKeyAt(this, run, index);
  }

  /** An empty run with the arrays that the order and the kind of key call for. */
  createRun(): Run<K> {
    return {
      codes: this.coder === undefined ? null : createCodes(),
      keys: this.kind === 'number' ? null : createItems(),
      items: this.isSet ? null : createItems(),
      counts: this.ties === 'count' ? [] : null,
      skip: 0,
    };
  }

  /** The last of `runs`, which is a new one if that was full. */
  withRoom(runs: Run<K>[]): Run<K> {
    if (runs.length === 0 || lengthOf(runs[runs.length - 1]) === MAX_WIDTH)
      runs.push(this.createRun());
    return runs[runs.length - 1];
  }

  load(items: Iterable<unknown>): void {
    const runs: Run<K>[] = [];
    this.readItems(items, (key, value) =>
      this.append(runs, this.checkedCodeOf(key), key, value, 1),
    );
    if (runs.length > 0) this.build(sortRuns(this, runs));
  }

  /** The structure need not be empty. It keeps its entries while `source` runs. */
  fill(source: Source<K>): void {
    const runs: Run<K>[] = [];
    source((key, value) => this.append(runs, this.codeOf(key), key, value, value as number));
    this.clear();
    if (runs.length > 0) this.build(runs);
  }

  /** `flags` has one for each distinct entry, whatever its count. */
  removeFlagged(flags: Uint8Array): void {
    this.fill((add) => {
      for (let at = this.cursorAt(0), index = 0; at; at = at.next()) {
        if (!flags[index++]) add(at.key, at.value);
      }
    });
  }

  private append(runs: Run<K>[], code: number, key: K, value: unknown, count: number): void {
    const run = this.withRoom(runs);
    insertEntry(run, lengthOf(run), code, key, value, count);
  }
}
