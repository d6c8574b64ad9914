/* A chained table starts without links, and nothing that a user holds notices when it gets them. */
import { HashMap, HashSet, hashBy, loadTrigger, structural } from '@pbds/hash';
import { describe, expect, it } from 'vitest';
import { range } from './helpers.js';
import { checkTable, engineOf } from './invariants.js';

const objects = range(40, () => ({}));

describe.each([
  ['integers', (id) => id],
  ['objects', (id) => objects[id]],
  ['small pairs', (id) => [id, 1], structural],
  ['large pairs', (id) => [id, 1e6], structural],
  ['records', (id) => ({ id }), structural],
  ['selected keys', (id) => ({ id }), hashBy(({ id }) => [id, 1e6])],
  ["a user's hash", (id) => id, { hash: (id) => id % 3 }],
])('with %s', (_, keyOf, options) => {
  it('keeps order, handles and live loops as it grows', () => {
    const map = new HashMap(
      range(3, (id) => [keyOf(id), id]),
      options,
    );
    const [gone, kept] = [map.find(keyOf(0)), map.find(keyOf(2))];
    expect(engineOf(map).links).toBeUndefined();
    const seen = [];
    for (const id of map.values()) {
      seen.push(id);
      if (id === 0) map.delete(keyOf(0));
      for (const next of [2 * id + 3, 2 * id + 4]) if (next < 40) map.set(keyOf(next), next);
      checkTable(map);
    }
    expect(engineOf(map).links).toBeDefined();
    expect([seen, gone.valid, kept.value]).toEqual([range(40), false, 2]);
    expect(range(40, (id) => map.get(keyOf(id)))).toEqual([undefined, ...range(40).slice(1)]);
  });

  it('holds no typed array through inserts and deletes, and after a clear', () => {
    const set = new HashSet(range(40, keyOf), options);
    set.clear();
    for (const id of range(40)) {
      set.add(keyOf(id)).delete(keyOf(Math.max(id - 3, 0)));
      checkTable(set);
    }
    const engine = engineOf(set);
    expect([...Object.values(engine), engine.numbering.listed].some(ArrayBuffer.isView)).toBe(
      false,
    );
    expect([...set]).toEqual([37, 38, 39].map(keyOf));
  });
});

it('reports the chains that it would have', () => {
  expect(new HashSet(range(4), { hash: () => 1 }).stats()).toEqual({
    load: 0.5,
    mean: 4,
    longest: 4,
  });
});

describe('tables with the same options', () => {
  it('share their policies, and change them apart', () => {
    const [a, b] = range(2, () => new HashSet(null, { ...structural }));
    expect(a.policies).toBe(b.policies);
    a.reserve(100);
    expect([b.policies.expectedSize, b.capacity]).toEqual([0, 8]);
  });

  it('see an options object that has changed in between', () => {
    const options = { ...structural };
    const trigger = loadTrigger({ max: 2 });
    expect(new HashSet(null, options).policies.trigger).not.toBe(trigger);
    expect(new HashSet(null, Object.assign(options, { trigger })).policies.trigger).toBe(trigger);
    expect(() => new HashSet(null, Object.assign(options, { typo: 1 }))).toThrow('"typo"');
  });
});
