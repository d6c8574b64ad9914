import { project, type Projection } from '../abstract-iterator.js';
import type { OrderedEngine } from './engine.js';
import { walk } from './summary.js';

/**
 * The rank of the first entry at which the running summary passes, or -1.
 *
 * @deprecated Call the container's `seek`, which `AbstractOrderedMap` and `AbstractOrderedSet`
 * supply.
 */
export function seekRank<K, V, S>(
  engine: OrderedEngine<K, V, S>,
  test: (summary: S) => unknown,
): number {
  const policy = engine.summary!;
  let running = policy.identity;
  return engine.whilePinned(() =>
    walk(engine, 0, engine.size, (summary) => {
      const extended = policy.combine(running, summary);
      if (test(extended)) return true;
      running = extended;
      return false;
    }),
  );
}

/** The entries whose summary passes. Each step starts from the top, so it survives any change. */
export function* searchEntries<K, V, S>(
  engine: OrderedEngine<K, V, S>,
  test: (summary: S) => unknown,
  projection: Projection,
): Generator<unknown, undefined> {
  for (let from = 0; ;) {
    const rank = engine.whilePinned(() => walk(engine, from, engine.size, test));
    if (rank < 0) return;
    const { key, value } = engine.cursorAt(rank)!;
    const { version } = engine;
    yield project(projection, key, value);
    from = engine.version === version ? rank + 1 : engine.rankBeyond(key, 1);
  }
}
