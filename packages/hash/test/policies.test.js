import {
  byMask,
  byModulo,
  collisionTrigger,
  exponentialSizes,
  HashSet,
  InsertError,
  linearProbe,
  loadTrigger,
  primeSizes,
  ProbingHashSet,
  quadraticProbe,
  ResizeError,
} from '@pbds/hash';
import { describe, expect, it } from 'vitest';
import { capacitiesDuring, counted, identity, range, sorted, triggerOf } from './helpers.js';
import { checkTable } from './invariants.js';

describe.each([HashSet, ProbingHashSet].map((Class) => [Class.name, Class]))('%s', (_, Class) => {
  const zeroLowBits = range(200, (index) => index * 65_536);
  const longest = (keys, options) => new Class(keys, options).stats().longest;

  it('byMask sees only low bits, byModulo all, and the default scrambles', () => {
    expect(longest(range(200), { hash: identity, reduce: byMask })).toBe(1);
    expect(longest(zeroLowBits, { hash: identity, reduce: byMask })).toBe(200);
    expect(longest(zeroLowBits, { hash: identity, reduce: byModulo })).toBe(1);
    expect(longest(zeroLowBits, { hash: identity })).toBeLessThan(40);
  });

  it('gives reduce a 31-bit hash, whatever number hash returns', () => {
    const seen = [];
    const reduce = (hash, capacity) => (seen.push(hash), hash % capacity);
    const keys = [12_345, -1, 0.5, 2 ** 40, 2 ** 32 - 1, NaN, Infinity];
    const set = new Class(keys, { hash: identity, reduce });
    expect(seen[0]).toBe(12_345);
    expect(seen.every((hash) => Number.isInteger(hash) && hash >= 0 && hash < 2 ** 31)).toBe(true);
    expect(keys.every((key) => set.has(key))).toBe(true);
  });

  it('goes up and down through exponential sizes', () => {
    const set = new Class(null, { sizes: exponentialSizes(5, 3) });
    expect(capacitiesDuring(set, 200)).toEqual([5, 15, 45, 135, 405]);
    expect(capacitiesDuring(set, 200, (key) => set.delete(key))).toEqual([405, 135, 45, 15, 5]);
  });

  it('goes through prime sizes from their start, by default with byModulo', () => {
    expect(capacitiesDuring(new Class(null, { sizes: primeSizes(100) }), 200)).toEqual([
      101, 211, 431,
    ]);
    expect(capacitiesDuring(new Class(null, { reduce: byModulo }), 30)).toEqual([7, 17, 37, 79]);
    expect(new Class(null, { reduce: byModulo, sizes: exponentialSizes(10) }).capacity).toBe(10);
    expect(new Class(null, { sizes: primeSizes(1) }).capacity).toBe(2);
  });

  it('grows geometrically even if every size is allowed', () => {
    const set = new Class(null, { sizes: { atLeast: identity } });
    expect(capacitiesDuring(set, 10_000).length).toBeLessThan(50);
  });

  it('keeps the load between the limits of loadTrigger', () => {
    const set = new Class(null, { trigger: loadTrigger({ min: 0.05, max: 0.25 }) });
    for (const key of range(1000))
      expect(set.add(key).size / set.capacity).toBeLessThanOrEqual(0.25);
    for (const key of range(990)) {
      set.delete(key);
      expect(set.size / set.capacity).toBeGreaterThanOrEqual(0.05);
    }
  });

  it('lets loadTrigger advise only outside its limits', () => {
    const { afterInsert, afterDelete } = loadTrigger({ min: 0.25, max: 0.5 }).create();
    expect([afterInsert(8, 16), afterInsert(9, 16)]).toEqual([undefined, 'grow']);
    expect([afterDelete(4, 16), afterDelete(3, 16)]).toEqual([undefined, 'shrink']);
  });

  it('never shrinks with a min of 0', () => {
    const set = new Class(range(1000), { trigger: loadTrigger({ min: 0 }) });
    expect(capacitiesDuring(set, 1000, (key) => set.delete(key))).toEqual([2048]);
  });

  it('does not resize back and forth between close limits', () => {
    const set = new Class(range(65), { trigger: loadTrigger({ min: 0.49, max: 0.5 }) });
    const toggle = () => set.delete(64) || set.add(64);
    expect(capacitiesDuring(set, 10, toggle)).toEqual([256]);
  });

  it("gives each table its own state of a user's trigger, and tells it of each change", () => {
    const logs = [];
    const trigger = {
      create() {
        const log = logs[logs.push([]) - 1];
        return {
          afterInsert: (...facts) => (log.push(['insert', ...facts]), facts[0] === 3 && 'grow'),
          afterDelete: (...facts) => (log.push(['delete', ...facts]), 'shrink'),
        };
      },
    };
    const set = new Class([1, 2, 2, 3], { trigger, hash: () => 0 });
    set.clone().add(4);
    set.delete(9);
    set.delete(1);
    expect(logs).toEqual([
      [
        ['insert', 1, 8, 0],
        ['insert', 2, 8, 1],
        ['insert', 3, 8, 2],
        ['delete', 2, 16],
      ],
      [['insert', 4, 16, 3]],
    ]);
    expect(set.capacity).toBe(8);
  });

  it('calls hash in a resize only if hashes are not stored', () => {
    for (const [storeHash, calls] of [
      [true, 0],
      [false, 100],
    ]) {
      const hash = counted(identity);
      const set = new Class(range(100), { hash, storeHash });
      hash.calls = 0;
      set.resize(1000);
      expect(hash.calls).toBe(calls);
    }
  });

  it('calls equals only where stored hashes agree', () => {
    const equals = counted((a, b) => a === b);
    const set = new Class(range(50), { hash: identity, equals, reduce: () => 0 });
    expect([set.has(20), set.has(99), equals.calls]).toEqual([true, false, 1]);
  });

  it("leaves -0 to a user's equals, and hides it from a hash without one", () => {
    const hash = (key) => (Object.is(key, -0) ? 1 : 0);
    expect(new Class([0, -0], { hash, equals: Object.is }).size).toBe(2);
    expect([...new Class([-0, 0], { hash })]).toEqual([0]);
  });

  it('shows its policies, which build a like table', () => {
    const { policies } = new Class(null, {
      hash: identity,
      reduce: byMask,
      sizes: exponentialSizes(),
    });
    expect(policies).toMatchObject({
      hash: identity,
      reduce: byMask,
      storeHash: true,
      expectedSize: 0,
    });
    expect(new Class(null, policies).policies).toEqual(policies);
  });
});

describe('chained tables', () => {
  it('put each key in the bucket that bucketOf names', () => {
    const set = new HashSet(range(90), { bucketOf: (key) => key % 3 });
    expect(set.stats()).toEqual({ load: 90 / set.capacity, mean: 30, longest: 30 });
  });

  it('grow under collisionTrigger when one insert meets enough collisions', () => {
    const options = { hash: identity, reduce: byMask, trigger: collisionTrigger({ load: 0.5 }) };
    const set = new HashSet(range(64), { ...options, sizes: exponentialSizes(64) });
    // ceil(sqrt(2 * 0.5 * ln(2 * 64 * ln 64))) is 3.
    expect(set.add(64).add(128).capacity).toBe(64);
    expect(set.add(192).capacity).toBe(128);
  });

  it('under collisionTrigger, shrink only when sparse, and survive a constant hash', () => {
    const set = new HashSet(range(1000), { hash: () => 1, trigger: collisionTrigger() });
    expect(set.capacity).toBe(16_384);
    expect(capacitiesDuring(set, 500, (key) => set.delete(key))).toEqual([16_384]);
    set.deleteIf((key) => key < 999);
    expect(set.capacity).toBe(64);
  });
});

describe('probing tables', () => {
  const options = { hash: identity, reduce: byMask, expectedSize: 500 };

  it('probe linearly by default, and leave a run of keys sooner with quadraticProbe', () => {
    const keys = [...range(100), 1024];
    expect(new ProbingHashSet().policies.probe).toBe(linearProbe);
    expect(new ProbingHashSet(keys, options).stats().longest).toBe(101);
    // 105, the offset of attempt 14, is the first beyond the run.
    expect(new ProbingHashSet(keys, { ...options, probe: quadraticProbe }).stats().longest).toBe(
      15,
    );
    expect(range(5, (attempt) => quadraticProbe(attempt))).toEqual([0, 1, 3, 6, 10]);
  });

  it.each([
    ['a mask', { reduce: byMask }],
    ['primes', { reduce: byModulo }],
    ['other sizes', { sizes: exponentialSizes(3, 3) }],
  ])('always find a slot with quadraticProbe and %s', (_, sizing) => {
    const trigger = loadTrigger({ max: 0.999 });
    const set = new ProbingHashSet(range(170), {
      ...sizing,
      trigger,
      hash: () => 5,
      probe: quadraticProbe,
    });
    expect(sorted(set)).toEqual(range(170));
    checkTable(set);
  });

  it('try the slots that slotOf names', () => {
    const slotOf = (key, attempt, capacity) => ((key % 2) + 2 * attempt) % capacity;
    expect(new ProbingHashSet(range(40), { slotOf }).stats()).toMatchObject({
      mean: 10.5,
      longest: 20,
    });
  });

  it("throw InsertError, and change nothing, when a user's probe finds no slot", () => {
    const set = new ProbingHashSet([0, 1024], { ...options, probe: (attempt) => attempt % 2 });
    expect(() => set.add(2048)).toThrow(InsertError);
    expect([sorted(set), set.has(2048)]).toEqual([[0, 1024], false]);
  });

  it('fill every slot, then throw InsertError, if the trigger never grows', () => {
    const set = new ProbingHashSet(range(8), { trigger: triggerOf() });
    expect(() => set.add(8)).toThrow(InsertError);
    expect([sorted(set), set.has(8)]).toEqual([range(8), false]);
  });

  it('report a size in which the probe fails, and skip a shrink to it', () => {
    const slotOf = counted((key, _, capacity) => (capacity === 256 ? key : 0));
    const set = new ProbingHashSet(null, { slotOf });
    set.resize(256);
    for (const key of range(153)) set.add(key);
    expect(() => set.add(153)).toThrow(InsertError);
    expect(() => set.resize(512)).toThrow(ResizeError);
    slotOf.calls = 0;
    for (const key of range(150)) set.delete(key);
    expect([sorted(set), set.capacity]).toEqual([[150, 151, 152], 256]);
    expect(slotOf.calls).toBeLessThan(2500);
  });

  it('do not search longer for absent keys after churn', () => {
    const probe = counted((attempt) => attempt);
    const set = new ProbingHashSet(range(1000), { probe });
    for (const key of range(20_000)) set.add(1000 + key).delete(key);
    probe.calls = 0;
    for (const key of range(1000)) set.has(-1 - key);
    expect(probe.calls / 1000).toBeLessThan(8);
    expect(set.capacity).toBe(2048);
  });
});
