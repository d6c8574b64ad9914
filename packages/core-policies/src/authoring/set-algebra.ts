/*
 * The seven set operations, in the steps and the order that ECMAScript gives for `Set`.
 *
 * ECMAScript asks the argument's `has` when the receiver is the smaller set. That would judge by
 * the argument's equality, so here it happens only when both sides are known to have the same.
 * Results are gathered in arrays and built in one go, so a sorted array takes O(n log n) and not
 * O(n²).
 */
import type { SetLike } from '../contracts/containers.js';
import { checkFunction, describe } from './checks.js';
import { EQUALITY, OWN_KEYS } from './set-hooks.js';

/** What the operations need of their receiver. */
interface Receiver extends Iterable<unknown> {
  readonly size: number;
  readonly comparesLikeMap: boolean;
  holds(key: unknown): boolean;
  derive(keys: unknown[]): Receiver;
  readonly [EQUALITY]?: unknown;
  [OWN_KEYS]?(keys: unknown[]): unknown[];
}

/** The argument, with its members read once. */
interface Operand {
  readonly size: number;
  /** Whether `has` gives the answers that the receiver's equality would. */
  readonly trusted: boolean;
  has(key: unknown): unknown;
  keys(): Iterable<unknown>;
}

function sameEquality(set: Receiver, other: Partial<Receiver>): boolean {
  if (set.comparesLikeMap && other.comparesLikeMap !== false) return true;
  return set[EQUALITY] !== undefined && set[EQUALITY] === other[EQUALITY];
}

function readOperand(set: Receiver, other: SetLike<unknown>): Operand {
  const size = Object(other) === other ? Math.trunc(+other.size) : NaN;
  if (size !== size) {
    throw new TypeError(`Expected a set-like with size, has and keys, not ${describe(other)}.`);
  }
  if (size < 0) throw new RangeError(`The size of a set-like cannot be ${size}.`);
  const { has } = other;
  checkFunction(has, 'The has of a set-like');
  const { keys } = other;
  checkFunction(keys, 'The keys of a set-like');
  return {
    size,
    // An endless set-like cannot be listed, so its `has` is all that there is.
    trusted: size === Infinity || sameEquality(set, other as Partial<Receiver>),
    has: (key) => has.call(other, key),
    keys() {
      const iterator = keys.call(other);
      // `next` is read now, as the standard has it, and `return` only if the loop stops early.
      const { next } = iterator;
      const steps = {
        next: () => next.call(iterator),
        get return() {
          return iterator.return?.bind(iterator);
        },
      };
      return { [Symbol.iterator]: () => steps as Iterator<unknown> };
    },
  };
}

function asksOperand(set: Receiver, operand: Operand): boolean {
  return operand.trusted && set.size <= operand.size;
}

function commonKeys(set: Receiver, operand: Operand): unknown[] {
  const common: unknown[] = [];
  if (asksOperand(set, operand)) {
    for (const key of set) if (operand.has(key)) common.push(key);
  } else {
    for (const key of operand.keys()) if (set.holds(key)) common.push(key);
  }
  return common;
}

function without(set: Receiver, keys: unknown[], unwanted: unknown[]): unknown[] {
  const dropped = set.derive(unwanted);
  return keys.filter((key) => !dropped.holds(key));
}

/** Wraps an operation so that it takes a set class, whose hooks are protected, and a set-like. */
function operation<R>(
  run: (set: Receiver, operand: Operand) => R,
): <Result = R>(set: object, other: SetLike<unknown>) => Result {
  return (set, other) => run(set as Receiver, readOperand(set as Receiver, other)) as never;
}

export const union = operation((set, operand) => {
  const added = operand.keys();
  return set.derive([...set, ...added]);
});

export const intersection = operation((set, operand) => {
  if (set.comparesLikeMap || asksOperand(set, operand)) return set.derive(commonKeys(set, operand));
  // Equal keys can be told apart here, and the result keeps the receiver's.
  const ownKeys = set[OWN_KEYS];
  if (ownKeys) return set.derive(ownKeys.call(set, [...operand.keys()]));
  const common = set.derive(commonKeys(set, operand));
  return set.derive([...set].filter((key) => common.holds(key)));
});

export const difference = operation((set, operand) => {
  const keys = [...set];
  return set.derive(
    asksOperand(set, operand)
      ? keys.filter((key) => !operand.has(key))
      : without(set, keys, commonKeys(set, operand)),
  );
});

export const symmetricDifference = operation((set, operand) => {
  const theirs = operand.keys();
  const ours = [...set];
  const common: unknown[] = [];
  const added: unknown[] = [];
  for (const key of theirs) (set.holds(key) ? common : added).push(key);
  return set.derive([...without(set, ours, common), ...added]);
});

export const isSubsetOf = operation((set, operand) => {
  if (set.size > operand.size) return false;
  if (!operand.trusted) return set.derive(commonKeys(set, operand)).size === set.size;
  for (const key of set) if (!operand.has(key)) return false;
  return true;
});

export const isSupersetOf = operation((set, operand) => {
  // Under a looser equality, several of the operand's keys may be one of the receiver's.
  if (operand.trusted && set.size < operand.size) return false;
  for (const key of operand.keys()) if (!set.holds(key)) return false;
  return true;
});

export const isDisjointFrom = operation((set, operand) => {
  if (asksOperand(set, operand)) {
    for (const key of set) if (operand.has(key)) return false;
  } else {
    for (const key of operand.keys()) if (set.holds(key)) return false;
  }
  return true;
});
