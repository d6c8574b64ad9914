/**
 * Says which nodes a tree may change in place: those that carry its owner, until that is retired.
 * Such nodes belong to no other tree. Every other node may be shared, and is copied before a write.
 */
export class Owner {
  // Private to the language, so that `clone` can retire the owner of a deeply frozen tree, and a
  // mutation checker sees no change.
  // eslint-disable-next-line no-restricted-syntax
  #retired = false;

  get isRetired(): boolean {
    // eslint-disable-next-line no-restricted-syntax
    return this.#retired;
  }

  retire(): this {
    // eslint-disable-next-line no-restricted-syntax
    this.#retired = true;
    return this;
  }
}

/** The owner of nodes that no tree may change. */
export const NOBODY = /* @__PURE__ */ new Owner().retire();
