import assert from 'node:assert/strict';
import fc from 'fast-check';

export const SEED = Number(process.env.PBDS_SEED ?? 1);

export const sameValueZero = (a, b) => a === b || (a !== a && b !== b);

/**
 * Distinct keys of a domain, sorted where it has an order. A key's index is its id, so the model
 * compares small integers whatever the keys are.
 */
export class KeyPool {
  constructor(domain, size) {
    const { arbitrary, compare, twin = (key) => key } = domain;
    this.equals = domain.equals ?? (compare ? (a, b) => compare(a, b) === 0 : sameValueZero);
    this.keys = [];
    for (const key of new Set(fc.sample(arbitrary, { seed: SEED, numRuns: size * 3 }))) {
      if (this.keys.length < size && this.search(key, compare) < 0) {
        this.keys.splice(compare ? this.lowerBound(key, compare) : this.keys.length, 0, key);
      }
    }
    assert(this.keys.length >= 40, 'The key domain must give at least 40 distinct keys.');
    this.twins = this.keys.map((key) => twin(key));
    this.ids = new Map([...this.keys.entries(), ...this.twins.entries()].map(([i, k]) => [k, i]));
  }

  /** The id of a key, or -1. */
  idOf(key) {
    return this.ids.get(key) ?? this.search(key);
  }

  search(key, compare) {
    if (!compare) return this.keys.findIndex((other) => this.equals(key, other));
    const index = this.lowerBound(key, compare);
    return index < this.keys.length && this.equals(key, this.keys[index]) ? index : -1;
  }

  lowerBound(key, compare) {
    let low = 0;
    for (let high = this.keys.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compare(this.keys[middle], key) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
