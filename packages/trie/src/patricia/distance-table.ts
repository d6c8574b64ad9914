/*
 * The table of Levenshtein distances (Wagner and Fischer) between the beginnings of a stored key
 * and those of a query. A row belongs to the key's first `depth` symbols, and so serves every key
 * that starts with them. Column `c` belongs to the query's first `c` symbols.
 *
 * A row keeps only the columns within `maxDistance` of its depth, since the others are too far
 * already (Ukkonen). Its first cell is the first of those columns.
 */
export type Row = number[];

export class DistanceTable {
  constructor(
    /** The labels of the query's symbols. */
    private readonly query: readonly number[],
    private readonly maxDistance: number,
  ) {}

  /** The row of depth 0. */
  firstRow(): Row {
    const length = Math.min(this.query.length, this.maxDistance) + 1;
    return Array.from({ length }, (_, column) => column);
  }

  /**
   * Fills `next`, which may be `row` itself, with the row that follows the row of `depth` when the
   * key goes on with `label`. Tells whether a key that starts so can still be near enough.
   */
  advance(row: Row, depth: number, label: number, next: Row): boolean {
    const { query, maxDistance } = this;
    const rowStart = Math.max(0, depth - maxDistance);
    const rowEnd = depth + maxDistance;
    const start = Math.max(0, depth + 1 - maxDistance);
    const end = Math.min(query.length, rowEnd + 1);
    let diagonal = row[0];
    // Column 0 deletes every symbol so far. Left of the band, this stands for "too far".
    let left = depth + 1;
    let least = left;
    if (start === 0) next[0] = left;
    for (let column = Math.max(1, start); column <= end; column++) {
      const above = column <= rowEnd ? row[column - rowStart] : diagonal;
      left = Math.min(left + 1, above + 1, query[column - 1] === label ? diagonal : diagonal + 1);
      next[column - start] = left;
      least = Math.min(least, left);
      diagonal = above;
    }
    return least <= maxDistance;
  }

  /** Whether a key of this length can be near enough. */
  admits(length: number): boolean {
    return Math.abs(length - this.query.length) <= this.maxDistance;
  }

  /** The distance of a key of an admitted length, given its last row. -1 if it is too far. */
  distanceOf(row: Row, length: number): number {
    const distance = row[this.query.length - Math.max(0, length - this.maxDistance)];
    return distance <= this.maxDistance ? distance : -1;
  }
}
