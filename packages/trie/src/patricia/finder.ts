import type { Branch, TrieNode } from './branch.js';
import type { Entry } from './entry.js';
import { END, SAME, type KeyReader } from './key-reader.js';
import { firstEntry, parentOf, subtreeAround } from './navigation.js';

/** A place between two entries: just before a subtree, or just after it. */
export type Gap<K, V> = [node: TrieNode<K, V>, after: boolean];

/**
 * The searches by key. Each descends without looking at the labels that branches skip, and then
 * compares the key with one stored key. Nothing here changes the trie.
 */
export class Finder<K, V> {
  /** How many leading labels the last descent matched before it skipped one. */
  matched = 0;

  constructor(
    private readonly root: Branch<K, V>,
    private readonly reader: KeyReader<K>,
  ) {}

  /** The entry of a key. A key that could not be inserted is absent. */
  entryOf(key: K): Entry<K, V> | null {
    const { reader } = this;
    const length = reader.lengthOf(key);
    if (length < 0) return null;
    let node: TrieNode<K, V> | null = this.root;
    do {
      node = node.child(reader.labelAt(key, length, node.depth));
      if (node === null) return null;
    } while (!node.isEntry);
    return reader.equal(node.key, key) ? node : null;
  }

  /**
   * Follows a key's labels to an entry, or to the branch that has no child for one. No key shares
   * more leading labels with it than those in that node. Sets `matched`.
   */
  descend(key: K, length: number): TrieNode<K, V> {
    const { reader } = this;
    let node: TrieNode<K, V> = this.root;
    let matched = 0;
    do {
      const child: TrieNode<K, V> | null = node.child(reader.labelAt(key, length, node.depth));
      if (child === null) break;
      if (node.depth === matched) matched++;
      node = child;
    } while (!node.isEntry);
    this.matched = matched;
    return node;
  }

  /** Where a key belongs, or `null` in an empty trie. If it is present, `after` picks the side. */
  gapAt(key: K, after: boolean): Gap<K, V> | null {
    const { reader } = this;
    const length = reader.validate(key);
    if (this.root.size === 0) return null;
    const closest = firstEntry(this.descend(key, length));
    const depth = reader.mismatch(key, closest.key, this.matched);
    if (depth === SAME) return [closest, after];
    const label = reader.labelAt(key, length, depth);
    const node = subtreeAround(closest, depth);
    if (node.isEntry || node.depth > depth) {
      return [node, label > reader.labelOf(closest.key, depth)];
    }
    const position = node.positionFor(label);
    return position < node.degree ? [node.childAt(position), false] : [node, true];
  }

  /** The subtree of exactly the keys that start with a prefix. */
  subtreeOf(prefix: K): TrieNode<K, V> | null {
    const length = this.reader.checkedLengthOf(prefix);
    if (this.root.size === 0) return null;
    const closest = firstEntry(this.descend(prefix, length));
    return this.sharedLength(prefix, length, closest) === length
      ? subtreeAround(closest, length)
      : null;
  }

  /** The entries of up to `limit` keys that `key` starts with, the longest first. */
  prefixesOf(key: K, limit: number): Entry<K, V>[] {
    const length = this.reader.checkedLengthOf(key);
    if (this.root.size === 0) return [];
    const closest = firstEntry(this.descend(key, length));
    const shared = this.sharedLength(key, length, closest);
    const entries = this.reader.lengthOf(closest.key) === shared ? [closest] : [];
    for (let branch = closest.parent; branch && entries.length < limit; branch = parentOf(branch)) {
      const child = branch.depth <= shared ? branch.child(END) : null;
      if (child?.isEntry && child !== closest) entries.push(child);
    }
    return entries;
  }

  /** How many leading symbols a key shares with the entry to which it has just descended. */
  private sharedLength(key: K, length: number, closest: Entry<K, V>): number {
    const depth = this.reader.mismatch(key, closest.key, this.matched);
    return depth === SAME ? length : depth;
  }
}
