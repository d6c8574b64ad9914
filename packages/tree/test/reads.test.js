/* A read writes nothing, except in a splay tree that is not frozen. */
import { freezeDeeply } from '@pbds/conformance/freeze';
import { diff } from '@pbds/tree';
import { configureStore } from '@reduxjs/toolkit';
import { describe, expect, it } from 'vitest';
import { keyKinds, structures, upTo } from './structures.js';

function readAll(map, key) {
  const visited = [];
  map.forEach((value) => visited.push(value));
  return [
    [map.get(key), map.has(key), map.rank(key), map.count({ gt: key }), map.root().size],
    ['find', 'floor', 'ceiling', 'lower', 'higher'].map((query) => map[query](key).value),
    [map.first().next().value, map.last().prev().value, map.at(70).value, visited],
    [...map.entries({ lt: key, reverse: true, offset: 2, limit: 90 }), ...diff(map, map)],
    [map.toJSON(), map.clone().set(key, -1).toJSON(), map.policies],
  ];
}

describe.each(structures)('$name', ({ Map, Set }) => {
  it.each(keyKinds)('is read while deeply frozen, with $name', ({ keyOf, compare }) => {
    const create = () => {
      const map = new Map(null, { compare });
      for (const id of upTo(300)) map.set(keyOf((id * 7) % 300), id);
      return map;
    };
    const frozen = freezeDeeply(create());
    expect(readAll(frozen, keyOf(150))).toEqual(readAll(create(), keyOf(150)));
    expect(() => frozen.set(keyOf(350), 0)).toThrow(TypeError);
    expect(() => frozen.set(keyOf(150), 0)).toThrow(TypeError);
    expect(() => frozen.delete(keyOf(150))).toThrow(TypeError);
    expect([...frozen]).toEqual([...create()]);
  });

  it('takes part in set operations while deeply frozen', () => {
    const [a, b] = [0, 100].map((from) => freezeDeeply(new Set(upTo(200, from))));
    expect([a.union(b).size, a.intersection(b).size, a.isSubsetOf(b)]).toEqual([300, 100, false]);
  });
});

describe.each(structures.filter(({ name }) => name !== 'SplayTree'))('$name', ({ Map }) => {
  it("passes Redux Toolkit's mutation check, which a write in place fails", () => {
    const store = configureStore({
      preloadedState: { map: new Map(upTo(200).map((id) => [`key ${id}`, id])) },
      reducer: (state, { type, key }) =>
        type === 'set' ? { map: state.map.clone().set(key, -1) } : state,
      middleware: (defaults) =>
        defaults({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } }),
    });
    for (const key of ['key 7', 'new', 'key 150']) {
      readAll(store.getState().map, 'key 50');
      store.dispatch({ type: 'set', key });
    }
    expect([store.getState().map.size, store.getState().map.get('key 7')]).toEqual([201, -1]);
    store.getState().map.set('key 8', 0);
    expect(() => store.dispatch({ type: 'none' })).toThrow(/mutation was detected/);
  });
});
