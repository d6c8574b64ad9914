// A table stores each key's hash, so a resize calls no hash function. Opting out saves memory.
import assert from 'node:assert/strict';
import { HashSet, hashString } from '@pbds/hash';

const paths = Array.from({ length: 100 }, (_, index) => `/reports/${index}.pdf`);

function hashesInResize(storeHash: boolean): number {
  let calls = 0;
  const hash = (path: string): number => {
    calls++;
    return hashString(path);
  };
  const table = new HashSet(paths, { hash, storeHash });
  calls = 0;
  table.resize(4096);
  return calls;
}

assert.equal(hashesInResize(true), 0);
assert.equal(hashesInResize(false), paths.length);
