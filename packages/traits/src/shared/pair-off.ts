/*
 * Pairs two collections under an equality that need not be transitive: a matcher such as
 * `expect.anything()` accepts items that differ from each other. So this is bipartite matching. An
 * item takes a free partner if it can, and otherwise follows an augmenting path, on which earlier
 * items move to other partners. Items have counts, and a path moves many copies at once.
 */
import { areCopies } from './are-copies.js';
import type { Counted } from './contents.js';
import { outlineOf, Sketcher } from './sketch.js';

export type Equality<T = unknown> = (a: T, b: T) => unknown;

/** The equality of `Map`'s keys. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** An item of the second collection. */
interface Partner<T> {
  readonly item: T;
  /** The copies that nobody has taken. It never rises. */
  free: number;
  /** How many copies each item of the first collection has taken. */
  readonly takers: Map<Counted<T>, number>;
}

/** A step of an augmenting path: `taker` would give `partner` up to the step before it. */
interface Step<T> {
  readonly taker: Counted<T>;
  readonly yields: { readonly partner: Partner<T>; readonly to: Step<T> } | undefined;
}

/** Finds the partners with the same label as an item. It groups them when it is first asked. */
function groupBy<T>(
  partners: readonly Partner<T>[],
  labelOf: (item: T) => number,
): (item: T) => Partner<T>[] {
  const groups = new Map<number, Partner<T>[]>();
  return (item) => {
    if (groups.size === 0) {
      // Each group lies backwards, so that its next partner is taken off the end.
      for (const partner of [...partners].reverse()) {
        const label = labelOf(partner.item);
        if (groups.get(label)?.push(partner) === undefined) groups.set(label, [partner]);
      }
    }
    return groups.get(labelOf(item)) ?? [];
  };
}

/** Gives a search for an item's free partner, which tries the likeliest first. */
function freePartnerSearch<T>(
  partners: readonly Partner<T>[],
  equal: Equality<T>,
  valueIndex: number | undefined,
): (item: T) => Partner<T> | undefined {
  const sketcher = new Sketcher();
  const sameOutline = groupBy(partners, (item) => outlineOf(item));
  const sameDetail = groupBy(partners, (item) => sketcher.detailOf(item));
  const sameIdentity = groupBy(partners, (item) => {
    if (valueIndex === undefined) return sketcher.idOf(item);
    const entry = [...(item as unknown[])];
    entry[valueIndex] = sketcher.idOf(entry[valueIndex]);
    return sketcher.detailOf(entry);
  });
  const everyone = groupBy(partners, () => 0);

  function searchGroup(item: T, group: Partner<T>[]): Partner<T> | undefined {
    for (let index = group.length - 1; index >= 0; index--) {
      if (group[index].free === 0) group.splice(index, 1);
      else if (equal(item, group[index].item)) return group[index];
    }
    return undefined;
  }

  return (item) => {
    const similar = sameOutline(item);
    const closest =
      similar.length > 1
        ? (searchGroup(item, sameIdentity(item)) ?? searchGroup(item, sameDetail(item)))
        : undefined;
    return closest ?? searchGroup(item, similar) ?? searchGroup(item, everyone(item));
  };
}

function addTaken<T>({ takers }: Partner<T>, taker: Counted<T>, copies: number): void {
  const total = (takers.get(taker) ?? 0) + copies;
  if (total === 0) takers.delete(taker);
  else takers.set(taker, total);
}

/** Moves up to `wanted` copies along the path that ends with `last` taking `partner`. Counts them. */
function augment<T>(last: Step<T>, partner: Partner<T>, wanted: number): number {
  let copies = Math.min(wanted, partner.free);
  for (let step = last; step.yields; step = step.yields.to) {
    copies = Math.min(copies, step.yields.partner.takers.get(step.taker)!);
  }
  partner.free -= copies;
  addTaken(partner, last.taker, copies);
  for (let step = last; step.yields; step = step.yields.to) {
    addTaken(step.yields.partner, step.taker, -copies);
    addTaken(step.yields.partner, step.yields.to.taker, copies);
  }
  return copies;
}

/**
 * Whether the copies in `ours` and in `theirs` can be paired so that each pair is equal. It usually
 * calls `equal` once an item, O(n²) times if equal items look different, and O(n³) at worst.
 *
 * @param valueIndex Where each item is an array made for the occasion, the position of its value.
 */
export function pairOff<T>(
  ours: readonly Counted<T>[],
  theirs: readonly Counted<T>[],
  equal: Equality<T>,
  valueIndex?: number,
): boolean {
  const totalOf = (items: readonly Counted<T>[]): number =>
    items.reduce((total, [, copies]) => total + copies, 0);
  if (totalOf(ours) !== totalOf(theirs)) return false;
  const partners = theirs.map(([item, free]): Partner<T> => ({ item, free, takers: new Map() }));
  const findFree = freePartnerSearch(partners, equal, valueIndex);

  /** Finds partners for up to `wanted` copies by a breadth-first search, and counts them. */
  function place(first: Counted<T>, wanted: number): number {
    const steps: Step<T>[] = [{ taker: first, yields: undefined }];
    const reached = new Set<Counted<T> | Partner<T>>([first]);
    for (const step of steps) {
      const [item] = step.taker;
      const free = findFree(item);
      if (free) return augment(step, free, wanted);
      for (const partner of partners) {
        if (partner.free > 0 || reached.has(partner) || !equal(item, partner.item)) continue;
        reached.add(partner);
        for (const taker of partner.takers.keys()) {
          // A copy of `item` has no other choices, and asking each would be quadratic.
          if (reached.has(taker) || areCopies(item, taker[0])) continue;
          reached.add(taker);
          steps.push({ taker, yields: { partner, to: step } });
        }
      }
    }
    return 0;
  }

  return ours.every((taker) => {
    for (let wanted = taker[1]; wanted > 0;) {
      const placed = place(taker, wanted);
      if (placed === 0) return false;
      wanted -= placed;
    }
    return true;
  });
}
