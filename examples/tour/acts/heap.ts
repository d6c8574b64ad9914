import { createRequire } from 'node:module';
import { IndexedHeap, PairingHeap, type HeapHandle } from '@pbds/heap';
import { transform } from 'topojson-client';
import { ask, formatCount, heading, prepare } from '../stage.js';

type Place = [longitude: number, latitude: number];

interface Borders {
  places: Place[];
  /** For each place, its neighbours along a border. */
  roads: { to: number; kilometres: number }[][];
}

/** The places that have been reached but not settled. */
interface Frontier {
  /** Adds a place, or lowers its distance. */
  push(place: number, distance: number): void;
  pop(): number | undefined;
}

const SEATTLE: Place = [-122.33, 47.61];
const MIAMI: Place = [-80.19, 25.76];
const EARTH_DIAMETER_KILOMETRES = 12_742;

function kilometresBetween(from: Place, to: Place): number {
  const radians = Math.PI / 180;
  const east = Math.sin(((to[0] - from[0]) * radians) / 2);
  const north = Math.sin(((to[1] - from[1]) * radians) / 2);
  const narrowing = Math.cos(from[1] * radians) * Math.cos(to[1] * radians);
  return EARTH_DIAMETER_KILOMETRES * Math.asin(Math.sqrt(north ** 2 + narrowing * east ** 2));
}

/** The county lines of the United States (Census Bureau, through the us-atlas package). */
function countyBorders(): Borders {
  const atlas = createRequire(import.meta.url)('us-atlas/counties-10m.json');
  const decode = transform(atlas.transform);
  const borders: Borders = { places: [], roads: [] };
  const ids = new Map<number, number>();
  for (const arc of atlas.arcs as number[][][]) {
    let from = -1;
    for (const [index, step] of arc.entries()) {
      const place = decode(step, index > 0) as Place;
      // Arcs meet at equal coordinates.
      const key = Math.round(place[0] * 1e4) * 1e7 + Math.round(place[1] * 1e4);
      if (!ids.has(key)) {
        ids.set(key, borders.places.push(place) - 1);
        borders.roads.push([]);
      }
      const to = ids.get(key)!;
      if (from >= 0) {
        const kilometres = kilometresBetween(borders.places[from], place);
        borders.roads[from].push({ to, kilometres });
        borders.roads[to].push({ to: from, kilometres });
      }
      from = to;
    }
  }
  return borders;
}

function nearest({ places }: Borders, target: Place): number {
  const distances = places.map((place) => kilometresBetween(place, target));
  return distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
}

/** Dijkstra's algorithm: the distance of every place from `start`. */
function distancesFrom({ roads }: Borders, start: number, frontier: Frontier): Float64Array {
  const distances = new Float64Array(roads.length).fill(Infinity);
  frontier.push(start, (distances[start] = 0));
  for (let place; (place = frontier.pop()) !== undefined;) {
    for (const { to, kilometres } of roads[place]) {
      const distance = distances[place] + kilometres;
      if (distance < distances[to]) frontier.push(to, (distances[to] = distance));
    }
  }
  return distances;
}

/** With a general heap, each place keeps its handle, and a shorter way promotes it. */
function frontierOfHandles(places: number): Frontier {
  type Visit = { place: number; distance: number };
  const heap = new PairingHeap<Visit>(null, { compare: (a, b) => a.distance - b.distance });
  const handles = new Array<HeapHandle<Visit> | undefined>(places);
  return {
    push(place, distance) {
      const handle = handles[place];
      if (handle) heap.promote(handle, { place, distance });
      else handles[place] = heap.push({ place, distance });
    },
    pop: () => heap.pop()?.place,
  };
}

function frontierByScanning(): Frontier {
  const distances = new Map<number, number>();
  return {
    push: (place, distance) => distances.set(place, distance),
    pop() {
      let [closest, least]: [number | undefined, number] = [undefined, Infinity];
      for (const [place, distance] of distances) {
        if (distance < least) [closest, least] = [place, distance];
      }
      distances.delete(closest!);
      return closest;
    },
  };
}

export function heapAct(): void {
  heading('@pbds/heap: shortest walks along the county lines of the United States');
  const borders = prepare(
    countyBorders,
    ({ places }) => `A graph of ${formatCount(places.length)} points on county borders`,
  );
  const [seattle, miami] = [SEATTLE, MIAMI].map((city) => nearest(borders, city));
  const plainWay = 'scanning a Map for the closest';
  const count = borders.places.length;
  // One search is too long to be repeated, so each way gets a run for the compiler first.
  for (const frontier of [frontierByScanning(), frontierOfHandles(count), new IndexedHeap(count)]) {
    distancesFrom(borders, seattle, frontier);
  }

  ask('How far is Miami from Seattle, never leaving a border? (IndexedHeap)', {
    ours: () => distancesFrom(borders, seattle, new IndexedHeap(count))[miami],
    plain: () => distancesFrom(borders, seattle, frontierByScanning())[miami],
    plainWay,
    show: (distance) =>
      `${formatCount(Math.round(distance))} km, against ` +
      `${formatCount(Math.round(kilometresBetween(SEATTLE, MIAMI)))} km as the crow flies`,
  });

  const withinReach = (frontier: Frontier) =>
    distancesFrom(borders, miami, frontier).filter((distance) => distance <= 2000).length;
  ask('How many points lie within a walk of 2,000 km from Miami? (PairingHeap, with handles)', {
    ours: () => withinReach(frontierOfHandles(count)),
    plain: () => withinReach(frontierByScanning()),
    plainWay,
    show: formatCount,
  });
}
