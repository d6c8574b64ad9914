import type { Shape } from '../contracts/traits.js';
import { describe } from './checks.js';

/** The `inspect` function that Node, Bun and Deno give to a custom inspector. */
export type Inspect = (value: unknown, options: object) => string;

type Printable = Iterable<unknown> & {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
};

const printing = new Set<unknown>();

/** The tag, which survives minifiers, unless it is inherited by a subclass that has a name. */
function nameOf(container: Printable): string {
  const { prototype, name } = container.constructor;
  const isInherited =
    Symbol.toStringTag in prototype && !Object.hasOwn(prototype, Symbol.toStringTag);
  return (isInherited && name) || container[Symbol.toStringTag];
}

/**
 * Prints a container as the caller prints a `Map`, `Set` or array, without copying all of it. Some
 * test frameworks pass `inspect` among the options. Without one, the items are described briefly.
 */
export function inspectContainer(
  container: Printable,
  shape: Shape | 'special',
  depth?: number | null,
  options?: { maxArrayLength?: number | null; inspect?: Inspect },
  inspect: Inspect | undefined = options?.inspect,
): string {
  const title = `${nameOf(container)}(${container.size})`;
  if (depth! < 0 || printing.has(container)) return `[${title}]`;
  const items: never[] = [];
  for (const item of container) {
    if (items.length === options?.maxArrayLength) break;
    items.push(item as never);
  }
  const hidden = container.size - items.length;
  const native = shape === 'map' ? new Map(items) : shape === 'set' ? new Set(items) : items;
  printing.add(container);
  try {
    const body = inspect
      ? inspect(native, { ...options, depth }).replace(/^\w+(\(\d+\))? ?/, '')
      : `[${items.map((item) => describe(item))}]`;
    return `${title} ${body}${hidden ? ` ... ${hidden} more` : ''}`;
  } finally {
    printing.delete(container);
  }
}
