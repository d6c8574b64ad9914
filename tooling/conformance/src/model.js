/**
 * What one container should hold: a plain array of `{ id, key, value, serial, owner }`, in key
 * order or else in order of insertion. An entry's `owner` is its model, until it is removed.
 */
export class Model {
  entries = [];
  byId = new Map();
  /** Counts what may have been a structural change. */
  changes = 0;
  nextSerial = 0;

  constructor(container) {
    this.container = container;
    this.ordered = container.traits.orderPreserving;
  }

  /** Adds a copy of an entry, unless its key is present. Gives the entry that stands. */
  add({ id, key, value }) {
    if (!this.byId.has(id)) this.adopt({ id, key, value, serial: 0, owner: this });
    return this.byId.get(id);
  }

  /** Takes an entry itself, so that handles follow it. */
  adopt(entry) {
    const index = this.ordered ? this.rank(entry.id) : this.entries.length;
    this.entries.splice(index, 0, entry);
    this.byId.set(entry.id, entry);
    entry.owner = this;
    entry.serial = this.nextSerial++;
    this.changes++;
  }

  /** Removes and returns the entries that pass. */
  extract(test) {
    const removed = this.entries.filter(test);
    for (const entry of removed) this.remove(entry);
    return removed;
  }

  remove(entry) {
    this.entries.splice(this.entries.indexOf(entry), 1);
    this.byId.delete(entry.id);
    entry.owner = undefined;
    this.changes++;
  }

  /** How many entries have a smaller id. */
  rank(id) {
    let rank = this.entries.length;
    while (rank > 0 && this.entries[rank - 1].id >= id) rank--;
    return rank;
  }
}
