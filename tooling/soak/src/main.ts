import { parseArgs } from 'node:util';
import { soak } from './soak.js';
import { workloads } from './workloads.js';

function refuse(message: string): never {
  console.error(`${message}\nUsage: soak [name...] [--operations 10000000] [--seed 1]`);
  process.exit(2);
}

function readCount(name: string, given: string): number {
  const count = Number(given);
  if (Number.isSafeInteger(count) && count > 0) return count;
  refuse(`--${name} must be a whole number above 0, not "${given}".`);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        operations: { type: 'string', default: '10000000' },
        seed: { type: 'string', default: '1' },
      },
    });
  } catch (error) {
    refuse((error as Error).message);
  }
}

const { values, positionals: filters } = readArguments();
const operations = readCount('operations', values.operations);
const seed = readCount('seed', values.seed);

const names = Object.keys(workloads);
const chosen = (filters.length > 0 ? filters : ['']).flatMap((filter) => {
  const matches = names.filter((name) => name.toLowerCase().includes(filter.toLowerCase()));
  if (matches.length === 0) refuse(`No name contains "${filter}". There are: ${names.join(', ')}.`);
  return matches;
});

console.log(`${operations.toLocaleString('en')} operations each, seed ${seed}`);
for (const name of new Set(chosen)) {
  const start = performance.now();
  try {
    const kilobytes = (soak(workloads[name], operations, seed) / 1000).toFixed(0).padStart(4);
    const seconds = ((performance.now() - start) / 1000).toFixed(1).padStart(6);
    console.log(`ok      ${name.padEnd(22)}${seconds} s   memory rose at most ${kilobytes} kB`);
  } catch (error) {
    console.error(`FAILED  ${name}\n`, error);
    process.exitCode = 1;
  }
}
