import { HashMap } from '@pbds/hash';
import { PairingHeap } from '@pbds/heap';
import { expect, test } from 'vitest';
import { soak, TOLERATED_BYTES } from '../src/soak.js';
import { queue } from '../src/workloads/heaps.js';
import { stringKey, unordered } from '../src/workloads/maps.js';

function soakMap(Class) {
  return soak(
    unordered(() => new Class(), stringKey, 64),
    50_000,
    1,
  );
}

test('a sound map passes', () => {
  expect(soakMap(HashMap)).toBeLessThanOrEqual(TOLERATED_BYTES);
});

test('a map that remembers removed keys fails', () => {
  class Hoarder extends HashMap {
    removed = new Map();
    delete(key) {
      this.removed.set(key, [...key]);
      return super.delete(key);
    }
  }
  expect(() => soakMap(Hoarder)).toThrow('Memory rose at steady size');
});

test('a wrong answer fails, with what it takes to repeat it', () => {
  class IdlePromote extends PairingHeap {
    promote() {}
  }
  const workload = queue(() => new IdlePromote());
  expect(() => soak(workload, 50_000, 7)).toThrow(/^Operation \d+ of seed 7 went wrong/);
});
