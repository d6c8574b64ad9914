/* A list is a plain counted tree: its nodes have values and no other columns. */
import type { Summary } from '@pbds/core-policies';
import { createItems } from '../counted/arrays.js';
import { runWithRoom } from '../counted/build.js';
import { CountedNode } from '../counted/node.js';
import { NOBODY } from '../counted/owner.js';
import { CountedTree } from '../counted/tree.js';
import { fixedWidths, SUMMARY_WIDTHS } from '../counted/widths.js';

export type ListTree = CountedTree<CountedNode>;

/** Finding a rank scans a branch but not a leaf, so branches are the narrower. */
const WIDTHS = fixedWidths(12, 64, 32);

/** Fewer single inserts than this cost less than a split and two joins. */
const FEW_INSERTS = 24;

const leaves = {
  createLeaf(): CountedNode {
    const leaf = new CountedNode(0, NOBODY);
    leaf.items = createItems();
    return leaf;
  },
};

const EMPTY = leaves.createLeaf();

export class ListEngine<T, S> {
  readonly tree: ListTree;
  locked = false;

  constructor(readonly summary: Summary<undefined, T, S> | undefined) {
    this.tree = new CountedTree(EMPTY, summary ? SUMMARY_WIDTHS : WIDTHS);
  }

  /** The value at an index in `[0, size)`. */
  valueAt(index: number): T {
    const position = this.tree.find(index);
    return position.leaf.items![position.index] as T;
  }

  /** Removes the value at an index in `[0, size)`, and gives it. */
  removeAt(index: number): T {
    const path = this.tree.pathTo(index);
    const value = path.node.items![path.index] as T;
    this.tree.remove(path);
    return value;
  }

  insertAt(index: number, value: T): void {
    this.tree.insert(this.tree.pathToGap(index), value, undefined);
  }

  insertValues(index: number, values: readonly T[]): void {
    if (values.length < FEW_INSERTS) {
      for (let at = 0; at < values.length; at++) this.insertAt(index + at, values[at]);
      return;
    }
    const runs: CountedNode[] = [];
    for (const value of values) {
      const run = runWithRoom(runs, leaves);
      run.insertEntry(run.width, value, undefined);
    }
    const inserted = this.tree.createEmpty();
    inserted.build(runs);
    this.insertTree(index, inserted);
  }

  /** Moves the values of another tree here. */
  insertTree(index: number, inserted: ListTree): void {
    if (inserted.size === 0) return;
    const tail = this.tree.splitOff(index);
    this.tree.absorb(inserted);
    this.tree.absorb(tail);
  }

  /** Moves the values `[from, to)` to an empty list. */
  moveSpan(from: number, to: number, target: ListEngine<T, S>): void {
    if (to - from < FEW_INSERTS / 2) {
      for (let at = from; at < to; at++) target.insertAt(at - from, this.removeAt(from));
      return;
    }
    const tail = this.tree.splitOff(to);
    target.tree.absorb(this.tree.splitOff(from));
    this.tree.absorb(tail);
  }

  summaryOfEntry(leaf: CountedNode, index: number): S {
    return this.summary!.of(leaf.items![index] as T, undefined);
  }
}
