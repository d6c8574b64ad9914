/*
 * A depth-first walk that carries a row of edit distances down the trie, and leaves a subtree as
 * soon as no cell of the row is near enough. Each match is sought from the root, past the previous
 * one, so a search keeps no node while the caller may change the trie.
 */
import type { ContainerIterator } from '@pbds/core-policies';
import { checkWholeNumber, describe, resumable } from '@pbds/core-policies/authoring';
import type { Branch, TrieNode } from './branch.js';
import { DistanceTable, type Row } from './distance-table.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { END, type KeyReader } from './key-reader.js';
import { firstEntry, parentOf } from './navigation.js';
import type { TrieMap } from './trie-map.js';
import type { TrieSet } from './trie-set.js';

/** A result of `fuzzySearch`. */
export interface FuzzyMatch<K, V> {
  readonly key: K;
  /** In a set, the key. */
  readonly value: V;
  /** The fewest insertions, deletions and substitutions of a symbol that give the query. */
  readonly distance: number;
}

class FuzzyWalk<K, V> {
  /** The row of each branch on the way down, the root's first. They are reused. */
  private readonly rows: Row[];

  constructor(
    private readonly reader: KeyReader<K>,
    private readonly table: DistanceTable,
  ) {
    this.rows = [table.firstRow()];
  }

  /** The first match in key order, from the entry `start` on. */
  firstMatch(root: Branch<K, V>, start: Entry<K, V>): FuzzyMatch<K, V> | undefined {
    const { rows, table } = this;
    const path = pathTo(start);
    const positions: number[] = [];
    let branch = root;
    let position = root.positionOf(path[1]);
    for (;;) {
      if (position === branch.degree) {
        if (branch === root) return undefined;
        branch = branch.above;
        position = positions.pop()!;
        continue;
      }
      const level = positions.length;
      const label = branch.labelAt(position);
      const child = branch.childAt(position++);
      // The branch knows the label, so most children are ruled out before they are read.
      const row = label === END ? rows[level] : (rows[level + 1] ??= []);
      if (label !== END && !table.advance(rows[level], branch.depth, label, row)) continue;
      if (child.isEntry) {
        const distance = this.distanceOf(child.key, row, branch.depth + 1);
        if (distance >= 0) return { key: child.key, value: child.value, distance };
      } else if (this.advanceTo(child, row, branch.depth + 1)) {
        positions.push(position);
        branch = child;
        position = child === path[level + 1] ? child.positionOf(path[level + 2]) : 0;
      }
    }
  }

  /** Takes a row over the labels that a branch skips, which any key below it spells. */
  private advanceTo(branch: Branch<K, V>, row: Row, depth: number): boolean {
    return depth === branch.depth || this.advance(firstEntry(branch).key, row, depth, branch.depth);
  }

  /** The distance of a key whose row is known up to `depth`, or -1 if it is too far. */
  private distanceOf(key: K, row: Row, depth: number): number {
    const length = this.reader.lengthOf(key);
    const isNear = this.table.admits(length) && this.advance(key, row, depth, length);
    return isNear ? this.table.distanceOf(row, length) : -1;
  }

  /** Takes a row over a key's labels `[from, to)`, as long as it stays near enough. */
  private advance(key: K, row: Row, from: number, to: number): boolean {
    const { reader, table } = this;
    const length = reader.lengthOf(key);
    for (let depth = from; depth < to; depth++) {
      if (!table.advance(row, depth, reader.labelAt(key, length, depth), row)) return false;
    }
    return true;
  }
}

/** The nodes from the root down to an entry. */
function pathTo<K, V>(entry: Entry<K, V>): TrieNode<K, V>[] {
  const path: TrieNode<K, V>[] = [];
  for (let node: TrieNode<K, V> | null = entry; node; node = parentOf(node)) path.push(node);
  return path.reverse();
}

function* matches<K, V>(
  { finder, reader, root }: TrieEngine<K, V, unknown>,
  table: DistanceTable,
): Generator<FuzzyMatch<K, V>, undefined> {
  const walk = new FuzzyWalk<K, V>(reader, table);
  for (let start = root.size > 0 ? firstEntry(root) : null; start !== null;) {
    const match = walk.firstMatch(root, start);
    if (match === undefined) return;
    const key = reader.snapshot(match.key);
    yield match;
    start = finder.beyond(key, 1);
  }
}

/**
 * The entries whose keys lie within a Levenshtein distance of `key`, lazily and in key order. The
 * distance counts the trie's symbols, which for strings are UTF-16 units. After a change to the
 * trie, the search goes on beyond the last key that it gave.
 *
 * It costs O(`maxDistance` + 1) for each stored prefix that is within `maxDistance` of a prefix of
 * `key`, for each way in which such a prefix goes on, and for each symbol of a match.
 *
 * @throws TypeError for a key of the wrong type. TypeError or RangeError unless `maxDistance` is a
 * whole number, 0 or more.
 * @example
 * const words = new TrieSet(['cart', 'cat', 'dog']);
 * [...fuzzySearch(words, 'cot', 1)]; // [{ key: 'cat', value: 'cat', distance: 1 }]
 */
export function fuzzySearch<K, S, V = K>(
  trie: TrieMap<K, V, S> | TrieSet<K, S>,
  key: NoInfer<K>,
  maxDistance: number,
): ContainerIterator<FuzzyMatch<K, V>> {
  if (typeof trie !== 'object' || trie?.traits?.tag !== 'patricia-trie') {
    throw new TypeError(`fuzzySearch needs a TrieMap or a TrieSet, not ${describe(trie)}.`);
  }
  const engine = trie['engine'] as TrieEngine<K, V, unknown>;
  const { reader } = engine;
  const query = reader.labelsOf(key);
  checkWholeNumber(maxDistance, 'The maximum distance');
  return resumable(matches(engine, new DistanceTable(query, maxDistance)));
}
