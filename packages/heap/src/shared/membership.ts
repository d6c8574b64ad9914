/**
 * Says which heap holds a node. A `join` has no time to visit the nodes that it moves, so
 * memberships form a union-find forest: a node is in the heap whose membership is the root of its own.
 */
export class Membership {
  private parent: Membership | null = null;
  private height = 0;

  /** The root of this membership's tree. Near-constant amortised time. */
  resolve(): Membership {
    let membership = this.parent ?? this;
    while (membership.parent !== null) {
      membership.parent = membership.parent.parent ?? membership.parent;
      membership = membership.parent;
    }
    return membership;
  }

  /** Unites two roots, and gives the root of both. O(1). */
  unite(other: Membership): Membership {
    if (this.height < other.height) return (this.parent = other);
    if (this.height === other.height) this.height++;
    return (other.parent = this);
  }
}
