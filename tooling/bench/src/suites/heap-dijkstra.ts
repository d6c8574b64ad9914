import { defineBenchmark, type LibraryContender } from '../benchmark.js';
import { complete, grid, type Graph } from './heap/graphs.js';

/** Fills `distances`, which starts as Infinity but for vertex 0. */
type Search = (graph: Graph, distances: Float64Array) => void;

interface Frontier {
  push(vertex: number, distance: number): void;
  pop(): number | undefined;
}

/** For a queue that cannot move an entry: pushes a vertex again, and skips it once it is settled. */
function withRepeatedPushes(create: (graph: Graph) => Frontier): Search {
  return (graph, distances) => {
    const { firstArc, heads, lengths } = graph;
    const settled = new Uint8Array(graph.vertices);
    const frontier = create(graph);
    frontier.push(0, 0);
    for (let vertex; (vertex = frontier.pop()) !== undefined;) {
      if (settled[vertex] === 1) continue;
      settled[vertex] = 1;
      const reached = distances[vertex];
      for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
        const distance = reached + lengths[arc];
        if (distance < distances[heads[arc]]) {
          distances[heads[arc]] = distance;
          frontier.push(heads[arc], distance);
        }
      }
    }
  };
}

/** For a queue whose `push` moves a vertex that is present. */
function withMoves(create: (graph: Graph) => Frontier): Search {
  return (graph, distances) => {
    const { firstArc, heads, lengths } = graph;
    const frontier = create(graph);
    frontier.push(0, 0);
    for (let vertex; (vertex = frontier.pop()) !== undefined;) {
      const reached = distances[vertex];
      for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
        const distance = reached + lengths[arc];
        if (distance < distances[heads[arc]]) {
          distances[heads[arc]] = distance;
          frontier.push(heads[arc], distance);
        }
      }
    }
  };
}

const contenders: LibraryContender<Search>[] = [
  {
    name: 'IndexedHeap',
    role: 'ours',
    async load() {
      const { IndexedHeap } = await import('@pbds/heap');
      return withMoves((graph) => new IndexedHeap(graph.vertices));
    },
  },
  {
    name: 'NumericHeap',
    role: 'ours',
    async load() {
      const { NumericHeap } = await import('@pbds/heap');
      return withRepeatedPushes(() => new NumericHeap());
    },
  },
  {
    name: 'flatqueue',
    role: 'peer',
    async load() {
      const { default: FlatQueue } = await import('flatqueue');
      return withRepeatedPushes(() => new FlatQueue());
    },
  },
  {
    name: 'flatqueue, typed',
    role: 'peer',
    async load() {
      const { default: FlatQueue } = await import('flatqueue');
      // Far less than the worst case of one entry an arc, but enough for these graphs.
      return withRepeatedPushes(({ vertices }) => new FlatQueue(Math.min(8 * vertices, 16_384)));
    },
  },
];

function dijkstra(name: string, description: string, data: (size: number) => Graph) {
  return defineBenchmark<Graph, Search>({
    name,
    description,
    sizes: [10_000, 500_000],
    rounds: 5,
    data,
    contenders,
    round(search, graph, probe) {
      const distances = new Float64Array(graph.vertices).fill(Infinity, 1);
      probe.time('search', graph.vertices, () => {
        search(graph, distances);
        return distances[graph.vertices - 1];
      });
      probe.check(
        'distances',
        distances.reduce((sum, distance) => sum + distance),
      );
    },
    targets: [10_000, 500_000].map((size) => ({
      contender: 'IndexedHeap',
      phase: 'search',
      size,
      faster: 1,
    })),
  });
}

export default [
  dijkstra(
    'heap/dijkstra-grid',
    'Shortest paths on a square grid of this many vertices with random lengths, per vertex.',
    grid,
  ),
  dijkstra(
    'heap/dijkstra-dense',
    'Shortest paths on a complete graph of this many arcs with random lengths, per vertex.',
    complete,
  ),
];
