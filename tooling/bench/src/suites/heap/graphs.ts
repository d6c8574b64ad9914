import { seededRandom } from '../../data.js';

/** The arcs of vertex `v` are those from `firstArc[v]` up to `firstArc[v + 1]`. */
export interface Graph {
  vertices: number;
  firstArc: Int32Array;
  heads: Int32Array;
  lengths: Float64Array;
}

function build(vertices: number, neighboursOf: (vertex: number) => number[]): Graph {
  const random = seededRandom(9);
  const firstArc = new Int32Array(vertices + 1);
  const heads: number[] = [];
  for (let vertex = 0; vertex < vertices; vertex++) {
    for (const head of neighboursOf(vertex)) heads.push(head);
    firstArc[vertex + 1] = heads.length;
  }
  const lengths = Float64Array.from(heads, () => 0.01 + random());
  return { vertices, firstArc, heads: Int32Array.from(heads), lengths };
}

/** A square of about `vertices` vertices, each joined to four neighbours by random lengths. */
export function grid(vertices: number): Graph {
  const side = Math.round(Math.sqrt(vertices));
  return build(side * side, (vertex) => {
    const neighbours = [vertex - side, vertex + side];
    if (vertex % side > 0) neighbours.push(vertex - 1);
    if (vertex % side < side - 1) neighbours.push(vertex + 1);
    return neighbours.filter((other) => other >= 0 && other < side * side);
  });
}

/** A complete graph with about `arcs` arcs of random lengths. */
export function complete(arcs: number): Graph {
  const all = [...Array(Math.round(Math.sqrt(arcs))).keys()];
  return build(all.length, (vertex) => all.filter((other) => other !== vertex));
}
