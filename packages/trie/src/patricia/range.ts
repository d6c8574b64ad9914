import type { KeyRange } from '@pbds/core-policies';
import type { TrieNode } from './branch.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { firstEntry, lastEntry } from './navigation.js';

/** A run of a trie's keys. A prefix and bounds together select the keys that meet them all. */
export interface TrieRange<K> extends KeyRange<K> {
  /** Only keys that start with this one, itself included. */
  readonly prefix?: K | undefined;
}

export const RANGE_FIELDS = ['prefix', 'gt', 'gte', 'lt', 'lte', 'reverse', 'offset', 'limit'];

/** Whether a range is narrowed by anything but a prefix. */
export function hasBound({ gt, gte, lt, lte, offset, limit }: TrieRange<unknown>): boolean {
  return [gt, gte, lt, lte, offset, limit].some((bound) => bound !== undefined);
}

/**
 * The subtrees with which a range's prefix and bounds begin and end, or `null` if they hold no
 * entry. It computes no rank, which would read the size of every sibling on the way.
 */
export function endsOf<K, V>(
  { finder, reader, root }: TrieEngine<K, V, unknown>,
  { prefix, gt, gte, lt, lte }: TrieRange<K>,
): [low: TrieNode<K, V>, high: TrieNode<K, V>] | null {
  let low: Entry<K, V> | null | undefined;
  let high: Entry<K, V> | null | undefined;
  if (gt !== undefined) low = finder.nearest(gt, false, false);
  if (gte !== undefined) low = finder.nearest(gte, false, true);
  if (lt !== undefined) high = finder.nearest(lt, true, false);
  if (lte !== undefined) high = finder.nearest(lte, true, true);
  const scope = prefix === undefined ? root : finder.subtreeOf(prefix);
  if (low === null || high === null || scope === null || scope.size === 0) return null;
  if (scope !== root && (low ?? high)) {
    const [first, last] = [firstEntry(scope), lastEntry(scope)];
    if (!low || reader.compare(low.key, first.key) < 0) low = first;
    if (!high || reader.compare(high.key, last.key) > 0) high = last;
  }
  return low && high && reader.compare(low.key, high.key) > 0
    ? null
    : [low ?? scope, high ?? scope];
}
