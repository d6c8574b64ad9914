import { deepStrictEqual } from 'node:assert';
import type { MapContainer, OrderedMap } from '@pbds/core-policies';
import type { TrieMap } from '@pbds/trie';
import { Slots, type KeyMaker } from '../models/slots.js';
import type { Random } from '../random.js';
import { same, type Operation, type Workload } from '../workload.js';

/** The slot in the high bits and the generation in the low ones: an int32, for up to 2^15 slots. */
export const integerKey: KeyMaker<number> = (slot, generation) =>
  (slot << 16) + (generation & 0xffff) - 2 ** 30;

/** Five octal digits for the slot, so that a prefix stands for a run of slots. */
export const stringKey: KeyMaker<string> = (slot, generation) =>
  slot.toString(8).padStart(5, '0') + generation.toString(36).padStart(4, '0');

function entriesOf<K>(model: Slots<K>): [K, number][] {
  return model.keys.flatMap((key, slot) => (model.has(slot) ? [[key, model.get(slot)!]] : []));
}

function mapOperations<K>(map: MapContainer<K, number>, model: Slots<K>, random: Random) {
  const onSlot = (
    weight: number,
    run: (key: K, slot: number, value: number) => void,
  ): Operation => [
    weight,
    () => {
      const slot = random(model.length);
      run(model.keys[slot], slot, 1 + random(1000));
    },
  ];
  const operations: Operation[] = [
    onSlot(5000, (key, slot, value) => {
      model.set(slot, value);
      same(map.set(key, value).size, model.counts.total);
    }),
    onSlot(2000, (key, slot, value) => {
      same(map.insert(key, value), !model.has(slot));
      if (!model.has(slot)) model.set(slot, value);
    }),
    onSlot(1000, (key, slot, value) => {
      if (!model.has(slot)) model.set(slot, value);
      same(
        map.getOrInsertComputed(key, () => value),
        model.get(slot),
      );
    }),
    onSlot(5000, (key, slot) => same(map.delete(key), model.delete(slot))),
    onSlot(3000, (key, slot) => same(map.get(key), model.get(slot))),
    onSlot(1000, (key, slot) => same(map.has(key), model.has(slot))),
    onSlot(1000, (key, slot, value) => {
      const handle = map.find(key);
      same(handle?.value, model.get(slot));
      if (handle) model.set(slot, (handle.value = value));
    }),
    onSlot(1, (_key, _slot, remainder) => {
      const passes = (value: number): boolean => value % 50 === remainder % 50;
      let count = 0;
      for (let slot = 0; slot < model.length; slot++) {
        if (passes(model.get(slot) ?? NaN) && model.delete(slot)) count++;
      }
      same(map.deleteIf(passes), count);
    }),
  ];
  return { operations, onSlot };
}

export function unordered<K>(
  create: () => MapContainer<K, number>,
  keyOf: KeyMaker<K>,
  length: number,
): Workload {
  return (random) => {
    const map = create();
    const model = new Slots(length, keyOf);
    const audit = (): void =>
      deepStrictEqual(
        [...map].sort(([a], [b]) => (a < b ? -1 : 1)),
        entriesOf(model),
      );
    return { operations: mapOperations(map, model, random).operations, audit };
  };
}

/** Keeps a few clones while the map goes on changing, and checks each before it is replaced. */
function snapshots<K>(map: OrderedMap<K, number, number>, model: Slots<K>, random: Random) {
  const kept: { copy: typeof map; size: number; sum: number }[] = [];
  return (): void => {
    const index = random(4);
    if (kept[index]) {
      const { copy, size, sum } = kept[index];
      let total = 0;
      copy.forEach((value) => (total += value));
      deepStrictEqual([copy.size, total, copy.summarize()], [size, sum, sum]);
      // Writes to the clone must not reach the map, which the other operations would notice.
      for (const key of copy.keys({ offset: random(size + 1), limit: 50 })) copy.set(key, 0);
      copy.deleteRange({ offset: random(size + 1), limit: 100 });
    }
    kept[index] = { copy: map.clone(), size: model.counts.total, sum: model.values.total };
  };
}

/** For a map that keeps the sum of its values. */
export function ordered<K>(
  create: () => OrderedMap<K, number, number>,
  keyOf: KeyMaker<K>,
  length: number,
): Workload {
  return (random) => {
    const map = create();
    const model = new Slots(length, keyOf);
    const { keys, counts, values } = model;
    const { operations, onSlot } = mapOperations(map, model, random);
    const slotAfter = (slot: number, most: number): number =>
      Math.min(slot + random(most), length - 1);

    operations.push(
      onSlot(500, (key, slot) => same(map.rank(key), counts.before(slot))),
      onSlot(500, (_key, index) => same(map.at(index)?.key, model.keyAt(index))),
      onSlot(300, (key, slot) => same(map.ceiling(key)?.key, model.keyAt(counts.before(slot)))),
      onSlot(300, (key, slot) => same(map.lower(key)?.key, model.keyAt(counts.before(slot) - 1))),
      onSlot(200, (key, slot) => {
        const cursor = map.find(key);
        same(cursor !== undefined, model.delete(slot));
        if (cursor) same(map.deleteAt(cursor)?.key, model.keyAt(counts.before(slot)));
      }),
      onSlot(50, (_key, _slot, value) => {
        const slot = counts.slotAt(value % 2 ? 0 : counts.total - 1);
        same((value % 2 ? map.popFirst() : map.popLast())?.[0], model.keyIn(slot));
        if (slot !== undefined) model.delete(slot);
      }),
      onSlot(100, (gte, slot) => {
        const end = slotAfter(slot, 16);
        let rank = counts.before(slot);
        for (const key of map.keys({ gte, lt: keys[end] })) same(key, model.keyAt(rank++));
        same(rank, counts.before(end));
      }),
      onSlot(20, (gte, slot) => {
        const end = slotAfter(slot, 40);
        same(map.deleteRange({ gte, lt: keys[end] }), counts.before(end) - counts.before(slot));
        while (slot < end) model.delete(slot++);
      }),
      onSlot(20, (key, slot, value) => {
        const upper = map.split(key);
        same(upper.size, counts.total - counts.before(slot + 1));
        if (value % 2) upper.join(map);
        same(map.join(upper).size, counts.total);
      }),
      onSlot(10, (gte, slot) => {
        const end = slotAfter(slot, length);
        same(map.summarize({ gte, lt: keys[end] }), values.before(end) - values.before(slot));
      }),
      onSlot(10, () => {
        const weight = random(values.total + 1);
        same(map.seek((sum) => sum > weight)?.key, model.keyIn(values.slotAt(weight)));
      }),
    );
    if (map.traits.kinds.includes('b-tree')) operations.push([30, snapshots(map, model, random)]);
    if (map.traits.kinds.includes('trie')) {
      const trie = map as unknown as TrieMap<string, number>;
      operations.push(
        onSlot(500, (key, slot) => {
          const start = slot - (slot % 64);
          const prefix = String(key).slice(0, 3);
          same(trie.count({ prefix }), counts.before(start + 64) - counts.before(start));
        }),
        onSlot(500, (key, slot) => {
          same(trie.longestPrefixOf(`${key}/tail`)?.value, model.get(slot));
        }),
      );
    }
    return { operations, audit: () => deepStrictEqual([...map], entriesOf(model)) };
  };
}
