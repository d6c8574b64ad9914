import type { KnownTag, Tag } from '@pbds/core-policies';
import { traitsOf, type WithAnyTraits } from './traits-of.js';

/** The parent of each tag. It serves only tags given as strings: a container has its own `kinds`. */
const PARENTS: Record<Exclude<KnownTag, 'container'>, KnownTag> = {
  associative: 'container',
  hash: 'associative',
  'chained-hash': 'hash',
  'probing-hash': 'hash',
  'int32-hash': 'hash',
  branch: 'associative',
  tree: 'branch',
  'b-tree': 'tree',
  'red-black-tree': 'tree',
  'splay-tree': 'tree',
  'sorted-array': 'tree',
  trie: 'branch',
  'patricia-trie': 'trie',
  'list-update': 'associative',
  'priority-queue': 'container',
  'binary-heap': 'priority-queue',
  'pairing-heap': 'priority-queue',
  'binomial-heap': 'priority-queue',
  'rc-binomial-heap': 'priority-queue',
  'thin-heap': 'priority-queue',
};

/** A table's own entry for a tag. Any string is a tag, so inherited names must not match. */
export function entryFor<T>(table: Partial<Record<Tag, T>>, tag: Tag): T | undefined {
  return Object.hasOwn(table, tag) ? table[tag] : undefined;
}

/** The tag and its ancestors, nearest first. Any other tag lies directly under the root. */
export function kindsOf(containerOrTag: WithAnyTraits | Tag): readonly Tag[] {
  if (typeof containerOrTag !== 'string') return traitsOf(containerOrTag).kinds;
  const kinds = [containerOrTag];
  for (let tag = containerOrTag; tag !== 'container'; kinds.push(tag)) {
    tag = entryFor<Tag>(PARENTS, tag) ?? 'container';
  }
  return kinds;
}
