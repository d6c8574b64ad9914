/*
 * Guesses which values an unknown equality will accept. A sketch is a hash that equal values
 * usually share and unequal ones usually do not. A wrong guess costs only time.
 */
import { timeOf } from '@pbds/core-policies/authoring';
import { contentsOf, isContainer, isSequence, oneOfEach, type Counted } from './contents.js';

/** Deep enough for the fields of a record that is the key of an entry. */
const OUTLINE_DEPTH = 2;

/** As deep as a key of the natural order can be. It bounds the recursion, on cycles too. */
const DETAIL_DEPTH = 102;

function mix(hash: number, word: number): number {
  const product = Math.imul(Math.imul(hash, 0x9e3779b1) ^ word, 0x85ebca6b);
  return product ^ (product >>> 15);
}

function hashText(text: string): number {
  let hash = text.length + 1;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** The hash of a primitive or a date, which have no parts. Otherwise `undefined`. */
function hashAtom(value: unknown): number | undefined {
  const atom = Object(value) === value ? timeOf(value) : String(value);
  return atom === undefined ? undefined : hashText(String(atom));
}

/** Adds up the hashes of an object's fields, so their order does not count. It runs no getter. */
function sumFields(object: object, hashField: (value: unknown, name: string) => number): number {
  let sum = 0;
  for (const name of Object.keys(object)) {
    const value: unknown = Object.getOwnPropertyDescriptor(object, name)?.value;
    // Test frameworks treat an undefined field as an absent one.
    if (value !== undefined) sum = (sum + hashField(value, name)) | 0;
  }
  return sum;
}

/** A cheap sketch of the primitives near the top. It suits an equality that ignores the rest. */
export function outlineOf(value: unknown, depth = OUTLINE_DEPTH): number {
  const atom = hashAtom(value);
  if (atom !== undefined) return atom;
  if (depth === 0 || typeof value === 'function') return 0;
  if (ArrayBuffer.isView(value) || isContainer(value)) return 0;
  return sumFields(value as object, (field) => mix(depth, outlineOf(field, depth - 1)));
}

function bytesOf(value: object): Uint8Array | undefined {
  const isView = ArrayBuffer.isView(value);
  if (!isView && !(value instanceof ArrayBuffer)) return undefined;
  // A detached buffer has no length, and refuses a new view.
  if ((isView ? value.buffer : value).byteLength === 0) return new Uint8Array();
  return isView
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

/** Whether an object has its contents in hidden fields, and shows them as a string. */
function isKnownByText(object: object): boolean {
  if ([RegExp, Error, Number].some((Class) => object instanceof Class)) return true;
  return (object as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === 'URL';
}

function membersOf(value: object): Counted[] | undefined {
  if (isContainer(value)) return contentsOf(value);
  return value instanceof Map || value instanceof Set ? oneOfEach<unknown>(value) : undefined;
}

/** Makes sketches of whole values. It remembers them, so parts that are shared are read once. */
export class Sketcher {
  private readonly ids = new Map<unknown, number>();
  private readonly knownAtDepth: Map<object, number>[] = [];

  /** A number that only this very value has. */
  idOf(value: unknown): number {
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size);
    return this.ids.get(value)!;
  }

  /** A sketch of everything in a value. Functions and symbols count by their identity. */
  detailOf(value: unknown, depth = DETAIL_DEPTH): number {
    if (typeof value === 'function' || typeof value === 'symbol') return this.idOf(value);
    const atom = hashAtom(value);
    if (atom !== undefined || depth === 0) return atom ?? 0;
    const object = value as object;
    const known = (this.knownAtDepth[depth] ??= new Map());
    if (!known.has(object)) known.set(object, this.hashParts(object, depth - 1));
    return known.get(object)!;
  }

  private hashParts(object: object, depth: number): number {
    if (isKnownByText(object)) return hashText(String(object));
    if (isSequence(object)) {
      let hash = 1;
      for (const value of object) hash = mix(hash, this.detailOf(value, depth));
      return hash;
    }
    return (
      bytesOf(object)?.reduce(mix, 1) ??
      membersOf(object)?.reduce(
        (sum, [member, copies]) => (sum + mix(copies, this.detailOf(member, depth))) | 0,
        0,
      ) ??
      sumFields(object, (field, name) => mix(hashText(name), this.detailOf(field, depth)))
    );
  }
}
