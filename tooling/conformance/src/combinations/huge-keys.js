/* Keys that take little memory, and spell out billions of parts. */
import assert from 'node:assert/strict';
import { it } from 'vitest';

/** `k = [k, k]`, forty times. A walk that goes too far fails, where it would otherwise hang. */
function keyOfSharedParts() {
  let key = [0];
  let visits = 0;
  for (let level = 1; level <= 40; level++) {
    const half = key;
    key = [half, half];
    // Each visit here stands for three million parts.
    const get = () => (assert(++visits < 100, 'The key is read without a limit.'), half);
    if (level === 20) Object.defineProperty(key, 0, { get });
  }
  return key;
}

/** `create()` gives a container of arrays that is not empty, and `add` inserts a key. */
export function testHugeKeys({ create, add, check }) {
  it('refuses a key with billions of shared parts or of holes', () => {
    for (const key of [keyOfSharedParts(), new Array(2 ** 32 - 1)]) {
      const container = create();
      const before = container.toJSON();
      assert.throws(() => add(container, key), /^(Type|Range)Error: .*parts/);
      assert.deepEqual(container.toJSON(), before);
      check(container);
    }
  });
}
