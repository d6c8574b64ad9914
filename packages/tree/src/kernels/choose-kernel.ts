import type { TreeEngine } from '../tree-engine.js';
import { ComparedKernel } from './compared.js';
import type { Kernel } from './kernel.js';
import { DescendingNumberKernel, NumberKernel } from './numbers.js';
import { StringKernel } from './strings.js';

export const ascendingNumbers: unknown = new NumberKernel();
const descendingNumbers = new DescendingNumberKernel();
const strings = new StringKernel();
const compared = new ComparedKernel();

/** The kernel for a tree's order and present kind of key. */
export function chooseKernel<K, V, S>({ kind, descending }: TreeEngine<K, V, S>): Kernel<K> {
  if (kind === 'number') return (descending ? descendingNumbers : ascendingNumbers) as Kernel<K>;
  return (kind === 'string' && !descending ? strings : compared) as Kernel<K>;
}
