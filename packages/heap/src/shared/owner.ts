/**
 * Says which heap holds a node. A `join` cannot visit the nodes that it moves, so owners form a
 * union-find forest, and a heap holds the nodes whose owner leads to its own.
 */
export class Owner {
  private parent: Owner | null = null;
  private height = 0;

  /** The owner that stands for this one now. Near-constant amortised time. */
  resolve(): Owner {
    let owner = this.parent ?? this;
    while (owner.parent !== null) {
      owner.parent = owner.parent.parent ?? owner.parent;
      owner = owner.parent;
    }
    return owner;
  }

  /** Unites two resolved owners, and gives the one that stands for both. O(1). */
  unite(other: Owner): Owner {
    if (this.height < other.height) return (this.parent = other);
    if (this.height === other.height) this.height++;
    return (other.parent = this);
  }
}
