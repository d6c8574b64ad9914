/*
 * An inner node, and the only code that knows how children are stored.
 *
 * Nineteen in twenty branches over words have at most four children. A *packed* branch holds them
 * in its own fields and their labels in one small integer, so it is one allocation and a step
 * through it is one load. A branch with more children, or with a label past seven bits, has a
 * sorted *table* instead. Both forms are one class, so that a descent meets few object layouts.
 */
import { STALE } from '@pbds/core-policies/authoring';
import type { Entry } from './entry.js';

export type TrieNode<K, V> = Branch<K, V> | Entry<K, V>;
/** A child under its label. */
export type Edge<K, V> = [label: number, child: TrieNode<K, V>];
/** Labels in ascending order, each followed by its child. */
type Table<K, V> = (number | TrieNode<K, V>)[];

/** Four labels of seven bits fit the 31-bit integers that engines store unboxed. */
const PACKED_DEGREE = 4;
const LABEL_BITS = 7;
const LABEL_MASK = 127;
/** A shorter table is copied to grow, because growing in place reserves 16 slots and more. */
const EXACT_TABLE_LENGTH = 128;

/** The index in a table of the last label that is not above `label`, or 0. */
function searchTable<K, V>(table: Table<K, V>, label: number): number {
  let low = 0;
  for (let count = table.length >> 1; count > 1;) {
    const half = count >> 1;
    // Arithmetic in place of an `if`, which would be mispredicted every other time.
    low += -Number((table[low + 2 * half] as number) <= label) & (2 * half);
    count -= half;
  }
  return low;
}

export class Branch<K, V> {
  /** The number of entries below. */
  size = 0;
  /** Only a `SummarizedBranch` has it. */
  declare summary?: unknown;
  /** The packed labels, the first child's in the lowest bits, or the table. */
  private labels: number | Table<K, V> = 0;
  private first: TrieNode<K, V> | null = null;
  private second: TrieNode<K, V> | null = null;
  private third: TrieNode<K, V> | null = null;
  private fourth: TrieNode<K, V> | null = null;

  constructor(
    /** The index of the label that picks a child. Keys below agree before it. The root's is 0. */
    readonly depth: number,
    /** The branch above, or for the root its engine. */
    public parent: object,
  ) {}

  get isEntry(): false {
    return false;
  }

  /** The branch above one that is not the root. */
  get above(): Branch<K, V> {
    return this.parent as Branch<K, V>;
  }

  /** The number of children. */
  get degree(): number {
    const { labels } = this;
    if (typeof labels !== 'number') return labels.length >> 1;
    if (this.third !== null) return this.fourth !== null ? 4 : 3;
    return this.second !== null ? 2 : this.first !== null ? 1 : 0;
  }

  /** The child under a label. */
  child(label: number): TrieNode<K, V> | null {
    const { labels } = this;
    if (typeof labels === 'number') {
      // An unused field has the label 0 and holds null, so matching it gives the right answer.
      if ((labels & LABEL_MASK) === label) return this.first;
      if (((labels >> LABEL_BITS) & LABEL_MASK) === label) return this.second;
      if (((labels >> (2 * LABEL_BITS)) & LABEL_MASK) === label) return this.third;
      return labels >> (3 * LABEL_BITS) === label ? this.fourth : null;
    }
    const index = searchTable(labels, label);
    return labels[index] === label ? (labels[index + 1] as TrieNode<K, V>) : null;
  }

  /** The child at a position below `degree`. */
  childAt(position: number): TrieNode<K, V> {
    const { labels } = this;
    if (typeof labels !== 'number') return labels[2 * position + 1] as TrieNode<K, V>;
    if (position < 2) return position === 0 ? this.first! : this.second!;
    return position === 2 ? this.third! : this.fourth!;
  }

  /** The label at a position below `degree`. */
  labelAt(position: number): number {
    const { labels } = this;
    if (typeof labels !== 'number') return labels[2 * position] as number;
    return (labels >> (position * LABEL_BITS)) & LABEL_MASK;
  }

  /** The position of one of the children. */
  positionOf(child: TrieNode<K, V>): number {
    const { labels } = this;
    if (typeof labels !== 'number') return labels.indexOf(child) >> 1;
    return child === this.first ? 0 : child === this.second ? 1 : child === this.third ? 2 : 3;
  }

  /** The number of children whose labels are below `label`. */
  positionFor(label: number): number {
    const { labels, degree } = this;
    let position = typeof labels === 'number' ? 0 : searchTable(labels, label) >> 1;
    while (position < degree && this.labelAt(position) < label) position++;
    return position;
  }

  /** Puts another child under the label at a position. */
  replaceAt(position: number, child: TrieNode<K, V> | null): void {
    const { labels } = this;
    if (typeof labels !== 'number') labels[2 * position + 1] = child!;
    else if (position === 0) this.first = child;
    else if (position === 1) this.second = child;
    else if (position === 2) this.third = child;
    else this.fourth = child;
  }

  /** Adds a child under a label that is not in use. */
  insert(label: number, child: TrieNode<K, V>): void {
    const { labels, degree } = this;
    const position = this.positionFor(label);
    if (typeof labels === 'number' && degree < PACKED_DEGREE && label <= LABEL_MASK) {
      const shift = position * LABEL_BITS;
      const before = labels & ((1 << shift) - 1);
      this.labels = before | (label << shift) | ((labels - before) << LABEL_BITS);
      for (let to = degree; to > position; to--) this.replaceAt(to, this.childAt(to - 1));
      this.replaceAt(position, child);
    } else if (typeof labels !== 'number' && labels.length >= EXACT_TABLE_LENGTH) {
      labels.splice(2 * position, 0, label, child);
    } else {
      const table: Table<K, V> = new Array(2 * degree + 2);
      table[2 * position] = label;
      table[2 * position + 1] = child;
      for (let from = 0; from < degree; from++) {
        const to = 2 * (from < position ? from : from + 1);
        table[to] = this.labelAt(from);
        table[to + 1] = this.childAt(from);
      }
      this.reset(table);
    }
  }

  removeAt(position: number): void {
    const { labels } = this;
    if (typeof labels === 'number') {
      const last = this.degree - 1;
      const beforeMask = (1 << (position * LABEL_BITS)) - 1;
      this.labels = (labels & beforeMask) | ((labels >> LABEL_BITS) & ~beforeMask);
      for (let to = position; to < last; to++) this.replaceAt(to, this.childAt(to + 1));
      this.replaceAt(last, null);
    } else {
      labels.splice(2 * position, 2);
      if (labels.length <= 2 * PACKED_DEGREE) this.setEdges(this.edges());
    }
  }

  /** The children in order, with their labels. */
  edges(): Edge<K, V>[] {
    const edges: Edge<K, V>[] = [];
    for (let position = 0, { degree } = this; position < degree; position++) {
      edges.push([this.labelAt(position), this.childAt(position)]);
    }
    return edges;
  }

  /** Replaces all children, in the smallest form that holds them. The labels ascend. */
  setEdges(edges: Edge<K, V>[]): void {
    if (edges.length > PACKED_DEGREE) {
      const table: Table<K, V> = new Array(2 * edges.length);
      edges.forEach((edge, position) => {
        table[2 * position] = edge[0];
        table[2 * position + 1] = edge[1];
      });
      this.reset(table);
    } else {
      this.reset(0);
      for (const edge of edges) this.insert(edge[0], edge[1]);
    }
  }

  private reset(labels: 0 | Table<K, V>): void {
    this.labels = labels;
    this.first = this.second = this.third = this.fourth = null;
  }
}

/** A branch of a trie that has a summary. Other tries do not pay for the field. */
export class SummarizedBranch<K, V> extends Branch<K, V> {
  override summary: unknown = STALE;
}
