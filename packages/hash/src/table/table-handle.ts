import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { Table } from './table.js';

/** A handle to a position of a table. Reading `valid` brings the position up to date. */
export abstract class TableHandle<K, V, T extends Table<K, V>> extends AbstractHandle<K, V> {
  constructor(
    protected readonly table: T,
    protected position: number,
  ) {
    super();
  }

  get key(): K {
    this.check();
    return this.table.keyAt(this.position);
  }

  get value(): V {
    this.check();
    return this.table.valueAt(this.position);
  }

  set value(value: V) {
    this.check();
    if (!this.table.isMap) throw new TypeError("A set's entries have no value to write.");
    this.table.checkUnlocked();
    this.table.write(this.position, value);
  }
}
