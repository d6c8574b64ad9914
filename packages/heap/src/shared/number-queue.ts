/* What `NumericHeap` and `IndexedHeap` share: both take a number as the priority of each item. */
import { describe, inspectContainer, type Inspect } from '@pbds/core-policies/authoring';

export function checkPriority(priority: unknown): void {
  if (typeof priority !== 'number' || priority !== priority) throw priorityError(priority);
}

function priorityError(priority: unknown): TypeError {
  return new TypeError(`The priority must be a number, not ${describe(priority)}.`);
}

export function checkNoOptions(options: object | undefined, className: string): void {
  for (const name of Object.keys(options ?? {})) {
    throw new TypeError(`${className} has no option "${name}".`);
  }
}

/** For each heap that has been printed, a view of it that iterates over pairs. */
const views = new WeakMap<object, Parameters<typeof inspectContainer>[0]>();

/** Prints a heap's items with their priorities, which iteration leaves out. */
export function inspectPairs(
  heap: object,
  pairs: () => unknown[],
  depth?: number | null,
  options?: object,
  inspect?: Inspect,
): string {
  // Core knows a cycle by meeting the same object again, so a heap always has the same view.
  if (!views.has(heap)) {
    views.set(heap, Object.create(heap, { [Symbol.iterator]: { value: () => pairs().values() } }));
  }
  return inspectContainer(views.get(heap)!, 'special', depth, options, inspect);
}
