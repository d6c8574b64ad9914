/*
 * The table of edit distances (Wagner and Fischer) between the beginnings of a stored key and those
 * of a query. A row belongs to the key's first `depth` symbols, and so serves every key that starts
 * with them. Column `c` belongs to the query's first `c` symbols.
 *
 * A row keeps only the columns within `maxDistance` of its depth, since the others are too far
 * already (Ukkonen). A walk down the trie keeps one row for each level, that is, for each node on
 * its path, and not one for each symbol.
 */
import { END } from './key-reader.js';

class Row {
  depth = 0;
  /** The distances, from the column `max(0, depth - maxDistance)` on. */
  readonly cells: number[] = [];
  /** The least of the cells. It never falls from one row to the next. */
  least = 0;
  /** The distance of a key that ends here, or a number above `maxDistance`. */
  distance = 0;
  /** For transpositions: the label that led to this row, and the cells of the row before it. */
  label = END;
  readonly cellsBefore: number[] = [];
}

export class DistanceTable {
  /** The row of each level, the root's first. They are reused. */
  private readonly rows = [new Row()];
  private spare = new Row();

  constructor(
    /** The labels of the query's symbols. */
    private readonly query: readonly number[],
    private readonly maxDistance: number,
    /** Whether a key's distance is the least of any of its prefixes. */
    private readonly prefix: boolean,
    /** Whether swapping two neighbours is one edit. */
    private readonly transpositions: boolean,
  ) {
    const [first] = this.rows;
    const lastColumn = Math.min(query.length, maxDistance);
    for (let column = 0; column <= lastColumn; column++) first.cells.push(column);
    first.distance = query.length;
  }

  /**
   * Makes the row of `level + 1` from that of `level`, for keys that go on with `label`. Tells
   * whether such a key can still match.
   */
  descend(level: number, label: number): boolean {
    const { rows } = this;
    if (level + 1 === rows.length) rows.push(new Row());
    return this.advance(rows[level], label, rows[level + 1]);
  }

  /** As `descend`, but the new row takes the old one's level. */
  extend(level: number, label: number): boolean {
    const { rows, spare } = this;
    this.spare = rows[level];
    rows[level] = spare;
    return this.advance(this.spare, label, spare);
  }

  /** Whether no further symbol can change the distance of the keys that reach a level's row. */
  isSettled(level: number): boolean {
    const row = this.rows[level];
    return this.prefix && row.distance <= row.least;
  }

  /** The distance of a key that ends with a level's row, or -1 if it is too far. */
  distanceAt(level: number): number {
    const { distance } = this.rows[level];
    return distance <= this.maxDistance ? distance : -1;
  }

  /** Fills `next` with the row that follows `row`. Tells whether a key can still match. */
  private advance(row: Row, label: number, next: Row): boolean {
    if (!this.mayGoOn(row, label)) return false;
    const { query, maxDistance, transpositions } = this;
    const { depth, cells } = row;
    const rowStart = Math.max(0, depth - maxDistance);
    const rowEnd = depth + maxDistance;
    const start = Math.max(0, depth + 1 - maxDistance);
    const end = Math.min(query.length, rowEnd + 1);
    let diagonal = cells[0];
    // This is column 0, which deletes every symbol so far. Once the kept columns start further
    // right, it exceeds `maxDistance`, and so can stand for the column to their left.
    let left = depth + 1;
    let least = left;
    if (start === 0) next.cells[0] = left;
    for (let column = Math.max(1, start); column <= end; column++) {
      const above = column <= rowEnd ? cells[column - rowStart] : diagonal;
      left = Math.min(left + 1, above + 1, query[column - 1] === label ? diagonal : diagonal + 1);
      if (transpositions) left = Math.min(left, this.costOfSwap(row, label, column) ?? left);
      next.cells[column - start] = left;
      least = Math.min(least, left);
      diagonal = above;
    }
    if (transpositions) {
      for (let index = 0; index < cells.length; index++) next.cellsBefore[index] = cells[index];
    }
    // If the query's last column is not kept, it lies further than `maxDistance` from the depth.
    const distance = end === query.length ? left : query.length - depth - 1;
    next.depth = depth + 1;
    next.label = label;
    next.least = least;
    next.distance = this.prefix ? Math.min(row.distance, distance) : distance;
    return Math.min(least, next.distance) <= maxDistance;
  }

  /**
   * A row with no edit to spare can go on only with one of the query's symbols near its depth. This
   * rules out most children without filling a row.
   */
  private mayGoOn({ depth, least, distance }: Row, label: number): boolean {
    const { query, maxDistance } = this;
    if (least < maxDistance || (this.prefix && distance <= maxDistance)) return true;
    const end = Math.min(query.length, depth + maxDistance + 1);
    // A swap reaches one symbol further back than the kept columns.
    for (let index = Math.max(0, depth - maxDistance - 1); index < end; index++) {
      if (query[index] === label) return true;
    }
    return false;
  }

  /** A cell of the row after `row`, if its last two symbols are those of `column` swapped. */
  private costOfSwap(row: Row, label: number, column: number): number | undefined {
    const { query } = this;
    if (column < 2 || label !== query[column - 2] || row.label !== query[column - 1]) return;
    return row.cellsBefore[column - 2 - Math.max(0, row.depth - 1 - this.maxDistance)] + 1;
  }
}
