// Dijkstra's shortest paths. Each place is queued once, and promoted when a shorter way turns up.
import assert from 'node:assert/strict';
import { ThinHeap } from '@pbds/heap';

type Graph = Record<string, Record<string, number>>;

function distancesFrom(graph: Graph, start: string): Record<string, number> {
  const queue = new ThinHeap<{ place: string; distance: number }>(null, {
    compare: (a, b) => a.distance - b.distance,
  });
  const handles = new Map([[start, queue.push({ place: start, distance: 0 })]]);
  for (const nearest of queue.drain()) {
    for (const [place, length] of Object.entries(graph[nearest.place])) {
      const distance = nearest.distance + length;
      const handle = handles.get(place);
      if (!handle) handles.set(place, queue.push({ place, distance }));
      else if (distance < handle.value.distance) queue.promote(handle, { place, distance });
    }
  }
  // A handle's value stays readable after it has been popped.
  return Object.fromEntries(Array.from(handles, ([place, { value }]) => [place, value.distance]));
}

const roads: Graph = {
  farm: { mill: 10, bridge: 5 },
  bridge: { mill: 3, town: 9, port: 2 },
  mill: { town: 1, bridge: 2 },
  port: { town: 6, farm: 7 },
  town: { port: 4 },
};

assert.deepEqual(distancesFrom(roads, 'farm'), { farm: 0, bridge: 5, port: 7, mill: 8, town: 9 });
