import { counter, ListMap, ListSet, moveToFront, transpose } from '@pbds/list-update';
import type { MapHandle, UpdatePolicy } from '@pbds/list-update';

const map = new ListMap([['a', 1]], {
  equals: (a, b) => a.length === b.length,
  update: counter(3),
});
const set = new ListSet([1, 2], { update: transpose });

const asMap: Map<string, number> = map;
const asSet: Set<number> = set;
const asReadonly: ReadonlyMap<string, number | string> = map;
const handle: MapHandle<string, number> | undefined = map.find('a');
const added: MapHandle<string, number> = map.findOrInsert('a', 0);
const addedKey: number = set.findOrInsert(1).key;
const value: number | undefined = map.peek('a');
const present: boolean = set.peek(1);
const union: ListSet<number | string> = set.union(new Set(['a']));
const copy: ListMap<string, number> = map.clone();
const level: 'point' = ListMap.traits.invalidation;
const tag: 'list-update' = set.traits.tag;
const shape: 'set' = set.traits.shape;

const everyOtherHit: UpdatePolicy<{ odd: boolean }> = {
  create: () => ({ odd: false }),
  onHit(state, index) {
    state.odd = !state.odd;
    return state.odd ? index : 0;
  },
};
new ListSet<string>(null, { update: everyOtherHit });
new ListSet<string>(null, { update: moveToFront });
new ListSet<number>(null, set.policies);

// A policy can be written in place.
new ListSet(['a'], {
  update: {
    create: () => ({ hits: 0 }),
    onHit: (state: { hits: number }, index) => (++state.hits > 2 ? 0 : index),
  },
});

// The declared type gives the keys' type, even beside an equality that takes any key.
declare const sameJson: (a: unknown, b: unknown) => boolean;
declare const sameItems: (a: readonly number[], b: readonly number[]) => boolean;
const cells: Map<[number, number], string> = new ListMap(null, { equals: sameJson });
const pairs: Set<[number, number]> = new ListSet(null, { equals: sameItems });
const named: ListSet<string> = new ListSet([], { equals: Object.is, update: transpose });
const inline: Map<string, number> = new ListMap(null, { equals: (a, b) => a.trim() === b.trim() });

// Without one, the equality gives it.
const fromEquals = new ListSet(null, { equals: (a: string, b: string) => a === b });
const strings: string[] = [...fromEquals];
const fromOneParameter = new ListSet(null, { equals: (a: string, b) => a === b.trim() });

// An option may be undefined, under exactOptionalPropertyTypes too.
new ListSet<string>(null, { equals: undefined, update: undefined });

// A subclass may have fields of any name.
class Shelf extends ListMap<string, number> {
  slots = 'x';
  settings = 'x';
}

// @ts-expect-error A list has no key order.
map.first();
// @ts-expect-error Its handles cannot move.
handle?.next();
// @ts-expect-error It takes no range.
set.keys({ gte: 1 });
// @ts-expect-error It has no comparator.
new ListSet<number>(null, { compare: (a: number, b: number) => a - b });
// @ts-expect-error `counter` must be called.
new ListSet<number>(null, { update: counter });
// @ts-expect-error `equals` takes the keys' type.
new ListSet<number>(null, { equals: (a: string, b: string) => a === b });
// @ts-expect-error A set's handle has no value.
set.find(1)!.value;
// @ts-expect-error Policies are read-only.
map.policies.update = transpose;
// @ts-expect-error The storage is not public.
map.slots;
