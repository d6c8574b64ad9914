import type { Tag } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';
import { kindsOf } from './tags.js';
import type { WithAnyTraits } from './traits-of.js';

/**
 * Whether a container, class or tag is `tag`, or lies below it in the tree of tags. O(1).
 *
 * @example
 * isKindOf(new BTreeMap(), 'tree'); // true
 * isKindOf('patricia-trie', 'branch'); // true
 */
export function isKindOf(containerOrTag: WithAnyTraits | Tag, tag: Tag): boolean {
  if (typeof tag !== 'string') {
    throw new TypeError(`The tag must be a string such as 'tree', not ${describe(tag)}.`);
  }
  return kindsOf(containerOrTag).includes(tag);
}
