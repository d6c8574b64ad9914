import type { Comparator, KeyRange } from '@pbds/core-policies';
import {
  builtInName,
  checkEntry,
  compareNaturally,
  kindOf,
  OrderedEngine,
  Projection,
  unorderedError,
} from '@pbds/core-policies/authoring';
import { checkedCompare } from './checked-compare.js';
import type { TreePolicies } from './options.js';

const RANGE_FIELDS = ['gt', 'gte', 'lt', 'lte', 'reverse', 'offset', 'limit'];

/** The kind of the keys under a built-in order, or `'custom'` under a user's comparator. */
type Kind = ReturnType<typeof kindOf> | 'custom';

/** Natural comparisons that never throw: a key that does not compare is merely unequal. */
const lenientAscending = (a: unknown, b: unknown): number => orUnequal(compareNaturally(a, b));
const lenientDescending = (a: unknown, b: unknown): number => lenientAscending(b, a);
const orUnequal = (order: number): number => (order === order ? order : 1);

/**
 * What the four comparison trees share: the order, the checks on keys, and bulk loading.
 *
 * Under a built-in order all keys have one `kind`, which the first key fixes until the tree is
 * empty again. Structures search numbers and strings with loops of their own, because V8 stops
 * inlining a comparator once a call site has seen several.
 */
export abstract class TreeEngine<K, V, S> extends OrderedEngine<K, V, S> {
  /** Meaningless while a tree of natural order is empty. */
  kind: Kind;
  /** Whether the order is `reverseOrder()`. */
  readonly descending: boolean;
  /** The comparator of inserts and ordered queries. */
  readonly compare: Comparator<K>;
  /** The comparator of `get`, `has`, `find` and `delete`. */
  readonly lookupCompare: Comparator<K>;

  constructor(
    isSet: boolean,
    readonly policies: Readonly<TreePolicies<K, V, S>>,
  ) {
    super(isSet, policies.summary);
    const name = builtInName(policies.compare);
    this.descending = name === 'reverseNaturalOrder';
    this.compare = this.lookupCompare = policies.compare;
    this.kind = 'custom';
    if (this.descending || name === 'naturalOrder') {
      this.kind = 'number';
      this.lookupCompare = this.descending ? lenientDescending : lenientAscending;
    }
  }

  /** Fills the empty structure from distinct keys in order, at least one. It may keep the arrays. */
  protected abstract build(keys: K[], values: V[]): void;

  get comparesLikeMap(): boolean {
    return this.kind !== 'custom' && this.kind !== 'date' && this.kind !== 'array';
  }

  override readRange(range?: KeyRange<K>): KeyRange<K> {
    return super.readRange(range, RANGE_FIELDS);
  }

  /** Whether `key` is of the kind that the tree holds. */
  admits(key: K): boolean {
    const { kind } = this;
    if (kind === 'number') return typeof key === 'number' && key === key;
    if (kind === 'string') return typeof key === 'string';
    return kind === 'custom' || kind === kindOf(key);
  }

  /** Throws unless `key` has a place in the order. */
  checkKey(key: K): void {
    if (this.admits(key) || (this.size === 0 && kindOf(key))) return;
    throw unorderedError(key, this.size > 0 ? this.cursorAt(0)!.key : key);
  }

  /** Checks a key that is about to be inserted, and gives the form in which it is stored. */
  admit(key: K): K {
    this.checkUnlocked();
    if (this.size === 0) this.admitFirst(key);
    else if (!this.admits(key)) this.checkKey(key);
    return this.normalize(key);
  }

  compareKeys(a: K, b: K): number {
    if (this.kind === 'custom') return checkedCompare(this.compare, a, b);
    return this.descending ? compareNaturally(b, a) : compareNaturally(a, b);
  }

  /** Builds the sorted start of the input in linear time, and inserts the rest one by one. */
  load(items: Iterable<unknown>): void {
    const keys: K[] = [];
    const values: V[] = [];
    let sorted = true;
    this.readItems(items, (key, value) => {
      if (sorted) {
        if (this.append(keys, values, key, value)) return;
        sorted = false;
        this.build(keys, values);
      }
      this.put(key, value, true);
    });
    if (sorted && keys.length > 0) this.build(keys, values);
  }

  copyInto(target: this): void {
    if (this.size === 0) return;
    target.setKind(this.kind);
    target.build(
      [...this.iterate<K>({}, Projection.keys)],
      [...this.iterate<V>({}, Projection.values)],
    );
  }

  /** Called before an empty tree takes keys of a kind. */
  protected setKind(kind: Kind): void {
    this.kind = kind;
  }

  /** Gives `visit` each entry of a constructor's argument. */
  protected readItems(items: Iterable<unknown>, visit: (key: K, value: V) => void): void {
    for (const item of items) {
      if (this.isSet) {
        visit(item as K, item as V);
      } else {
        checkEntry(item);
        visit((item as [K, V])[0], (item as [K, V])[1]);
      }
    }
  }

  /** Extends sorted arrays by an entry, unless its key is smaller than their last. */
  protected append(keys: K[], values: V[], key: K, value: V): boolean {
    let order = 1;
    if (keys.length === 0) {
      this.admitFirst(key);
    } else {
      const last = keys[keys.length - 1];
      if (!this.admits(key)) throw unorderedError(key, last);
      order = checkedCompare(this.compare, key, last);
    }
    if (order > 0) {
      keys.push(this.normalize(key));
      values.push(this.isSet ? (this.normalize(key) as unknown as V) : value);
    } else if (order === 0 && !this.isSet) {
      values[values.length - 1] = value;
    }
    return order >= 0;
  }

  private admitFirst(key: K): void {
    this.checkKey(key);
    // Comparing the key with itself shows up a boolean comparator, or a NaN, before it is stored.
    if (this.kind === 'custom') checkedCompare(this.compare, key, key);
    else this.setKind(kindOf(key));
  }

  /** Stores -0 as 0, as `Map` does, unless a user's comparator might tell them apart. */
  private normalize(key: K): K {
    return this.kind === 'number' && key === 0 ? (0 as K) : key;
  }
}
