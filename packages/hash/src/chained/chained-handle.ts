import { TableHandle } from '../table/table-handle.js';
import type { ChainedTable } from './chained-table.js';

/** Lasts until its entry is removed. If the entry has moved, one binary search finds it again. */
export class ChainedHandle<K, V> extends TableHandle<K, V, ChainedTable<K, V>> {
  private readonly serial = this.table.numbering.serialAt(this.position);

  get valid(): boolean {
    const { table, serial } = this;
    const { numbering } = table;
    if (this.position < 0) return false;
    if (numbering.serialAt(this.position) !== serial) this.position = numbering.positionOf(serial);
    if (numbering.serialAt(this.position) === serial && table.isLive(this.position)) return true;
    this.position = -1;
    return false;
  }
}
