import type { Branch, TrieNode } from './branch.js';
import type { Entry } from './entry.js';
import { END, SAME, type KeyReader } from './key-reader.js';
import { firstEntry, lastEntry, neighbourOf, parentOf, subtreeAround } from './navigation.js';

/** A place between two entries: just before a subtree, or just after it. */
export type Gap<K, V> = [node: TrieNode<K, V>, after: boolean];

/**
 * The searches by key. Each descends without looking at the labels that branches skip, and then
 * compares the key with one stored key. Nothing here changes the trie.
 */
export class Finder<K, V> {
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
   * Follows a key's labels down, and stops at an entry or at a branch that has no child for one. The
   * stored keys most like `key` lie under `stop`. They are known to share its first `matched` labels,
   * since the descent checked those before it first skipped one.
   */
  descend(key: K, length: number): { stop: TrieNode<K, V>; matched: number } {
    const { reader } = this;
    let node: TrieNode<K, V> = this.root;
    let matched = 0;
    do {
      const child: TrieNode<K, V> | null = node.child(reader.labelAt(key, length, node.depth));
      if (child === null) break;
      // Once a label has been skipped, the depth stays ahead and `matched` no longer rises.
      if (node.depth === matched) matched++;
      node = child;
    } while (!node.isEntry);
    return { stop: node, matched };
  }

  /** Where a key belongs, or `null` in an empty trie. If it is present, `after` picks the side. */
  gapAt(key: K, after: boolean): Gap<K, V> | null {
    const { reader } = this;
    const length = reader.validate(key);
    if (this.root.size === 0) return null;
    const { closest, shared: depth } = this.closestTo(key, length);
    if (depth === length && reader.lengthOf(closest.key) === length) return [closest, after];
    const label = reader.labelAt(key, length, depth);
    const node = subtreeAround(closest, depth);
    // Where no branch tests this index, the key lies before or after the whole subtree.
    if (node.isEntry || node.depth > depth) {
      return [node, label > reader.labelOf(closest.key, depth)];
    }
    const position = node.positionFor(label);
    return position < node.degree ? [node.childAt(position), false] : [node, true];
  }

  /** The entry of the closest key below or above `key`, or of `key` itself if `inclusive`. */
  nearest(key: K, below: boolean, inclusive: boolean): Entry<K, V> | null {
    const gap = this.gapAt(key, below === inclusive);
    if (gap === null) return null;
    const { 0: node, 1: after } = gap;
    if (below) return after ? lastEntry(node) : neighbourOf(node, -1);
    return after ? neighbourOf(node, 1) : firstEntry(node);
  }

  /** The first entry past `key` in the direction of `step`, where a live walk goes on. */
  beyond(key: K, step: 1 | -1): Entry<K, V> | null {
    if (this.root.size === 0) return null;
    const entry = this.nearest(key, step < 0, false);
    // A key that was edited in place can find its own entry again. Skip it, or a loop never ends.
    return entry !== null && Object.is(entry.key, key) ? neighbourOf(entry, step) : entry;
  }

  /** The subtree of exactly the keys that start with a prefix. */
  subtreeOf(prefix: K): TrieNode<K, V> | null {
    const { reader } = this;
    const length = reader.checkedLengthOf(prefix);
    let node: TrieNode<K, V> | null = this.root;
    let matched = 0;
    while (!node.isEntry && node.depth < length) {
      if (node.depth === matched) matched++;
      node = node.child(reader.labelAt(prefix, length, node.depth));
      if (node === null) return null;
    }
    // A descent that skipped no label needs no stored key to confirm it.
    if (matched === length) return node;
    const depth = reader.mismatch(prefix, firstEntry(node).key, matched);
    return depth === SAME || depth === length ? node : null;
  }

  /** The entries of up to `limit` keys that `key` starts with, the longest first. */
  prefixesOf(key: K, limit: number): Entry<K, V>[] {
    const length = this.reader.checkedLengthOf(key);
    if (this.root.size === 0) return [];
    const { closest, shared } = this.closestTo(key, length);
    const entries = this.reader.lengthOf(closest.key) === shared ? [closest] : [];
    for (let branch = closest.parent; branch && entries.length < limit; branch = parentOf(branch)) {
      const child = branch.depth <= shared ? branch.child(END) : null;
      if (child?.isEntry && child !== closest) entries.push(child);
    }
    return entries;
  }

  /** In a trie that is not empty, an entry that shares the most leading symbols with a key. */
  private closestTo(key: K, length: number): { closest: Entry<K, V>; shared: number } {
    const { stop, matched } = this.descend(key, length);
    const closest = firstEntry(stop);
    const depth = this.reader.mismatch(key, closest.key, matched);
    return { closest, shared: depth === SAME ? length : depth };
  }
}
