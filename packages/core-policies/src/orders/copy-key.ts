import { timeOf } from '../authoring/time-of.js';
import { kindOf } from './natural-order.js';

function copyDate(value: unknown): unknown {
  const time = timeOf(value);
  return time === undefined ? value : new Date(time);
}

function copyNaturalKey(key: unknown): unknown {
  return Array.isArray(key) ? key.map(copyNaturalKey) : copyDate(key);
}

/**
 * A copy that later edits of `key` do not reach. A key of the natural order is copied whole. Any
 * other array, or a plain object, is copied one level deep with its dates. The rest stays as it is.
 */
export function copyKey<K>(key: K): K {
  if (typeof key !== 'object' || key === null) return key;
  if (kindOf(key)) return copyNaturalKey(key) as K;
  if (Array.isArray(key)) return key.map(copyDate) as K;
  if (Object.getPrototypeOf(key) !== Object.prototype) return key;
  const copy = { ...key } as Record<string, unknown>;
  for (const name of Object.keys(copy)) copy[name] = copyDate(copy[name]);
  return copy as K;
}
