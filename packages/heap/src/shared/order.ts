import { naturalOrder, type Comparator } from '@pbds/core-policies';
import {
  builtInName,
  checkFunction,
  checkOptions,
  comparatorError,
  coderOf,
  describe,
  type Coder,
} from '@pbds/core-policies/authoring';
import type { HeapOptions, HeapPolicies } from '../policies/options.js';
import { leadOf, type Lead } from './lead.js';

/** One clock for all stable heaps, so that their pushes are still in order after a `join`. */
let clock = 0;

/** A heap's checked options, and every decision that follows from them. */
export class HeapOrder<T> {
  readonly compare: Comparator<T>;
  readonly stable: boolean;
  /** 1 for the natural order, -1 for its reverse, and 0 for any other. */
  readonly naturalSign: number;
  readonly lead: Lead<T> | undefined;
  readonly coder: Coder<T> | undefined;
  readonly policies: Readonly<HeapPolicies<T>>;

  constructor(options: HeapOptions<T> | undefined) {
    const { compare = naturalOrder, stable = false } = checkOptions(options, ['compare', 'stable']);
    checkFunction(compare, 'The compare option');
    if (typeof stable !== 'boolean') {
      throw new TypeError(`The stable option must be a boolean, not ${describe(stable)}.`);
    }
    const name = builtInName(compare);
    this.compare = compare;
    this.stable = stable;
    this.naturalSign = name === 'naturalOrder' ? 1 : name === 'reverseNaturalOrder' ? -1 : 0;
    this.lead = leadOf(compare);
    this.coder = this.lead && coderOf(compare);
    this.policies = Object.freeze({ compare, stable });
  }

  /** The time of a push. It is always 0 unless the heap is stable, and so breaks no tie. */
  stamp(): number {
    return this.stable ? ++clock : 0;
  }

  /** A number that never contradicts the order. It is always 0 if the order has no codes. */
  codeOf(value: T): number {
    return this.coder === undefined ? 0 : this.coder(value);
  }

  /** Lets this order be the layout of a `HeapArray` whose items are the values themselves. */
  valueIn(item: T): T {
    return item;
  }

  /** Refuses a promotion to a worse value. A value edited in place cannot be checked. */
  checkPromotion(from: T, to: T): void {
    if (from !== to && this.less(from, to)) {
      throw new RangeError('promote was given a worse value. Use update.');
    }
  }

  /**
   * Whether `a` comes strictly before `b`. Numbers and strings have a `<` each, so that neither
   * slows down when the program also uses other types and comparators.
   */
  less(a: T, b: T): boolean {
    const { naturalSign, compare } = this;
    if (naturalSign !== 0) {
      if (typeof a === 'number' && typeof b === 'number') return naturalSign > 0 ? a < b : b < a;
      if (typeof a === 'string' && typeof b === 'string') return naturalSign > 0 ? a < b : b < a;
    }
    const order = compare(a, b);
    if (typeof order !== 'number') throw comparatorError(order);
    return order < 0;
  }

  /** As `less`, but a tie goes to the earlier stamp. It still takes one comparison. */
  before(a: T, stampOfA: number, b: T, stampOfB: number): boolean {
    return stampOfA < stampOfB ? !this.less(b, a) : this.less(a, b);
  }
}
