import { builtInName, describe } from '@pbds/core-policies/authoring';
import { hasTruncate, type KeyAccess } from '../policies/key-access.js';

/** The label after a key's last symbol. A symbol's label is the symbol plus one. */
export const END = 0;
/** The label of a symbol outside the alphabet. No child has it. */
const FOREIGN = -1;
/** What `mismatch` gives for equal keys. */
export const SAME = -1;

// The policies that read strings come first, so that one comparison recognises them.
const STRING = 0;
const REVERSED = 1;
const ALPHABET = 2;
const CODE_POINTS = 3;
const BYTES = 4;
const CUSTOM = 5;
/** The names of the built-in policies, in the order of the numbers above. */
const BUILT_IN = [
  'stringAccess',
  'reverseStringAccess',
  'alphabetAccess',
  'codePointAccess',
  'bytesAccess',
];

/**
 * `text.charCodeAt(index)`. V8 stores strings in several ways (flat, sliced, concatenated), and
 * looks the method up slowly once a call has seen five of them. Naming it avoids the lookup.
 */
function unitAt(text: unknown, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

/** Gives the true class name of a typed array of any realm, and `undefined` for anything else. */
const typedArrayName = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Uint8Array.prototype),
  Symbol.toStringTag,
)!.get!;

function isBytes(key: unknown): key is Uint8Array {
  return typedArrayName.call(key) === 'Uint8Array';
}

function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** The labels of a key of a user's type, which the library has no other way to copy. */
class Spelling {
  constructor(readonly labels: readonly number[]) {}
}

/**
 * Reads keys through an access policy, and checks what the policy answers.
 *
 * Each built-in policy has its own line in the hot methods. One shared call to the policy would
 * no longer be inlined once a program has used two of them.
 *
 * Under `codePointAccess`, lengths and indexes count UTF-16 units, so that a label is found in O(1).
 * A surrogate pair has its code point's label at its first index. Two keys that agree there also
 * agree at its second, so no branch ever lies inside a pair.
 */
export class KeyReader<K> {
  private readonly kind: number;

  constructor(private readonly access: KeyAccess<K>) {
    const kind = BUILT_IN.findIndex((name) => builtInName(access)?.startsWith(name));
    this.kind = kind < 0 ? CUSTOM : kind;
  }

  /** Whether keys are strings, equal only when identical. */
  get readsStrings(): boolean {
    return this.kind < BYTES;
  }

  /** The number of symbols in a key, or -1 for a value of the wrong type. */
  lengthOf(key: K): number {
    if (this.kind < BYTES) return typeof key === 'string' ? key.length : -1;
    if (this.kind === BYTES) return isBytes(key) ? key.length : -1;
    const length = key instanceof Spelling ? key.labels.length : this.access.length(key);
    return Number.isInteger(length) && length >= 0 ? length : -1;
  }

  /** As `lengthOf`, but a value of the wrong type throws. */
  checkedLengthOf(key: K): number {
    const length = this.lengthOf(key);
    if (length < 0) throw this.wrongTypeError(key);
    return length;
  }

  /** The length of a key that could be inserted. Any other throws. */
  validate(key: K): number {
    const length = this.checkedLengthOf(key);
    if (this.kind === ALPHABET || this.kind === CUSTOM) this.checkSymbols(key, length);
    return length;
  }

  /** The label at an index of a key of the given length: `END` from its length on. */
  labelAt(key: K, length: number, index: number): number {
    if (index >= length) return END;
    const { kind } = this;
    if (kind === STRING) return unitAt(key, index) + 1;
    if (kind === REVERSED) return unitAt(key, length - 1 - index) + 1;
    if (kind === BYTES) return (key as Uint8Array)[index] + 1;
    if (kind === ALPHABET) return this.access.symbolAt(key, index) + 1 || FOREIGN;
    if (kind === CODE_POINTS) return (key as string).codePointAt(index)! + 1;
    return this.customLabelAt(key, index);
  }

  /** How many indexes the symbol with this label takes: two for a surrogate pair read as one. */
  widthOf(label: number): number {
    return this.kind === CODE_POINTS && label > 0x10000 ? 2 : 1;
  }

  /** As `labelAt`, for a key whose length is not at hand. */
  labelOf(key: K, index: number): number {
    return this.labelAt(key, this.lengthOf(key), index);
  }

  /** The first index at which two keys' labels differ, or `SAME`. They agree before `from`. */
  mismatch(a: K, b: K, from: number): number {
    const lengthA = this.lengthOf(a);
    const lengthB = this.lengthOf(b);
    const shared = Math.min(lengthA, lengthB);
    let index = from;
    if (this.kind === STRING || this.kind === ALPHABET) {
      while (index < shared && unitAt(a, index) === unitAt(b, index)) index++;
    } else if (this.kind === BYTES) {
      while (index < shared && (a as Uint8Array)[index] === (b as Uint8Array)[index]) index++;
    } else {
      for (; index < shared; index++) {
        if (this.labelAt(a, lengthA, index) !== this.labelAt(b, lengthB, index)) break;
      }
    }
    return index < shared ? index : lengthA === lengthB ? SAME : shared;
  }

  equal(a: K, b: K): boolean {
    if (this.kind < BYTES) return a === b;
    if (this.kind === BYTES) return equalBytes(a as Uint8Array, b as Uint8Array);
    return Object.is(a, b) || this.mismatch(a, b, 0) === SAME;
  }

  /** Negative when `a` comes first, positive when `b` does, and zero for equal keys. */
  compare(a: K, b: K): number {
    const index = this.mismatch(a, b, 0);
    return index === SAME ? 0 : this.labelOf(a, index) - this.labelOf(b, index);
  }

  /** The labels of all of a key's symbols. A value of the wrong type throws. */
  labelsOf(key: K): number[] {
    const length = this.checkedLengthOf(key);
    const labels = [];
    for (let index = 0, label; index < length; index += this.widthOf(label)) {
      label = this.labelAt(key, length, index);
      labels.push(label);
    }
    return labels;
  }

  /** A stand-in that reads as `key` does now, whatever is edited later. Only for searching. */
  snapshot(key: K): K {
    if (typeof key !== 'object' && typeof key !== 'function') return key;
    if (this.kind === BYTES) return new Uint8Array(key as Uint8Array) as K;
    return new Spelling(this.labelsOf(key)) as K;
  }

  /** A key of the first `length` symbols of `key`. */
  truncate(key: K, length: number): K {
    if (this.kind === CODE_POINTS) return (key as string).slice(0, length) as K;
    if (hasTruncate(this.access)) return this.access.truncate!(key, length);
    const slice = (key as { slice?(from: number, to: number): K }).slice?.(0, length);
    if (slice !== undefined && this.lengthOf(slice) === length) {
      const index = this.mismatch(slice, key, 0);
      if (index === SAME || index === length) return slice;
    }
    throw new TypeError('To read the prefix of a node, give access a truncate(key, length).');
  }

  private customLabelAt(key: K, index: number): number {
    if (key instanceof Spelling) return key.labels[index];
    const { access } = this;
    const symbol = access.symbolAt(key, index);
    const known = Number.isInteger(symbol) && symbol >= 0 && symbol < access.alphabetSize;
    return known ? symbol + 1 : FOREIGN;
  }

  private checkSymbols(key: K, length: number): void {
    const { access, kind } = this;
    for (let index = 0; index < length; index++) {
      // Both give a negative number for a symbol outside the alphabet.
      const code = kind === ALPHABET ? access.symbolAt(key, index) : this.customLabelAt(key, index);
      if (code >= 0) continue;
      const [symbol, alphabet] =
        kind === ALPHABET
          ? [(key as string)[index], builtInName(access)]
          : [access.symbolAt(key, index), `whole numbers below ${access.alphabetSize}`];
      throw new RangeError(
        `The symbol ${describe(symbol)} at index ${index} of ${describe(key)} is outside the ` +
          `alphabet: ${alphabet}.`,
      );
    }
  }

  private wrongTypeError(key: K): TypeError {
    const expected = this.kind < BYTES ? 'a string' : 'a Uint8Array';
    return new TypeError(
      this.kind === CUSTOM
        ? `access.length gave no whole number for ${describe(key)}, so it cannot be a key.`
        : `A key of this trie must be ${expected}, not ${describe(key)}. ` +
            'Other keys need another access option.',
    );
  }
}
