import { timeOf } from './time-of.js';

/** A short description of any value, for error messages. It calls none of the value's code. */
export function describe(value: unknown, nested?: boolean): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const time = timeOf(value);
  if (time !== undefined) return new Date(time).toJSON() ?? 'an invalid date';
  if (!Array.isArray(value)) return 'an object';
  return nested ? 'an array' : `[${value.slice(0, 8).map((item) => describe(item, true))}]`;
}

function refuse(what: string, expected: string, value: unknown): never {
  throw new TypeError(`${what} must be ${expected}, not ${describe(value)}.`);
}

/** Throws a `TypeError` that names `what` unless `value` is a function. */
export function checkFunction(value: unknown, what: string): void {
  if (typeof value !== 'function') refuse(what, 'a function', value);
}

/**
 * Throws a `TypeError` that names `what` unless `value` is an object whose own fields are among
 * `fields`. Gives the object to read them from: `value`, or a copy without what some program has
 * added to `Object.prototype`.
 */
export function checkFields<T>(value: T, fields: readonly string[], what: string): T {
  if (
    typeof value !== 'object' ||
    !value ||
    Symbol.iterator in value ||
    timeOf(value) !== undefined
  ) {
    refuse(what, `an object such as { ${fields.join(', ')} }`, value);
  }
  let inherits = false;
  for (const field in value) {
    // V8 answers this form, unlike `Object.hasOwn`, from the loop's own cache.
    if (!Object.prototype.hasOwnProperty.call(value, field)) inherits = true;
    else if (!fields.includes(field)) {
      throw new TypeError(`${what} cannot have "${field}". Use ${fields.join(', ')}.`);
    }
  }
  return inherits ? withoutPollution(value, fields) : value;
}

function withoutPollution<T extends object>(value: T, fields: readonly string[]): T {
  const copy = Object.create(null);
  for (const field of fields) {
    const given = Reflect.get(value, field);
    if (Object.hasOwn(value, field) || given !== Reflect.get({}, field)) copy[field] = given;
  }
  return copy;
}

/** Refuses unknown options, and anything but an object. Gives `{}` when there are no options. */
export function checkOptions<O extends object>(
  options: O | null | undefined,
  names: readonly (keyof O & string)[],
): Partial<O> {
  return checkFields(options ?? {}, names, 'The options');
}

/** Refuses a constructor's first argument unless it is iterable. Gives `[]` for none. */
export function checkIterable<T>(items: Iterable<T> | null | undefined): Iterable<T> {
  if (items != null && typeof items[Symbol.iterator] !== 'function') {
    refuse('The first argument', 'an iterable or null (options come second)', items);
  }
  return items ?? [];
}

/** Refuses what `new Map()` refuses as an entry. */
export function checkEntry(entry: unknown): void {
  if (typeof entry === 'object' ? entry === null : typeof entry !== 'function')
    refuse('Each entry', 'a [key, value] pair', entry);
}

/** A position as `Array.prototype.at` reads it. The result may lie outside `[0, size)`. */
export function readIndex(index: number, size: number): number {
  if (typeof index !== 'number' || index !== index) refuse('The index', 'a number', index);
  // Adding zero turns -0 into 0.
  const whole = Math.trunc(index) + 0;
  return whole < 0 ? whole + size : whole;
}

/** Throws an error that names `what` unless `value` is a whole number, 0 or more. */
export function checkWholeNumber(value: unknown, what: string): void {
  if (Number.isInteger(value) && (value as number) >= 0) return;
  const Fault = typeof value === 'number' ? RangeError : TypeError;
  throw new Fault(`${what} must be a whole number, 0 or more, not ${describe(value)}.`);
}
