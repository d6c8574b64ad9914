import { AbstractHeapHandle } from '../common/abstract-heap-handle.js';

/**
 * A slot of a binary heap, at one version of that heap. The heap keeps no reference to it, so one
 * that the caller ignores is optimised away.
 */
export class SlotHandle<T> extends AbstractHeapHandle<T> {
  version: number;

  constructor(
    readonly heap: { readonly version: number },
    public slot: number,
    public value: T,
  ) {
    super();
    this.version = heap.version;
  }

  get valid(): boolean {
    return this.version === this.heap.version;
  }
}
