import type {
  Comparator,
  ContainerIterator,
  ReadonlyOrderedMap,
  ReadonlyOrderedSet,
} from '@pbds/core-policies';
import { checkFunction, describe, resumable } from '@pbds/core-policies/authoring';
import { checkedCompare } from '../shared/checked-compare.js';
import { TreeEngine } from '../shared/engine.js';
import { haveOneOrder } from '../shared/merge.js';
import { heightOf, Walk } from './walk.js';

/** One key at which two trees differ. `before` and `after` are its values; in a set, the keys. */
export type Difference<K, V> =
  | { type: 'added'; key: K; before: undefined; after: V }
  | { type: 'removed'; key: K; before: V; after: undefined }
  | { type: 'changed'; key: K; before: V; after: V };

type Tree = TreeEngine<unknown, unknown, unknown>;
type Equality<V> = (before: V, after: V) => unknown;

function engineOf(container: unknown): Tree {
  const { engine, traits } = Object(container);
  if (engine instanceof TreeEngine && traits?.kinds.includes('tree')) return engine;
  const name = Object(container)[Symbol.toStringTag] ?? describe(container);
  throw new TypeError(`diff takes the sorted maps and sets of this package, not ${name}.`);
}

/** Throws for two kinds of key. Nulls compare with every kind, but can lie at one end only. */
function checkComparable(older: Tree, newer: Tree): void {
  if (older.size === 0 || newer.size === 0) return;
  const compareAt = (i: number, j: number): number =>
    checkedCompare(older.compare, older.cursorAt(i)!.key, newer.cursorAt(j)!.key);
  compareAt(0, 0);
  compareAt(older.size - 1, newer.size - 1);
}

/**
 * The keys at which two maps of one order differ, lazily and in key order. A key has changed when
 * `valuesEqual`, by default `Object.is`, denies that its two values are equal.
 *
 * Between B-trees it skips the nodes that they share, and so costs O(changes · log n) after a
 * `clone()`. Otherwise it costs O(n + m). A B-tree is read as it was when `diff` was called.
 *
 * @example
 * const draft = saved.clone().set('title', 'New');
 * [...diff(saved, draft)]; // [{ type: 'changed', key: 'title', before: 'Old', after: 'New' }]
 */
export function diff<K, V>(
  before: ReadonlyOrderedMap<K, V>,
  after: ReadonlyOrderedMap<K, V>,
  valuesEqual?: (before: V, after: V) => unknown,
): ContainerIterator<Difference<K, V>>;
/**
 * The same for two sets, whose values are their keys. Under the natural order or its reverse, equal
 * keys have equal contents, and so never count as changed unless `valuesEqual` is given.
 */
export function diff<K>(
  before: ReadonlyOrderedSet<K>,
  after: ReadonlyOrderedSet<K>,
  valuesEqual?: (before: K, after: K) => unknown,
): ContainerIterator<Difference<K, K>>;
export function diff(before: unknown, after: unknown, valuesEqual?: Equality<unknown>): unknown {
  const older = engineOf(before);
  const newer = engineOf(after);
  if (older.isSet !== newer.isSet) throw new TypeError('diff takes two maps or two sets.');
  if (!haveOneOrder(older, newer)) {
    throw new TypeError('diff needs trees of one order. Make them share one compare function.');
  }
  if (valuesEqual === undefined) {
    valuesEqual = older.isSet && older.kind !== 'custom' ? () => true : Object.is;
  }
  checkFunction(valuesEqual, 'The valuesEqual of diff');
  checkComparable(older, newer);
  return resumable(differences(new Walk(older), new Walk(newer), older.compare, valuesEqual));
}

function* differences(
  older: Walk,
  newer: Walk,
  compare: Comparator<unknown>,
  valuesEqual: Equality<unknown>,
): Generator<Difference<unknown, unknown>, undefined> {
  for (;;) {
    const a = older.peek();
    const b = newer.peek();
    if (a === b) {
      if (a === undefined) return;
      older.skip();
      newer.skip();
      continue;
    }
    // The higher part may hold the lower one.
    const height = Math.max(heightOf(a), heightOf(b));
    if (height >= 0) {
      if (heightOf(a) === height) older.enter();
      if (heightOf(b) === height) newer.enter();
      continue;
    }
    const [oldKey, before] = (a ?? []) as unknown[];
    const [key, after] = (b ?? []) as unknown[];
    const order = !a ? 1 : !b ? -1 : oldKey === key ? 0 : checkedCompare(compare, oldKey, key);
    if (order <= 0) older.skip();
    if (order >= 0) newer.skip();
    if (order < 0) yield { type: 'removed', key: oldKey, before, after: undefined };
    else if (order > 0) yield { type: 'added', key, before: undefined, after };
    else if (!valuesEqual(before, after)) yield { type: 'changed', key, before, after };
  }
}
