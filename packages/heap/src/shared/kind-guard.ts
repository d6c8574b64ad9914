/*
 * Refuses a value that a built-in order cannot place among the others, when it arrives. A heap
 * compares a new value with few others or none, so it would otherwise fail later, in every `pop`.
 *
 * The guard remembers the kind of the leads (see lead.ts) in its heap. Only a lead of another kind
 * makes it look at the other values, since those of the old kind may all have left.
 */
import type { Comparator } from '@pbds/core-policies';
import { kindOf, unorderedError } from '@pbds/core-policies/authoring';
import { NULL_KEY, type Lead } from './lead.js';

/**
 * Names what a key starts with: `'number'` for 5, and `'[number'` for `[5, 'a']`. Two keys can be
 * compared only if one name starts with the other, so `[]` is `'['`, and a null is `''`.
 */
function kindOfLead(key: unknown): string | undefined {
  if (key === NULL_KEY) return '';
  const kind = kindOf(key);
  if (kind !== 'array') return kind;
  const parts = key as unknown[];
  if (parts.length === 0) return '[';
  // The usual case makes no new string.
  return typeof parts[0] === 'number' ? '[number' : `[${kindOfLead(parts[0])}`;
}

function agree(kind: string, other: string | undefined): boolean {
  return other !== undefined && (kind.startsWith(other) || other.startsWith(kind));
}

export class KindGuard<T> {
  /** The most specific kind admitted. The kind of every lead in the heap is a prefix of it. */
  kind = '';

  constructor(
    private readonly compare: Comparator<T>,
    readonly lead: Lead<T>,
  ) {}

  leadOf(value: T): unknown {
    const { read } = this.lead;
    return read(value);
  }

  /** Whether a lead is of a kind that has been admitted. If not, call `admit`. */
  knows(key: unknown): boolean {
    if (typeof key === 'number') return this.kind === 'number' && key === key;
    const kind = kindOfLead(key);
    return kind === this.kind || (kind !== undefined && this.kind.startsWith(kind));
  }

  /** Throws unless `value` can stand among `others`, which it reads only if it must. */
  admit(value: T, others: Iterable<T>): void {
    const kind = kindOfLead(this.leadOf(value)) ?? this.refuse(value, value);
    if (this.kind.startsWith(kind)) return;
    if (!kind.startsWith(this.kind)) {
      for (const other of others) {
        if (!agree(kind, kindOfLead(this.leadOf(other)))) this.refuse(value, other);
      }
    }
    this.kind = kind;
  }

  /** Admits the first values of a heap. */
  admitAll(values: T[]): void {
    for (const value of values) if (!this.knows(this.leadOf(value))) this.admit(value, values);
  }

  /** Admits the values of another heap, in O(1) unless its guard remembers another kind. */
  admitHeap(guard: KindGuard<T>, theirs: Iterable<T>, ours: Iterable<T>): void {
    if (!agree(this.kind, guard.kind)) for (const value of theirs) this.admit(value, ours);
    else if (guard.kind.length > this.kind.length) this.kind = guard.kind;
  }

  /** Takes on what another guard knows, in a heap that is empty. */
  copy(guard: KindGuard<T>): void {
    this.kind = guard.kind;
  }

  private refuse(value: T, other: T): never {
    // The order's own error is the better one, since it names the selector.
    const { compare } = this;
    compare(value, other);
    throw unorderedError(this.leadOf(value), this.leadOf(other));
  }
}
