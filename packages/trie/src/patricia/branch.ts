/*
 * An inner node, and the only code that knows how children are stored. There are three forms:
 *
 * | Form   | When                            | `content`               | The four slots       |
 * | ------ | ------------------------------- | ----------------------- | -------------------- |
 * | packed | up to 4 children, labels < 128  | the labels, 7 bits each | the children         |
 * | bitmap | more children, labels < 128     | the children            | a bit for each label |
 * | sparse | some other label has been added | children, then labels   | null                 |
 *
 * The slots are the fields `first` to `fourth`. In the bitmap form each is a 32-bit word, and a
 * child's position in `content` is the number of set bits below its label.
 *
 * In a trie of words, nine in ten branches are packed, and so take a single allocation. Most steps
 * of a search go through the few bitmap ones near the root. The forms share one class, because V8
 * inlines a call only while it has met few classes of receiver.
 *
 * An inconsistent policy, or a key edited in place, can give labels that repeat or are negative.
 * Those never enter a bitmap, so they may misplace an entry but cannot lose one.
 */
import { STALE } from '@pbds/core-policies/authoring';
import type { Entry } from './entry.js';
import type { RankedChild } from './ranking.js';
import { countBelow, countBits, withItem } from './tables.js';

export type TrieNode<K, V> = Branch<K, V> | Entry<K, V>;
/** A child under its label. */
export type Edge<K, V> = [label: number, child: TrieNode<K, V>];
type Table<K, V> = (TrieNode<K, V> | number)[];
type Slot<K, V> = TrieNode<K, V> | number | null;

/** Four labels of seven bits fit the 31-bit integers that JavaScript runtimes store unboxed. */
const SLOTS = 4;
const LABEL_BITS = 7;
const SMALL_LABEL = 127;

export class Branch<K, V> {
  private content: number | Table<K, V> = 0;
  private first: Slot<K, V> = null;
  private second: Slot<K, V> = null;
  private third: Slot<K, V> = null;
  private fourth: Slot<K, V> = null;
  /** The number of entries below. */
  size = 0;
  /** The branch above, or for the root its engine. */
  parent: object;
  /** Only a `SummarizedBranch` has it. */
  declare summary?: unknown;

  constructor(
    /** The index in a key that picks a child. All keys below have the same labels before it. */
    readonly depth: number,
    parent: object,
  ) {
    this.parent = parent;
  }

  get isEntry(): false {
    return false;
  }

  /** The branch above one that is not the root. */
  get above(): Branch<K, V> {
    return this.parent as Branch<K, V>;
  }

  /** The number of children. */
  get degree(): number {
    const { content } = this;
    if (typeof content !== 'number') return content.length >> (this.first === null ? 1 : 0);
    if (this.third !== null) return this.fourth !== null ? 4 : 3;
    return this.second !== null ? 2 : this.first !== null ? 1 : 0;
  }

  /** The child under a label. */
  child(label: number): TrieNode<K, V> | null {
    const { content } = this;
    let child: Slot<K, V> = null;
    if (typeof content === 'number') {
      // An unused slot has the label 0 and holds null, so matching it gives the right answer.
      if ((content & 127) === label) child = this.first;
      else if (((content >> 7) & 127) === label) child = this.second;
      else if (((content >> 14) & 127) === label) child = this.third;
      else if (content >> 21 === label) child = this.fourth;
    } else if (label >= 96 && label <= 127 && this.fourth !== null) {
      // Lower-case letters lie in the bitmap's last word. Counting the bits from this label up gives
      // the child's distance from the end of the table, without reading the other three words.
      const bits = (this.fourth as number) & (-1 << label);
      if (bits & (1 << label)) child = content[content.length - countBits(bits)];
    } else {
      return this.childInTable(content, label);
    }
    return child as TrieNode<K, V> | null;
  }

  /** The child at a position below `degree`. */
  childAt(position: number): TrieNode<K, V> {
    const { content } = this;
    return (typeof content === 'number' ? this.slot(position) : content[position]) as never;
  }

  /** The label at a position below `degree`. */
  labelAt(position: number): number {
    const { content } = this;
    if (typeof content === 'number') return packedLabel(content, position);
    if (this.first === null) return content[(content.length >> 1) + position] as number;
    let word = 0;
    for (let count; position >= (count = countBits(this.word(word))); word++) {
      position -= count;
    }
    let bits = this.word(word);
    for (; position > 0; position--) bits &= bits - 1;
    return 32 * word + 31 - Math.clz32(bits & -bits);
  }

  /** The position of one of the children. */
  positionOf(child: TrieNode<K, V>): number {
    const { content } = this;
    if (typeof content !== 'number') return content.indexOf(child);
    return child === this.first ? 0 : child === this.second ? 1 : child === this.third ? 2 : 3;
  }

  /** The number of children whose labels are below `label`. */
  positionFor(label: number): number {
    const { content } = this;
    let position = 0;
    if (typeof content === 'number') {
      const { degree } = this;
      while (position < degree && packedLabel(content, position) < label) position++;
      return position;
    }
    if (this.first === null) return countBelow(content, label);
    if (label < 0) return 0;
    return content.length - (label > SMALL_LABEL ? 0 : this.countFrom(label));
  }

  /** Puts another child in the place of the one at a position. */
  replaceAt(position: number, child: TrieNode<K, V>): void {
    const { content } = this;
    if (typeof content === 'number') this.setSlot(position, child);
    else content[position] = child;
  }

  /** Gives a new branch its first two children. `lowLabel < highLabel`. */
  setPair(lowLabel: number, low: TrieNode<K, V>, highLabel: number, high: TrieNode<K, V>): void {
    if (lowLabel < 0 || highLabel > SMALL_LABEL) {
      this.content = [low, high, lowLabel, highLabel];
    } else {
      this.content = lowLabel | (highLabel << LABEL_BITS);
      this.first = low;
      this.second = high;
    }
  }

  /** Adds a child under a label that is not in use. */
  insert(label: number, child: TrieNode<K, V>): void {
    const { content } = this;
    if (label < 0 || label > SMALL_LABEL) this.insertSparse(label, child);
    else if (typeof content !== 'number') this.insertInTable(content, label, child);
    else if (this.fourth === null) this.insertPacked(content, label, child);
    else if (repeatsLabel(content)) this.insertSparse(label, child);
    else this.insertInTable(this.unpack(content), label, child);
  }

  removeAt(position: number): void {
    const { content, degree } = this;
    if (typeof content === 'number') {
      const moved = -1 << (position * LABEL_BITS);
      this.content = (content & ~moved) | ((content >> LABEL_BITS) & moved);
      for (let to = position; to < degree - 1; to++) this.setSlot(to, this.slot(to + 1));
      this.setSlot(degree - 1, null);
      return;
    }
    if (this.first === null) content.splice(degree + position, 1);
    else this.flip(this.labelAt(position));
    content.splice(position, 1);
    if (degree <= SLOTS + 1) this.setEdges(this.edges());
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
    const degree = edges.length;
    const sparse = !areSmallAndAscending(edges);
    const packed = !sparse && degree <= SLOTS;
    const table: Table<K, V> | null = packed ? null : new Array(sparse ? 2 * degree : degree);
    this.first = this.second = this.third = this.fourth = packed || sparse ? null : 0;
    let labels = 0;
    for (let position = 0; position < degree; position++) {
      const { 0: label, 1: child } = edges[position];
      if (table === null) {
        labels |= label << (position * LABEL_BITS);
        this.setSlot(position, child);
      } else {
        table[position] = child;
        if (sparse) table[degree + position] = label;
        else this.flip(label);
      }
    }
    this.content = table ?? labels;
  }

  /** Drops what was computed from the entries below. A plain branch keeps nothing of the kind. */
  forgetSummary(): void {}

  /** Moves greater labels one slot up, as a step of insertion sort does. */
  private insertPacked(labels: number, label: number, child: TrieNode<K, V>): void {
    let shift = 0;
    if (this.third !== null && labels >> 14 < label) {
      this.fourth = child;
      shift = 21;
    } else if (this.second !== null && ((labels >> 7) & 127) < label) {
      this.fourth = this.third;
      this.third = child;
      shift = 14;
    } else {
      this.fourth = this.third;
      this.third = this.second;
      if (this.first !== null && (labels & 127) < label) {
        this.second = child;
        shift = 7;
      } else {
        this.second = this.first;
        this.first = child;
      }
    }
    const before = labels & ~(-1 << shift);
    this.content = before | (label << shift) | ((labels - before) << LABEL_BITS);
  }

  /** Turns a full packed branch into a bitmap one, and gives its table. */
  private unpack(labels: number): Table<K, V> {
    const table = new Array(SLOTS);
    for (let position = 0; position < SLOTS; position++) table[position] = this.slot(position);
    this.first = this.second = this.third = this.fourth = 0;
    for (let position = 0; position < SLOTS; position++) this.flip(packedLabel(labels, position));
    return (this.content = table);
  }

  private insertInTable(table: Table<K, V>, label: number, child: TrieNode<K, V>): void {
    if (this.first === null || this.hasBit(label)) return this.insertSparse(label, child);
    this.content = withItem(table, table.length - this.countFrom(label), child);
    this.flip(label);
  }

  private insertSparse(label: number, child: TrieNode<K, V>): void {
    const { content, degree } = this;
    const position = this.positionFor(label);
    if (typeof content !== 'number' && this.first === null) {
      this.content = withItem(withItem(content, degree + position, label), position, child);
    } else {
      const edges = this.edges();
      edges.splice(position, 0, [label, child]);
      this.setEdges(edges);
    }
  }

  /** The number of labels in the bitmap that are not below a small one. */
  private countFrom(label: number): number {
    let count = countBits(this.word(label >> 5) & (-1 << label));
    for (let word = (label >> 5) + 1; word < SLOTS; word++) count += countBits(this.word(word));
    return count;
  }

  private childInTable(table: Table<K, V>, label: number): TrieNode<K, V> | null {
    if (this.first === null) {
      const degree = table.length >> 1;
      const position = countBelow(table, label);
      const found = position < degree && table[degree + position] === label;
      return found ? (table[position] as TrieNode<K, V>) : null;
    }
    const found = label >= 0 && label <= SMALL_LABEL && this.hasBit(label);
    return found ? (table[table.length - this.countFrom(label)] as TrieNode<K, V>) : null;
  }

  private hasBit(label: number): boolean {
    return (this.word(label >> 5) & (1 << label)) !== 0;
  }

  /** Adds a label to the bitmap, or takes it out. A shift uses only a label's low five bits. */
  private flip(label: number): void {
    this.setSlot(label >> 5, this.word(label >> 5) ^ (1 << label));
  }

  private word(index: number): number {
    return this.slot(index) as number;
  }

  private slot(index: number): Slot<K, V> {
    if (index < 2) return index === 0 ? this.first : this.second;
    return index === 2 ? this.third : this.fourth;
  }

  private setSlot(index: number, slot: Slot<K, V>): void {
    if (index === 0) this.first = slot;
    else if (index === 1) this.second = slot;
    else if (index === 2) this.third = slot;
    else this.fourth = slot;
  }
}

function packedLabel(labels: number, position: number): number {
  return (labels >> (position * LABEL_BITS)) & SMALL_LABEL;
}

/** Whether two of four packed labels are equal. */
function repeatsLabel(labels: number): boolean {
  const changes = labels ^ (labels >> LABEL_BITS);
  return !(packedLabel(changes, 0) && packedLabel(changes, 1) && packedLabel(changes, 2));
}

function areSmallAndAscending<K, V>(edges: Edge<K, V>[]): boolean {
  let previous = -1;
  for (const { 0: label } of edges) {
    if (label <= previous) return false;
    previous = label;
  }
  return previous <= SMALL_LABEL;
}

/** A branch of a trie that has a summary. Other tries do not pay for the fields. */
export class SummarizedBranch<K, V> extends Branch<K, V> {
  override summary: unknown = STALE;
  /** The children by weight, once `bestCompletions` has asked. `null` while the summary is stale. */
  ranking: RankedChild<K, V> | null = null;
  /** The same for the heaviest few entries below. */
  leaders: RankedChild<K, V>[] | null = null;

  override forgetSummary(): void {
    this.summary = STALE;
    this.ranking = this.leaders = null;
  }
}
