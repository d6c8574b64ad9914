import { AbstractIterator, project, Projection } from '../abstract-iterator.js';
import { Bookmark } from './bookmark.js';
import type { OrderedEngine } from './engine.js';

/**
 * The rank of the first entry at which the running summary passes, or -1.
 *
 * @deprecated Call the engine's `seekRank`.
 */
export function seekRank<K, V, S>(
  engine: OrderedEngine<K, V, S>,
  test: (summary: S) => unknown,
): number {
  return engine.seekRank(test);
}

/** The entries whose summary passes. Each step starts from the top, so it survives any change. */
export class SearchIterator<K, V, S> extends AbstractIterator<unknown> {
  /** The rank at which to go on while `version` is the engine's, or -1 after the end. */
  private from = 0;
  private version = 0;
  private lastKey: K | undefined = undefined;
  private bookmark: Bookmark<K> | null = null;

  constructor(
    private readonly engine: OrderedEngine<K, V, S>,
    private readonly test: (summary: S) => unknown,
  ) {
    super();
  }

  next(): IteratorResult<unknown, undefined> {
    const { engine } = this;
    const rank = this.from < 0 ? -1 : engine.searchRank(this.resumeAt(), this.test);
    if (rank < 0) {
      this.from = -1;
      this.lastKey = undefined;
      this.bookmark = null;
      return { value: undefined, done: true };
    }
    const { key, value } = engine.cursorAt(rank)!;
    this.from = rank + 1;
    this.version = engine.version;
    this.lastKey = key;
    if (engine.hasEditableKeys) (this.bookmark ??= new Bookmark(engine, 1)).placeAt(rank);
    const projection = engine.isSet ? Projection.keys : Projection.entries;
    return { value: project(projection, key, value), done: false };
  }

  private resumeAt(): number {
    const { engine, bookmark } = this;
    if (this.from === 0 || this.version === engine.version) return this.from;
    const key = this.lastKey as K;
    return bookmark?.hasMoved(key) ? bookmark.rankOfGap() : engine.rankBeyond(key, 1);
  }
}
