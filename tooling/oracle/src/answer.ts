/* How answers are written. native/answer.hpp writes the same forms. */

export type Key = number | string;

/** An operation and its arguments. */
export type Step = readonly [operation: string, ...parameters: Key[]];

/** What plays each operation of a trace, and gives its answer. */
export type Player = Record<string, (...parameters: never[]) => string | number>;

export const NONE = 'none';

export function text(item: Key | readonly [Key, number] | undefined): string {
  if (item === undefined) return NONE;
  return typeof item === 'object' ? `${text(item[0])}=${item[1]}` : JSON.stringify(item);
}

export function list(items: Iterable<Key | readonly [Key, number]>): string {
  return `[${Array.from(items, (item) => `${text(item)},`).join('')}]`;
}

export function lineOf([operation, ...parameters]: Step): string {
  return [operation, ...parameters.map(text)].join(' ');
}
