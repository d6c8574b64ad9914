import { timeOf } from '@pbds/core-policies/authoring';

export type Equality<T = unknown> = (a: T, b: T) => unknown;

/** Deep enough for the fields of a record that is the key of an entry. */
const SKETCH_DEPTH = 2;

/** The equality of `Map`'s keys. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** A text that equal values usually share, and unequal ones usually do not. It runs no getter. */
function sketchOf(value: unknown, depth: number): string {
  if (typeof value === 'function') return '';
  if (typeof value !== 'object' || value === null) return String(value);
  const time = timeOf(value);
  if (time !== undefined) return String(time);
  if (depth === 0 || ArrayBuffer.isView(value)) return '';
  const parts = Array.isArray(value)
    ? value
    : Object.keys(value)
        .sort()
        .map((name) => Object.getOwnPropertyDescriptor(value, name)?.value);
  return parts.map((part) => sketchOf(part, depth - 1)).join();
}

/**
 * Whether each of `ours` has an equal partner of its own in `theirs`, which is as long. It tries
 * first the items that look the same, in their order, and so usually calls `equal` once an item.
 * O(n²) at worst.
 */
export function pairOff<T>(ours: readonly T[], theirs: readonly T[], equal: Equality<T>): boolean {
  // Each group lies backwards, so that its next item is taken off the end.
  const groups = new Map<string, T[]>();
  for (const item of theirs) {
    const sketch = sketchOf(item, SKETCH_DEPTH);
    if (groups.get(sketch)?.push(item) === undefined) groups.set(sketch, [item]);
  }
  for (const group of groups.values()) group.reverse();

  function takePartner(item: T, sketch: string): boolean {
    const group = groups.get(sketch) ?? [];
    let index = group.length - 1;
    while (index >= 0 && !equal(item, group[index])) index--;
    if (index < 0) return false;
    group.splice(index, 1);
    if (group.length === 0) groups.delete(sketch);
    return true;
  }

  return ours.every((item) => {
    const own = sketchOf(item, SKETCH_DEPTH);
    if (takePartner(item, own)) return true;
    for (const sketch of groups.keys())
      if (sketch !== own && takePartner(item, sketch)) return true;
    return false;
  });
}
