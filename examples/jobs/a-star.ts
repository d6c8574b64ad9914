// A* on a grid. With `structural`, an [x, y] array is a key by its contents.
import assert from 'node:assert/strict';
import { HashMap, structural } from '@pbds/hash';
import { PriorityMap } from '@pbds/heap';

type Point = [x: number, y: number];

const maze = `
..#....
..#.##.
..#..#.
.....#.`
  .trim()
  .split('\n');

function neighbours([x, y]: Point): Point[] {
  const around: Point[] = [
    [x + 1, y],
    [x - 1, y],
    [x, y + 1],
    [x, y - 1],
  ];
  return around.filter(([column, row]) => maze[row]?.[column] === '.');
}

function fewestSteps(start: Point, goal: Point): number | undefined {
  const estimate = ([x, y]: Point): number => Math.abs(x - goal[0]) + Math.abs(y - goal[1]);
  const stepsTo = new HashMap<Point, number>([[start, 0]], structural);
  const frontier = new PriorityMap<Point>(null, { index: () => new HashMap(null, structural) });
  frontier.set(start, estimate(start));
  for (const [point] of frontier.drain()) {
    const steps = stepsTo.get(point)!;
    if (estimate(point) === 0) return steps;
    for (const next of neighbours(point)) {
      if (steps + 1 >= (stepsTo.get(next) ?? Infinity)) continue;
      stepsTo.set(next, steps + 1);
      frontier.set(next, steps + 1 + estimate(next));
    }
  }
  return undefined;
}

// Down 3, right 3, up 3, right 3, down 3.
assert.equal(fewestSteps([0, 0], [6, 3]), 15);
assert.equal(fewestSteps([0, 0], [2, 0]), undefined);
