import { builtInName, checkFunction } from '@pbds/core-policies/authoring';
import type {
  HashOptions,
  ProbingHashOptions,
  Trigger,
  TriggerState,
} from '../policies/contracts.js';
import type { LoadTrigger } from '../policies/load-trigger.js';
import { checkCount } from './checks.js';
import { tuplePackers, type TuplePacker } from './codes.js';
import { MAX_SLOTS, tooLargeError } from './storage.js';

/** The options of any table, with their defaults filled in. */
export interface Policies<K> extends HashOptions<K>, ProbingHashOptions<K> {
  readonly values?: Int32ArrayConstructor | Float64ArrayConstructor | undefined;
  readonly expectedSize: number;
}

/** What a structure brings to the setup of its tables. */
export interface Structure {
  /** The trigger of a table whose options name none. */
  readonly trigger: Trigger;
  /** With open addressing, refuses a trigger that would let the slots fill up. */
  readonly checkOpenTrigger?: (trigger: Trigger) => void;
}

/*
 * The ways in which a table finds its keys. Its options decide on one, once. The first three place
 * keys in the default way, in a power of two of slots, and store their hashes.
 */
/** Keys compare as in `Map`, and the table hashes them itself. */
export const LIKE_MAP = 0;
/** `structural` or `hashBy` compares them, and integer tuples go by their codes. */
export const STRUCTURAL = 1;
/** The user's `hash` and `equals` compare them. */
export const OWN_HASH = 2;
/** An option such as `reduce`, `sizes` or `probe` is set, so each step asks the policies. */
export const BY_POLICY = 3;

/** Every option as a field of its own, so that reading one never reaches `Object.prototype`. */
const NO_POLICIES = {
  hash: undefined,
  equals: undefined,
  reduce: undefined,
  bucketOf: undefined,
  probe: undefined,
  slotOf: undefined,
  sizes: undefined,
  trigger: undefined,
  storeHash: undefined,
  values: undefined,
};

/** The smallest of the default capacities. */
export const MIN_SLOTS = 8;
/** The load that `reserve` plans for when the trigger names none. */
const PLANNED_LOAD = 0.5;

/** The `max` of a trigger, unless that is a field which some program has added to all objects. */
export function maxLoadOf(trigger: Trigger): number | undefined {
  const { max } = trigger;
  return Object.hasOwn(trigger, 'max') || max !== ({} as Trigger).max ? max : undefined;
}

/**
 * A table's policies, and what follows from them. It never changes, so tables with the same options
 * share one, unless their trigger has a state for each table.
 */
export class Setup<K> {
  /** `options`, with `undefined` for those that the structure does not take. */
  readonly policies: Policies<K>;
  readonly hash: Policies<K>['hash'];
  readonly equals: Policies<K>['equals'];
  readonly packer: TuplePacker<K> | undefined;
  /** The trigger, if it is a load trigger. */
  readonly limits: LoadTrigger | undefined;
  /** What the trigger's `create` gave, which is told of inserts and deletes. */
  readonly watcher: TriggerState;
  /** The capacity that `expectedSize` takes. A table does not shrink below it. */
  readonly floor: number;

  constructor(
    readonly structure: Structure,
    /** What a container shows as its `policies`. */
    readonly options: Policies<K>,
    readonly way: number,
    watcher?: TriggerState,
  ) {
    const policies = (this.policies = { ...NO_POLICIES, ...Object.freeze(options) });
    const { hash, equals, trigger = structure.trigger, expectedSize } = policies;
    structure.checkOpenTrigger?.(trigger);
    // Keys that `bucketOf` or `slotOf` places have no hash of their own.
    this.hash = (policies.bucketOf ?? policies.slotOf) ? () => 0 : hash;
    this.equals = equals;
    this.packer = tuplePackers.get(hash!);
    this.limits = builtInName(trigger) === 'loadTrigger' ? (trigger as LoadTrigger) : undefined;
    this.watcher = watcher ?? trigger.create();
    checkFunction(this.watcher?.afterInsert, "The trigger's afterInsert");
    checkFunction(this.watcher.afterDelete, "The trigger's afterDelete");
    this.floor = this.allowed(this.slotsFor(expectedSize));
  }

  /** This setup with some policies replaced. Without a `watcher`, the trigger makes a new one. */
  with(changes: Partial<Policies<K>>, watcher?: TriggerState): Setup<K> {
    return new Setup(this.structure, { ...this.options, ...changes }, this.way, watcher);
  }

  /** The slots that hold `entries` without growing. */
  slotsFor(entries: number): number {
    return Math.ceil(entries / (maxLoadOf(this.limits ?? this.policies.trigger!) ?? PLANNED_LOAD));
  }

  /** The fewest slots that can hold `entries` at all. */
  fewestSlots(entries: number): number {
    return this.structure.checkOpenTrigger ? entries + 1 : 1;
  }

  /** The first allowed capacity that is `slots` or more. */
  allowed(slots: number): number {
    if (slots > MAX_SLOTS) throw tooLargeError(slots);
    const { sizes } = this.policies;
    if (!sizes) return 1 << (32 - Math.clz32(Math.max(slots, MIN_SLOTS) - 1));
    slots ||= 1;
    const capacity = checkCount(sizes.atLeast(slots), 'The result of sizes.atLeast', slots);
    if (capacity > MAX_SLOTS) throw tooLargeError(capacity);
    return capacity | 0;
  }
}
