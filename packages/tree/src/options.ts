import { naturalOrder, type Comparator, type Summary } from '@pbds/core-policies';
import { checkFunction, checkOptions, checkSummary } from '@pbds/core-policies/authoring';

/** The option that every container of this package takes. */
export interface OrderOptions<K> {
  /** The order of the keys. Defaults to `naturalOrder`. */
  readonly compare?: Comparator<K> | undefined;
}

/** The options of a tree map. Those of a set have the key as `V`. */
export interface TreeOptions<K, V = K, S = unknown> extends OrderOptions<K> {
  /** What to keep for each subtree, for `summarize`, `search`, `seek` and `root`. */
  readonly summary?: Summary<NoInfer<K>, V, S> | undefined;
}

/** The options in force in a tree. They can be given to another as its options. */
export interface TreePolicies<K, V = K, S = unknown> {
  /** The order of the keys. */
  compare(this: void, a: K, b: K): number;
  readonly summary: Summary<K, V, S> | undefined;
}

/** Checks a tree's options, and fills in the defaults. */
export function readOptions<K, V, S>(
  options: TreeOptions<K, V, S> | undefined,
  names: (keyof TreeOptions<K>)[] = ['compare', 'summary'],
): Readonly<TreePolicies<K, V, S>> {
  const { compare = naturalOrder, summary } = checkOptions(options, names);
  checkFunction(compare, 'The compare option');
  checkSummary(summary);
  return Object.freeze({ compare, summary });
}
