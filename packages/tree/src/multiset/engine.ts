/*
 * A B-tree that maps each distinct key to its number of copies. An entry takes up that many ranks,
 * so sizes, ranks and positions all count copies.
 */
import type { Comparator } from '@pbds/core-policies';
import { BTreeEngine } from '../b-tree/engine.js';
import { NOBODY, type Owner } from '../counted/owner.js';
import { fixedWidths } from '../counted/widths.js';
import { KeyedNode } from '../shared/coded/node.js';

/** Nodes stay narrow even in a large tree, since finding a rank scans the counts in a leaf too. */
const WIDTHS = fixedWidths(21, 64, 64);

/** A leaf whose values are the sizes of its entries. */
class WeightedLeaf<K> extends KeyedNode<K> {
  override get itemSizes(): number[] {
    return this.items as number[];
  }

  protected override blank(height: number, owner: Owner): this {
    return (height === 0 ? new WeightedLeaf(0, owner) : super.blank(height, owner)) as this;
  }
}

export class MultisetEngine<K> extends BTreeEngine<K, number, unknown> {
  constructor(compare: Comparator<K>) {
    super(false, { compare, summary: undefined });
    this.tree.widths = WIDTHS;
  }

  override createEmpty(): this {
    return new MultisetEngine(this.compare) as this;
  }

  override createLeaf(owner = NOBODY): KeyedNode<K> {
    return this.addColumns(new WeightedLeaf<K>(0, owner));
  }

  override mergeValues(earlier: number, later: number): number {
    return earlier + later;
  }

  addCopies(key: K, copies: number): void {
    key = this.admit(key);
    const code = this.checkedCodeOf(key);
    const path = this.locate(key, code, this.compare, 0);
    if (path.index < 0) return this.insert(path, key, code, copies);
    this.tree.resize(path, path.node.sizeAt(path.index) + copies);
    this.changed();
  }

  /** Removes up to `copies` of the key at a rank, which exists. */
  removeCopies(rank: number, copies: number): void {
    const path = this.tree.pathTo(rank);
    const left = path.node.sizeAt(path.index) - copies;
    if (left > 0) this.tree.resize(path, left);
    else this.tree.remove(path);
    this.changed();
  }
}
