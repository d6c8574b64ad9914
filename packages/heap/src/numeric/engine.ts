/* A `QuaternaryKernel` whose codes are the priorities. */
import { checkEntry } from '@pbds/core-policies/authoring';
import { kernelTree } from '../array/kernel.js';
import { QuaternaryKernel } from '../array/quaternary-kernel.js';
import type { HeapTree } from '../shared/heap-tree.js';
import { EngineBase } from '../shared/engine-base.js';
import { checkPriority } from '../shared/number-queue.js';

function build<T>(entries: (readonly [T, number])[]): QuaternaryKernel<T> {
  const kernel = new QuaternaryKernel<T>();
  if (entries.length === 0) return kernel;
  const items = entries.map((entry) => {
    checkEntry(entry);
    checkPriority(entry[1]);
    return entry[0];
  });
  kernel.load(items, (_, index) => entries[index][1]);
  return kernel;
}

export class NumericEngine<T> extends EngineBase {
  kernel: QuaternaryKernel<T>;

  constructor(entries: (readonly [T, number])[]) {
    super();
    this.kernel = build(entries);
  }

  get size(): number {
    return this.kernel.size;
  }

  push(item: T, priority: number): void {
    this.checkWritable();
    checkPriority(priority);
    this.kernel.add(item, priority);
    this.version++;
  }

  peek(): T | undefined {
    return this.kernel.size === 0 ? undefined : this.kernel.items[0];
  }

  pop(): T | undefined {
    this.checkWritable();
    const { kernel } = this;
    if (kernel.size === 0) return undefined;
    const top = kernel.items[0];
    kernel.remove(0);
    this.version++;
    return top;
  }

  replaceTop(item: T, priority: number): T | undefined {
    const { kernel } = this;
    if (kernel.size === 0) return void this.push(item, priority);
    this.checkWritable();
    checkPriority(priority);
    const top = kernel.items[0];
    kernel.replace(0, item, priority);
    this.version++;
    return top;
  }

  deleteIf(test: (item: T, priority: number) => unknown): number {
    this.checkWritable();
    const kept = this.whileLocked(() => this.entries().filter((entry) => !test(...entry)));
    const count = this.size - kept.length;
    if (count === 0) return 0;
    this.kernel = build(kept);
    this.version++;
    return count;
  }

  clear(): void {
    this.checkWritable();
    if (this.size > 0) this.version++;
    this.kernel.clear();
  }

  items(): T[] {
    return this.kernel.items.slice(0, this.size);
  }

  entries(): [T, number][] {
    return this.items().map((item, slot) => [item, this.kernel.codes[slot]]);
  }

  tree(): HeapTree<number, T> {
    return kernelTree(this.kernel, (item) => item);
  }
}
