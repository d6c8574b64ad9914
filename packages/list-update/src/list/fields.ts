/*
 * The fields of a list. Programs hold lists by the hundred thousand, and an engine object for each
 * would make three keys cost more than they do in a `Set`. So the fields lie in the container
 * itself, under symbols, where no field of a user's subclass can collide with them.
 */
import type { Lockable } from '@pbds/core-policies/authoring';
import type { ListPolicies } from '../policies/options.js';

export const SLOTS = Symbol('slots');
export const END = Symbol('end');
export const STRIDE = Symbol('stride');
export const POLICIES = Symbol('policies');
export const ANNEX = Symbol('annex');

/** A `ListMap` or `ListSet`, as the engine sees it. */
export interface List<K = unknown> {
  [SLOTS]: unknown[];
  /** How many slots are in use. */
  [END]: number;
  /** How many slots an entry takes. */
  readonly [STRIDE]: number;
  readonly [POLICIES]: ListPolicies<K>;
  [ANNEX]: Annex | undefined;
}

/** The state for handles and `deleteIf`. Most lists use neither, so it is made on demand. */
export interface Annex extends Lockable {
  anchors: Anchor[];
}

/** Ties a handle to its entry. Removing the entry clears `list` and `key`. */
export interface Anchor<K = unknown> {
  list: List<K> | undefined;
  key: K | undefined;
  handle: object | undefined;
}
