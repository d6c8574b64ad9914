// Dijkstra's shortest paths. Each place is queued once, and moves up when a shorter way turns up.
import assert from 'node:assert/strict';
import { PriorityMap } from '@pbds/heap';

type Graph = Record<string, Record<string, number>>;

function distancesFrom(graph: Graph, start: string): Record<string, number> {
  const settled = new Map<string, number>();
  const frontier = new PriorityMap([[start, 0]]);
  for (const [nearest, distance] of frontier.drain()) {
    settled.set(nearest, distance);
    for (const [place, length] of Object.entries(graph[nearest])) {
      if (settled.has(place)) continue;
      frontier.set(place, Math.min(distance + length, frontier.get(place) ?? Infinity));
    }
  }
  return Object.fromEntries(settled);
}

const roads: Graph = {
  farm: { mill: 10, bridge: 5 },
  bridge: { mill: 3, town: 9, port: 2 },
  mill: { town: 1, bridge: 2 },
  port: { town: 6, farm: 7 },
  town: { port: 4 },
};

assert.deepEqual(distancesFrom(roads, 'farm'), { farm: 0, bridge: 5, port: 7, mill: 8, town: 9 });
