import type { Shape } from '../contracts/traits.js';

/** The `inspect` function that Node, Bun and Deno give to a custom inspector. */
export type Inspect = (value: unknown, options: object) => string;

const printing = new Set<unknown>();

/** Prints a container as the runtime prints a `Map`, `Set` or array, without copying all of it. */
export function inspectContainer(
  container: Iterable<unknown> & { readonly size: number; readonly [Symbol.toStringTag]: string },
  shape: Shape,
  depth: number | null,
  options: { maxArrayLength?: number | null },
  inspect: Inspect,
): string {
  const title = `${container[Symbol.toStringTag]}(${container.size})`;
  if (depth! < 0 || printing.has(container)) return `[${title}]`;
  const items: never[] = [];
  for (const item of container) {
    if (items.length === options.maxArrayLength) break;
    items.push(item as never);
  }
  const hidden = container.size - items.length;
  const native = shape === 'map' ? new Map(items) : shape === 'set' ? new Set(items) : items;
  printing.add(container);
  try {
    const body = inspect(native, { ...options, depth }).replace(/^\w+\(\d+\) /, '');
    return `${title} ${body}${hidden ? ` ... ${hidden} more` : ''}`;
  } finally {
    printing.delete(container);
  }
}
