/** An entry's serial number, with the code of its value. */
export interface Stand {
  readonly serial: number;
  readonly code: number;
}

/**
 * The entry that a reverse loop over a list has just yielded. `delete` otherwise takes the first copy
 * of a value, which such a loop has yet to visit, and would then skip.
 */
export class ReverseLoop {
  // Private to the language, so that a loop writes nothing that freezing or a mutation checker sees.
  // eslint-disable-next-line no-restricted-syntax
  #stand: Stand | undefined = undefined;

  /** `undefined` unless a reverse loop is under way, or was left by a `break`. */
  get stand(): Stand | undefined {
    // eslint-disable-next-line no-restricted-syntax
    return this.#stand;
  }

  set stand(stand: Stand | undefined) {
    // eslint-disable-next-line no-restricted-syntax
    this.#stand = stand;
  }
}
