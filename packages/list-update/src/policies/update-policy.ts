/**
 * Decides where an entry goes when it is hit. One policy can serve many lists, since all that it
 * remembers is in the entries' states. Neither function may touch the list.
 *
 * @example
 * const halfway: UpdatePolicy = { create() {}, onHit: (_state, index) => index >> 1 };
 */
export interface UpdatePolicy<State = unknown> {
  /** The state of a new entry. Return an object if `onHit` is to change it. */
  create(): State;
  /** The new index of the entry that was hit at `index`. The front is 0. */
  onHit(state: State, index: number): number;
}
