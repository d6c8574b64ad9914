import { naturalOrder, type Comparator, type Summary } from '@pbds/core-policies';
import { checkFunction, checkOptions, checkSummary } from '@pbds/core-policies/authoring';

/** The option that every container of this package takes. */
export interface OrderOptions<K> {
  /** The order of the keys. Defaults to `naturalOrder`. */
  readonly compare?: Comparator<K> | undefined;
}

/** The options of a tree map. Those of a set have the key as `V`. */
export interface TreeOptions<K, V = K, S = unknown> extends OrderOptions<K> {
  /** What to keep for each subtree, for `summarize`, `search` and `seek`. */
  readonly summary?: Summary<NoInfer<K>, V, S> | undefined;
}

/** The options in force in a container. They can be given to another as its options. */
export interface OrderPolicies<K> {
  /** The order of the keys. */
  compare(this: void, a: K, b: K): number;
}

/** The options in force in a tree map or set. */
export interface TreePolicies<K, V = K, S = unknown> extends OrderPolicies<K> {
  readonly summary: Summary<K, V, S> | undefined;
}

const DEFAULTS = Object.freeze({ compare: naturalOrder, summary: undefined });

/** Checks a tree's options, and fills in the defaults. */
export function readOptions<K, V, S>(
  options: TreeOptions<K, V, S> | undefined,
  names: string[] = ['compare', 'summary'],
): Readonly<TreePolicies<K, V, S>> {
  if (options === undefined || options === DEFAULTS) return DEFAULTS;
  const { compare = naturalOrder, summary } = checkOptions(
    options,
    names as (keyof TreeOptions<K>)[],
  );
  checkFunction(compare, 'The compare option');
  checkSummary(summary);
  return Object.freeze({ compare, summary });
}
