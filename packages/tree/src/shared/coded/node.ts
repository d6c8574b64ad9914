import { createItems, insertItem, removeItem, SHORT_SHIFT } from '../../counted/arrays.js';
import { CountedNode } from '../../counted/node.js';
import type { Owner } from '../../counted/owner.js';

/** A key as it goes into a node. Its code is 0 if the order has no codes. */
export interface CodedKey<K> {
  readonly key: K;
  readonly code: number;
}

const DOUBLES = [0.5];

/** An empty array that V8 keeps unboxed. */
export function createCodes(): number[] {
  return DOUBLES.slice(1);
}

/**
 * A node with the columns of a sorted container: a node of a B-tree, or all of a sorted array. In a
 * branch they hold the greatest key of each child, so they keep no removed key alive.
 *
 * V8 keeps an array of numbers unboxed only while no indexing expression sees both it and an array
 * of other things. That is why these methods spell out each column.
 */
export class KeyedNode<K> extends CountedNode<CodedKey<K>> {
  /** The code of each key (see `coderOf`), if the order has codes. */
  codes: number[] | null = null;
  /** `null` where the keys are numbers, which their codes stand for. */
  keys: K[] | null = null;

  override labelAt(index: number): CodedKey<K> {
    const { codes, keys } = this;
    return { key: keys?.[index] as K, code: codes?.[index] ?? 0 };
  }

  protected override blank(height: number, owner: Owner): this {
    return new KeyedNode(height, owner) as this;
  }

  protected override createColumns(like: this): void {
    this.codes = like.codes && createCodes();
    this.keys = like.keys && createItems();
  }

  protected override borrowColumns(source: this): void {
    this.codes = source.codes;
    this.keys = source.keys;
  }

  protected override sliceColumns(from: number, to: number): void {
    this.codes &&= this.codes.slice(from, to);
    this.keys &&= this.keys.slice(from, to);
  }

  protected override appendColumns(other: this): void {
    this.codes &&= this.codes.concat(other.codes!);
    this.keys &&= this.keys.concat(other.keys!);
  }

  protected override insertColumns(index: number, label: CodedKey<K>): void {
    const { codes, keys } = this;
    if (codes !== null) insertCode(codes, index, label.code);
    if (keys !== null) insertItem(keys, index, label.key);
  }

  protected override removeColumns(index: number): void {
    const { codes, keys } = this;
    if (codes !== null) removeCode(codes, index);
    if (keys !== null) removeItem(keys, index);
  }

  protected override recordColumns(index: number, child: this): void {
    const { codes, keys } = this;
    const last = child.width - 1;
    if (codes !== null) codes[index] = child.codes![last];
    if (keys !== null) keys[index] = child.keys![last];
  }

  protected override releaseColumns(): void {
    this.keys = null;
  }
}

/** A copy of `insertItem` for codes alone, so that V8 keeps codes unboxed. */
function insertCode(codes: number[], index: number, code: number): void {
  let at = codes.length;
  if (at - index > SHORT_SHIFT) return void codes.splice(index, 0, code);
  codes.push(code);
  for (; at > index; at--) codes[at] = codes[at - 1];
  codes[index] = code;
}

function removeCode(codes: number[], index: number): void {
  const last = codes.length - 1;
  if (last - index > SHORT_SHIFT) return void codes.splice(index, 1);
  for (let at = index; at < last; at++) codes[at] = codes[at + 1];
  codes.pop();
}
