import { checkFunction } from '@pbds/core-policies/authoring';
import { codeHash, codeOf, tuplePackers } from '../shared/codes.js';
import { structural } from './structural.js';

type Selector<K> = (key: K) => unknown;

/** A node in a trie of selector lists. `options` caches the `hash` and `equals` of its list. */
interface Made {
  options: object | undefined;
  readonly longer: WeakMap<object, Made>;
}

/** The same selectors must give the same `equals`, which set operations compare by identity. */
const root: Made = { options: undefined, longer: new WeakMap() };

function madeFor(selectors: readonly object[]): Made {
  return selectors.reduce<Made>(({ longer }, select) => {
    if (!longer.has(select)) longer.set(select, { options: undefined, longer: new WeakMap() });
    return longer.get(select)!;
  }, root);
}

function createOptions<K>(select: Selector<K>): object {
  const hash = (key: K): number => structural.hash(select(key));
  const equals = (a: K, b: K): boolean => structural.equals(select(a), select(b));
  tuplePackers.set(hash, { equals, codeOf: (key) => codeOf(select(key as K)), codeHash });
  return Object.freeze({ hash, equals });
}

/**
 * A `hash` and `equals` that compare what each selector returns, as `structural` would. It suits
 * class instances and Temporal values. The results must not change while their key is in a table.
 *
 * @example
 * new HashMap(null, hashBy((cell: Cell) => cell.row, (cell) => cell.column));
 */
export function hashBy<K>(
  select: (key: K) => unknown,
  ...more: ((key: K) => unknown)[]
): {
  readonly hash: (key: K) => number;
  readonly equals: (a: K, b: K) => boolean;
} {
  const selectors = [select, ...more];
  for (const selector of selectors) checkFunction(selector, 'The selector of hashBy');
  const selectAll = (key: K): unknown[] => selectors.map((selector) => selector(key));
  return (madeFor(selectors).options ??= createOptions(more.length ? selectAll : select)) as never;
}
