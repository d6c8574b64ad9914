// Hash policies of your own: hash, equals, reduce, probe, sizes and trigger.
import assert from 'node:assert/strict';
import { hashCombine, hashNumber, hashString, ProbingHashMap } from '@pbds/hash';

interface Endpoint {
  host: string;
  port: number;
}

const connections = new ProbingHashMap<Endpoint, number>(null, {
  // Host names ignore case.
  hash: ({ host, port }) => hashCombine(hashString(host.toLowerCase()), hashNumber(port)),
  equals: (a, b) => a.port === b.port && a.host.toLowerCase() === b.host.toLowerCase(),
  // Scales the hash, which lies below 2³¹, and so uses its high bits.
  reduce: (hash, capacity) => Math.floor((hash / 2 ** 31) * capacity),
  // Steps of 7 reach every slot, since 7 divides no power of ten.
  probe: (attempt) => 7 * attempt,
  sizes: { atLeast: (slots) => 10 ** Math.ceil(Math.log10(Math.max(slots, 10))) },
  // Grows when half full, and shrinks only when empty.
  trigger: {
    create: () => ({
      afterInsert: (size, capacity) => (2 * size > capacity ? 'grow' : undefined),
      afterDelete: (size) => (size === 0 ? 'shrink' : undefined),
    }),
  },
});

for (let port = 8000; port < 8060; port++) connections.set({ host: 'example.org', port }, port % 7);
assert.equal(connections.get({ host: 'EXAMPLE.org', port: 8002 }), 1);
assert.equal(connections.capacity, 1000);

connections.deleteIf((_, { port }) => port > 8000);
assert.equal(connections.capacity, 1000);
connections.deleteIf(() => true);
assert.equal(connections.capacity, 10);
