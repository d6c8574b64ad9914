/* The containers that have an interface of their own. This package imports none of them. */
import type { Container, SpecialTraits } from '@pbds/core-policies';

/** The tags of the special containers of pbds. Each lies directly under `container`. */
export type SpecialTag =
  | 'sorted-list'
  | 'tree-multiset'
  | 'interval-tree'
  | 'range-map'
  | 'tree-list'
  | 'priority-map'
  | 'numeric-heap'
  | 'indexed-heap';

/** What every special container has. */
export interface SpecialContainer<T = unknown> extends Omit<
  Container<T, SpecialTraits>,
  'clone' | 'toJSON'
> {
  clone(): this;
  toJSON(): unknown[];
  deleteIf(test: never): number;
}

/** The error of an algorithm that has no meaning for a special container, or does not know it. */
export function unsupportedError(algorithm: string, container: SpecialContainer): TypeError {
  const name = (container as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return new TypeError(
    `${algorithm} does not work on ${name ?? container.traits.tag}. Use the container's own methods.`,
  );
}
