/**
 * What a handle of a binary heap points at: a slot, at one version of the heap. The heap keeps no
 * reference to it, so one that the caller ignores is optimised away.
 */
export class Place<T> {
  version: number;

  constructor(
    readonly engine: { readonly version: number },
    public slot: number,
    public value: T,
  ) {
    this.version = engine.version;
  }

  get valid(): boolean {
    return this.version === this.engine.version;
  }
}
