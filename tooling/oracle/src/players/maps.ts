/* Plays steps on our maps. native/maps.hpp plays the same steps on those of pb_ds. */

import { JoinError, type MapContainer, type MapHandle, type OrderedMap } from '@pbds/core-policies';
import type { TrieMap } from '@pbds/trie';
import { list, NONE, text, type Key, type Player } from '../answer.js';

function entryOf(handle: MapHandle<Key, number> | undefined): string {
  return text(handle && [handle.key, handle.value]);
}

function mapOperations(state: { map: MapContainer<Key, number> }): Player {
  return {
    size: () => state.map.size,
    entries: () => list(state.map),
    sortedEntries: () => list([...state.map].sort(([a], [b]) => (a < b ? -1 : 1))),
    find: (key: Key) => entryOf(state.map.find(key)),
    insert: (key: Key, value: number) => Number(state.map.insert(key, value)),
    set: (key: Key, value: number) => state.map.set(key, value).size,
    getOrInsert: (key: Key) => state.map.getOrInsert(key, 0),
    delete: (key: Key) => Number(state.map.delete(key)),
    deleteIf: (divisor: number, remainder: number) =>
      state.map.deleteIf((value) => value % divisor === remainder),
    increase(key: Key, amount: number) {
      const handle = state.map.find(key);
      return handle ? (handle.value += amount) : NONE;
    },
    clone: () => (state.map = state.map.clone()).size,
    clear() {
      state.map.clear();
      return state.map.size;
    },
  };
}

export function mapPlayer(map: MapContainer<Key, number>): Player {
  return mapOperations({ map });
}

export function orderedPlayer(map: OrderedMap<Key, number>): Player {
  const state = { map, spare: map.clone() };
  const sizes = (): string => `${state.map.size}+${state.spare.size}`;
  return {
    ...mapOperations(state),
    ceiling: (key: Key) => entryOf(state.map.ceiling(key)),
    higher: (key: Key) => entryOf(state.map.higher(key)),
    floor: (key: Key) => entryOf(state.map.floor(key)),
    lower: (key: Key) => entryOf(state.map.lower(key)),
    at: (index: number) => entryOf(state.map.at(index)),
    rank: (key: Key) => state.map.rank(key),
    count: (gte: Key, lt: Key) => state.map.count({ gte, lt }),
    prefix: (prefix: string) => list((state.map as TrieMap<Key, number>).entries({ prefix })),
    walk(key: Key, limit: number) {
      const entries: [Key, number][] = [];
      for (let at = state.map.ceiling(key); at && entries.length < limit; at = at.next()) {
        entries.push([at.key, at.value]);
      }
      return list(entries);
    },
    deleteAt(key: Key) {
      const cursor = state.map.find(key);
      return entryOf(cursor && state.map.deleteAt(cursor));
    },
    split(key: Key) {
      state.spare = state.map.split(key);
      return sizes();
    },
    swap() {
      [state.map, state.spare] = [state.spare, state.map];
      return sizes();
    },
    join() {
      try {
        state.map.join(state.spare);
        return sizes();
      } catch (error) {
        if (error instanceof JoinError) return `refused ${sizes()}`;
        throw error;
      }
    },
  };
}
