/*
 * A depth-first walk that carries a row of edit distances down the trie, and leaves a subtree as
 * soon as no key in it can match. The walk pauses at each match. If the trie has changed when it is
 * asked for the next, it starts again from the root, along the path to the entry after that match.
 */
import type { ContainerIterator } from '@pbds/core-policies';
import {
  AbstractIterator,
  checkOptions,
  checkWholeNumber,
  describe,
} from '@pbds/core-policies/authoring';
import type { Branch, TrieNode } from './branch.js';
import { DistanceTable } from './distance-table.js';
import { engineOf } from './engine-of.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { END } from './key-reader.js';
import { firstEntry, neighbourOf, parentOf } from './navigation.js';
import type { TrieMap } from './trie-map.js';
import type { TrieSet } from './trie-set.js';

/** A result of `fuzzySearch`. */
export interface FuzzyMatch<K, V> {
  readonly key: K;
  /** In a set, the key. */
  readonly value: V;
  /** The fewest edits that turn the key, or with `prefix` any prefix of it, into the query. */
  readonly distance: number;
}

/** How `fuzzySearch` measures a distance. Both options are off by default. */
export interface FuzzyOptions {
  /** A key's distance is the least of any of its prefixes, as suits a word that is half typed. */
  readonly prefix?: boolean | undefined;
  /** Swapping two neighbours is one edit, and they take no other (optimal string alignment). */
  readonly transpositions?: boolean | undefined;
}

/** No engine has this version, so an iterator that has it finds its place from the root. */
const RESTART = -1;

class FuzzyIterator<K, V> extends AbstractIterator<FuzzyMatch<K, V>> {
  private version = RESTART;
  private isFinished = false;
  /** The last match, and a snapshot of its key. */
  private last: { entry: Entry<K, V>; key: K } | null = null;
  /** The branch whose children are being visited. */
  private branch: Branch<K, V>;
  /** For each level from the root down to `branch`, the next child to visit. */
  private positions: number[] = [];
  /** The nodes from the root down to the entry at which the walk started. */
  private path: TrieNode<K, V>[] = [];

  constructor(
    private readonly engine: TrieEngine<K, V, unknown>,
    private readonly table: DistanceTable,
  ) {
    super();
    this.branch = engine.root;
  }

  next(): IteratorResult<FuzzyMatch<K, V>, undefined> {
    const { engine } = this;
    const goesOn = !this.isFinished && (this.version === engine.version || this.restart());
    // An access policy may throw in the middle of the walk.
    this.version = RESTART;
    const value = goesOn ? this.nextMatch() : undefined;
    this.version = engine.version;
    if (value !== undefined) return { value, done: false };
    this.isFinished = true;
    this.last = null;
    return { value, done: true };
  }

  /** Aims the walk at the first entry beyond the last match, and tells whether there is one. */
  private restart(): boolean {
    const { finder, root } = this.engine;
    const { last } = this;
    if (root.size === 0) return false;
    let start = last === null ? firstEntry(root) : finder.beyond(last.key, 1);
    // A key that was edited in place can find its own entry again. Skip it, or a loop never ends.
    if (start === last?.entry) start = neighbourOf(start, 1);
    if (start === null) return false;
    this.path = pathTo(start);
    this.branch = root;
    this.positions = [root.positionOf(this.path[1])];
    return true;
  }

  private nextMatch(): FuzzyMatch<K, V> | undefined {
    const { path, positions, table } = this;
    const { reader } = this.engine;
    let { branch } = this;
    let position = positions.pop()!;
    // The first entry below the child at hand, if known. A first child shares its parent's.
    let first: Entry<K, V> | null = null;
    for (;;) {
      if (position === branch.degree) {
        if (positions.length === 0) return undefined;
        branch = branch.above;
        position = positions.pop()!;
        continue;
      }
      if (position > 0) first = null;
      const level = positions.length;
      const label = branch.labelAt(position);
      const child = branch.childAt(position++);
      // The branch knows the label, so most children are ruled out before they are read.
      if (label !== END && !table.descend(level, label)) continue;
      const from = branch.depth + reader.widthOf(label);
      if (child.isEntry) {
        const distance =
          label === END ? table.distanceAt(level) : this.distanceOf(child.key, level + 1, from);
        if (distance < 0) continue;
        this.last = { entry: child, key: reader.snapshot(child.key) };
        this.branch = branch;
        positions.push(position);
        return { key: child.key, value: child.value, distance };
      }
      if (from < child.depth) {
        // Any key below a branch spells the labels that it skips.
        first ??= firstEntry(child);
        if (!this.readLabels(first.key, level + 1, from, child.depth)) continue;
      }
      positions.push(position);
      branch = child;
      position = child === path[level + 1] ? child.positionOf(path[level + 2]) : 0;
    }
  }

  /** The distance of a key whose labels before `from` gave a level's row, or -1 if too far. */
  private distanceOf(key: K, level: number, from: number): number {
    const isNear = this.readLabels(key, level, from, this.engine.reader.lengthOf(key));
    return isNear ? this.table.distanceAt(level) : -1;
  }

  /** Takes a level's row over a key's labels `[from, to)`. Tells whether it can still match. */
  private readLabels(key: K, level: number, from: number, to: number): boolean {
    const { table } = this;
    const { reader } = this.engine;
    const length = reader.lengthOf(key);
    for (let index = from; index < to && !table.isSettled(level);) {
      const label = reader.labelAt(key, length, index);
      if (!table.extend(level, label)) return false;
      index += reader.widthOf(label);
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

function readFlag(value: unknown = false, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw new TypeError(`The option ${name} must be true or false, not ${describe(value)}.`);
}

/**
 * The entries whose keys lie within `maxDistance` edits of `key`, lazily and in key order. An edit
 * inserts, deletes or replaces one of the trie's symbols, which by default are UTF-16 units. After a
 * change to the trie, the search goes on beyond the last key that it gave.
 *
 * It costs O(`maxDistance` + 1) for each stored prefix that is within `maxDistance` of a prefix of
 * `key`, for each way in which such a prefix goes on, and for each symbol of a match.
 *
 * @throws TypeError for a key of the wrong type or a bad option. TypeError or RangeError unless
 * `maxDistance` is a whole number, 0 or more.
 * @example
 * const words = new TrieSet(['javascript', 'the']);
 * [...fuzzySearch(words, 'javsc', 1, { prefix: true })]; // finds 'javascript'
 * [...fuzzySearch(words, 'teh', 1, { transpositions: true })]; // finds 'the'
 */
export function fuzzySearch<K, S, V = K>(
  trie: TrieMap<K, V, S> | TrieSet<K, S>,
  key: NoInfer<K>,
  maxDistance: number,
  options?: FuzzyOptions,
): ContainerIterator<FuzzyMatch<K, V>> {
  const engine = engineOf(trie, 'fuzzySearch') as TrieEngine<K, V, unknown>;
  const query = engine.reader.labelsOf(key);
  checkWholeNumber(maxDistance, 'The maximum distance');
  const { prefix, transpositions } = checkOptions(options, ['prefix', 'transpositions']);
  const table = new DistanceTable(
    query,
    maxDistance,
    readFlag(prefix, 'prefix'),
    readFlag(transpositions, 'transpositions'),
  );
  return new FuzzyIterator(engine, table)[Symbol.iterator]();
}
