/** A number for each slot, and the least of them. An empty slot holds Infinity. */
export class Minima {
  size = 0;
  private readonly tree: Float64Array;

  constructor(readonly slots: number) {
    this.tree = new Float64Array(2 * slots).fill(Infinity);
  }

  get least(): number | undefined {
    return this.size === 0 ? undefined : this.tree[1];
  }

  get(slot: number): number | undefined {
    const number = this.tree[this.slots + slot];
    return number === Infinity ? undefined : number;
  }

  set(slot: number, number: number): void {
    const { tree } = this;
    let at = this.slots + slot;
    this.size += Number(number !== Infinity) - Number(tree[at] !== Infinity);
    tree[at] = number;
    for (at >>= 1; at > 0; at >>= 1) tree[at] = Math.min(tree[2 * at], tree[2 * at + 1]);
  }

  delete(slot: number): void {
    this.set(slot, Infinity);
  }

  sorted(): Float64Array {
    return this.tree.slice(this.slots).sort().subarray(0, this.size);
  }
}
