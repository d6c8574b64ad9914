/*
 * Descents from a root to the node of a key, or else to the node below which it belongs. There is
 * one for each kind of key, so that V8 compiles each comparison for that kind alone.
 */
import type { Comparator } from '@pbds/core-policies';
import { checkedCompare } from '../checked-compare.js';
import type { BinaryNode } from './node.js';

/** Takes a descent's second result: how the key compares with that of the node returned. */
export interface Outcome {
  order: number;
}

export function descendNumbers<V>(
  node: BinaryNode<number, V>,
  key: number,
  descending: boolean,
  outcome: Outcome,
): BinaryNode<number, V> {
  for (;;) {
    const other = node.key;
    if (key === other) {
      outcome.order = 0;
      return node;
    }
    const before = key < other !== descending;
    const next = before ? node.left : node.right;
    if (next === null) {
      outcome.order = before ? -1 : 1;
      return node;
    }
    node = next;
  }
}

export function descendStrings<V>(
  node: BinaryNode<string, V>,
  key: string,
  outcome: Outcome,
): BinaryNode<string, V> {
  for (;;) {
    // `===` comes first, since it is quick where the lengths differ.
    const order = key === node.key ? 0 : key < node.key ? -1 : 1;
    const next = order < 0 ? node.left : node.right;
    if (order === 0 || next === null) {
      outcome.order = order;
      return node;
    }
    node = next;
  }
}

export function descendCompared<K, V>(
  node: BinaryNode<K, V>,
  key: K,
  compare: Comparator<K>,
  outcome: Outcome,
): BinaryNode<K, V> {
  for (;;) {
    const order = checkedCompare(compare, key, node.key);
    const next = order < 0 ? node.left : node.right;
    if (order === 0 || next === null) {
      outcome.order = order < 0 ? -1 : order > 0 ? 1 : 0;
      return node;
    }
    node = next;
  }
}
