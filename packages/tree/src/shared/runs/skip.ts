/*
 * A code tells only the start of a key, and neighbouring strings and arrays often start alike. So
 * under the natural order a run's codes skip the units or elements that all its keys have in common.
 * The functions here keep `skip` and the codes true, and do nothing for other kinds of key.
 */
import type { Comparator } from '@pbds/core-policies';
import { codeFrom, compareNaturally } from '@pbds/core-policies/authoring';
import type { Run } from './run.js';

type Sequence = string | unknown[];
type Order = { readonly kind: string; readonly descending: boolean };

/** Bounds the work of finding what keys have in common. */
const LONGEST_SKIP = 256;

export function canSkip({ kind }: Order): boolean {
  return kind === 'string' || kind === 'array';
}

/** The code of what follows the first `skip` units or elements of a key. */
export function codeAfter({ descending }: Order, key: unknown, skip: number): number {
  const code = codeFrom(key as Sequence, skip);
  return descending ? 0 - code : code;
}

/**
 * The index at which an absent key belongs, given where its code does. Only a key that lies between
 * its neighbours is sure to start with what was skipped. The comparator also has to see `[1, 'a']`,
 * whose code is whole, beside `[1, 2]`, to refuse it.
 */
export function confirmPlace<K>(
  run: Run<K>,
  index: number,
  key: K,
  code: number,
  compare: Comparator<K>,
): number {
  const { length } = run.keys!;
  const orderAt = (at: number): number => {
    const other = run.codes![at];
    const mayClash =
      Math.abs(other - code) < 1 && (Number.isInteger(other) || Number.isInteger(code));
    return run.skip > 0 || mayClash ? compare(key, run.keys![at]) : 0;
  };
  if (index > 0 && orderAt(index - 1) < 0) return 0;
  return index < length && orderAt(index) > 0 ? length : index;
}

/** Sets the code of a key that was just written. Only a key at an end can change the skip. */
export function codeKeyAt(order: Order, run: Run<unknown>, index: number): void {
  if (!canSkip(order)) return;
  run.codes![index] = codeAfter(order, run.keys![index], run.skip);
  if (index === 0 || index === run.keys!.length - 1) fitSkip(order, run);
}

/** Makes a run that is not empty skip all that its keys have in common. */
export function fitSkip(order: Order, run: Run<unknown>): void {
  if (!canSkip(order)) return;
  const keys = run.keys as Sequence[];
  const first = keys[0];
  const last = keys[keys.length - 1];
  const most = Math.min(first.length, last.length, LONGEST_SKIP);
  let shared = 0;
  while (shared < most && compareNaturally(first[shared], last[shared]) === 0) shared++;
  if (shared === run.skip) return;
  run.skip = shared;
  keys.forEach((key, index) => (run.codes![index] = codeAfter(order, key, shared)));
}
