// A map from keys to heap handles: a queue whose values can be found by name. Where a key and its
// priority are all that you need, `PriorityMap` does this for you.
import assert from 'node:assert/strict';
import { HashMap } from '@pbds/hash';
import { orderBy, PairingHeap, type HeapHandle } from '@pbds/heap';

interface Server {
  name: string;
  load: number;
}

const byLoad = new PairingHeap<Server>(null, { compare: orderBy((server) => server.load) });
const byName = new HashMap<string, HeapHandle<Server>>();

function report(name: string, load: number): void {
  const handle = byName.get(name);
  if (handle) byLoad.update(handle, { name, load });
  else byName.set(name, byLoad.push({ name, load }));
}

function retire(name: string): void {
  byLoad.delete(byName.get(name)!);
  byName.delete(name);
}

report('east', 0.2);
report('west', 0.5);
report('north', 0.7);
report('east', 0.9);
assert.equal(byLoad.peek()?.name, 'west');
retire('west');
assert.equal(byLoad.peek()?.name, 'north');
