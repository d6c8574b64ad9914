import type { AssociativeContainer, Container, PriorityQueue } from '@pbds/core-policies';
import { checkFunction } from '@pbds/core-policies/authoring';
import { offers, shapeOf } from '../shared/operands.js';
import { unsupportedError, type SpecialContainer } from '../shared/special.js';
import { insertAll } from './insert-all.js';

type Associative = AssociativeContainer<unknown, unknown, unknown>;
type Test = (value: unknown, key: unknown) => unknown;
type EntryTest = (...entry: unknown[]) => unknown;

interface Special extends SpecialContainer {
  deleteIf(test: EntryTest): number;
}

/** Visits each entry, through a `deleteIf` that keeps them all, so that `visit` cannot write. */
function scan(container: Associative, visit: Test): void {
  const keep: Test = (value, key) => void visit(value, key);
  if (offers(container, 'deleteIf')) container.deleteIf(keep);
  else for (const [key, value] of container.entries()) keep(value, key);
}

/** A container of the same class and policies. Constructors take sorted input in linear time. */
function createLike(container: Associative, items: unknown[]): Associative {
  const Class = container.constructor as new (items: unknown[], policies: object) => Associative;
  const created = new Class(items, container.policies);
  // A subclass's constructor may ignore its arguments.
  if (created.size === 0) insertAll(created, items);
  if (created.size === items.length) return created;
  throw new TypeError(
    `extractIf needs a constructor that takes (entries, policies), but ${Class.name} made ` +
      `${created.size} entries of ${items.length}.`,
  );
}

/** Builds the result before it removes anything, so that a throwing callback loses no entry. */
function extractEntries(container: Associative, test: Test, isMap: boolean): Associative {
  const verdicts: boolean[] = [];
  const items: unknown[] = [];
  scan(container, (value, key) => {
    const passes = Boolean(test(value, key));
    verdicts.push(passes);
    if (passes) items.push(isMap ? [key, value] : key);
  });
  const extracted = createLike(container, items);
  try {
    let index = 0;
    if (offers(container, 'deleteIf')) container.deleteIf(() => verdicts[index++]);
    else for (const key of extracted.keys()) container.delete(key);
  } catch (error) {
    // A hash table calls its policies while it shrinks, when the entries are already gone.
    insertAll(container, items);
    throw error;
  }
  return extracted;
}

/**
 * Deletes what passes from the container, and the rest from a clone. The verdicts are recorded once
 * and replayed, since `deleteIf` visits the entries of both in the same order.
 */
function extractSpecial(container: Special, test: EntryTest): Special {
  if (!offers(container, 'deleteIf') || !offers(container, 'clone')) {
    throw unsupportedError('extractIf', container);
  }
  const verdicts: boolean[] = [];
  container.deleteIf((...entry) => void verdicts.push(Boolean(test(...entry))));
  const extracted = container.clone();
  let index = 0;
  extracted.deleteIf(() => !verdicts[index++]);
  index = 0;
  container.deleteIf(() => verdicts[index++]);
  return extracted;
}

/**
 * Moves the entries that pass to a new container of the same class and policies. `test` is as for
 * the container's `deleteIf`: it runs once for each entry, and must not change the container. If a
 * callback throws, no entry is lost.
 *
 * It costs a `deleteIf` and a constructor call or a `clone`, or on a queue a `split`. Only a
 * queue's handles follow their values.
 *
 * @example
 * const overdue = extractIf(loans, (loan) => loan.due < today);
 */
export function extractIf<C extends Container<unknown> & { deleteIf(test: never): number }>(
  container: C,
  test: Parameters<C['deleteIf']>[0],
): C;
export function extractIf<C extends SpecialContainer>(
  container: C,
  test: Parameters<C['deleteIf']>[0],
): C;
export function extractIf(
  container: Container<unknown> | SpecialContainer,
  test: unknown,
): unknown {
  const shape = shapeOf(container);
  checkFunction(test, 'The test');
  if (shape === 'special') return extractSpecial(container as Special, test as EntryTest);
  return shape === 'queue'
    ? (container as PriorityQueue<unknown>).split(test as (value: unknown) => unknown)
    : extractEntries(container as Associative, test as Test, shape === 'map');
}
