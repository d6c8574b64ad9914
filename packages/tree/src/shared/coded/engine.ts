import type { Comparator } from '@pbds/core-policies';
import { coderOf, unorderedError, type Coder } from '@pbds/core-policies/authoring';
import { createItems } from '../../counted/arrays.js';
import { runWithRoom } from '../../counted/build.js';
import { NOBODY } from '../../counted/owner.js';
import { TreeEngine, type Source } from '../engine.js';
import { pairCoderOf } from './compound.js';
import { createCodes, KeyedNode } from './node.js';
import { sortRuns } from './sort.js';

/** What the B-tree and the sorted array share: they keep `KeyedNode`s, with codes beside the keys. */
export abstract class CodedEngine<K, V, S> extends TreeEngine<K, V, S> {
  private readonly pairCoder: Coder<K> | undefined = pairCoderOf(this.compare);
  private readonly coder: Coder<K> | undefined = this.pairCoder ?? coderOf(this.compare);

  /** A node that ends in the greatest key, in a structure that is not empty. */
  protected abstract get lastNode(): KeyedNode<K>;
  /** Fills the empty structure from sorted runs, at least one. See `runWithRoom`. */
  protected abstract build(runs: KeyedNode<K>[]): void;

  /** Whether equal codes mean equal keys. */
  get hasExactCodes(): boolean {
    return this.kind === 'number' || this.kind === 'date';
  }

  /** Whether a code may cover a key's first two fields. See `compound.ts`. */
  get hasPairCodes(): boolean {
    return this.kind === 'custom' ? this.pairCoder !== undefined : this.kind === 'array';
  }

  /** 0 if the order has no codes. */
  codeOf(key: K): number {
    if (this.kind === 'number') return this.descending ? 0 - (key as number) : (key as number);
    return this.coder?.(key) ?? 0;
  }

  /** The code of a key that passed `checkKey`. Throws if it does not compare with the stored keys. */
  checkedCodeOf(key: K): number {
    const code = this.codeOf(key);
    if (this.kind === 'array' || (this.kind === 'custom' && this.coder)) this.checkKind(key, code);
    return code;
  }

  keyIn({ codes, keys }: KeyedNode<K>, index: number): K {
    if (keys !== null) return keys[index];
    return (this.descending ? 0 - codes![index] : codes![index]) as K;
  }

  /** In a set, the key. */
  valueIn(leaf: KeyedNode<K>, index: number): V {
    return (leaf.items === null ? this.keyIn(leaf, index) : leaf.items[index]) as V;
  }

  /** An empty leaf with the columns that the order and the kind of key call for. */
  createLeaf(owner = NOBODY): KeyedNode<K> {
    return this.addColumns(new KeyedNode(0, owner));
  }

  protected addColumns(leaf: KeyedNode<K>): KeyedNode<K> {
    if (this.coder !== undefined) leaf.codes = createCodes();
    if (this.kind !== 'number') leaf.keys = createItems();
    if (!this.isSet) leaf.items = createItems();
    return leaf;
  }

  load(items: Iterable<unknown>): void {
    const runs: KeyedNode<K>[] = [];
    this.readItems(items, (key, value) => this.append(runs, key, this.checkedCodeOf(key), value));
    if (runs.length > 0) this.build(sortRuns(this, runs));
  }

  fill(source: Source<K>): void {
    const runs: KeyedNode<K>[] = [];
    source((key, value) => this.append(runs, key, this.codeOf(key), value));
    if (runs.length > 0) this.build(runs);
  }

  /** The value that a constructor keeps for two equal keys. */
  mergeValues(_earlier: V, later: V): V {
    return later;
  }

  /** As `partitionPoint`, within one node. */
  protected partitionPointIn(node: KeyedNode<K>, isBefore: (key: K) => boolean): number {
    let low = 0;
    for (let high = node.width; low < high;) {
      const middle = (low + high) >>> 1;
      if (isBefore(this.keyIn(node, middle))) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * Throws if a key's fields are of another kind than the stored keys'. `admits` does not check
   * that, and a search by codes might never call the comparator.
   */
  private checkKind(key: K, code: number): void {
    const compare: Comparator<K> = this.compare;
    if (code !== code) {
      compare(key, key);
      throw unorderedError(key, key);
    }
    if (this.size === 0) return;
    const { codes, keys, width } = this.lastNode;
    compare(key, keys![width - 1]);
    // An infinite code may be that of a null or an empty array, which compares with every kind.
    if (!isFinite(codes![width - 1])) compare(key, this.cursorAt(0)!.key);
  }

  private append(runs: KeyedNode<K>[], key: K, code: number, value: unknown): void {
    const run = runWithRoom(runs, this);
    run.insertEntry(run.width, value, { key, code });
  }
}
