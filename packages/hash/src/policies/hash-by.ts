import { checkFunction } from '@pbds/core-policies/authoring';
import { codeHash, codeOf, coders } from '../shared/codes.js';
import { structural } from './structural.js';

/** One pair for each selector, so that the set operations know two such sets to agree. */
const pairs = new WeakMap<object, object>();

/**
 * A `hash` and `equals` that compare what `select` returns, as `structural` would. It suits class
 * instances and Temporal values. The result must not change while its key is in a table.
 *
 * @example
 * new HashMap(null, hashBy((day: Temporal.PlainDate) => day.toString()));
 */
export function hashBy<K>(select: (key: K) => unknown): {
  readonly hash: (key: K) => number;
  readonly equals: (a: K, b: K) => boolean;
} {
  checkFunction(select, 'The selector of hashBy');
  if (!pairs.has(select)) {
    const hash = (key: K): number => structural.hash(select(key));
    const equals = (a: K, b: K): boolean => structural.equals(select(a), select(b));
    coders.set(hash, { equals, codeOf: (key) => codeOf(select(key as K)), codeHash });
    pairs.set(select, Object.freeze({ hash, equals }));
  }
  return pairs.get(select) as never;
}
