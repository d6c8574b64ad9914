import { deepStrictEqual } from 'node:assert';
import { TreeMultiset } from '@pbds/tree';
import { Tally } from '../models/tally.js';
import { same, type Operation, type Workload } from '../workload.js';

const KEYS = 4096;

export const multiset: Workload = (random) => {
  const bag = new TreeMultiset<number>();
  const model = new Tally(KEYS);
  const { amounts } = model;
  const onKey = (weight: number, run: (key: number) => void): Operation => [
    weight,
    () => run(random(KEYS)),
  ];

  const operations = [
    onKey(30, (key) => {
      const copies = 1 + random(2);
      model.set(key, amounts[key] + copies);
      same(bag.add(key, copies).size, model.total);
    }),
    onKey(30, (key) => {
      const copies = 1 + random(4);
      same(bag.delete(key, copies), amounts[key] > 0);
      model.set(key, Math.max(0, amounts[key] - copies));
    }),
    onKey(20, (key) => same(bag.countOf(key), amounts[key])),
    onKey(5, (key) => same(bag.floor(key), model.slotAt(model.before(key + 1) - 1))),
    onKey(5, (key) => same(bag.higher(key), model.slotAt(model.before(key + 1)))),
    onKey(2, (key) => same(bag.rank(key), model.before(key))),
    onKey(2, (key) => same(bag.count({ gt: key }), model.total - model.before(key + 1))),
    onKey(2, () => {
      const index = random(model.total + 1);
      same(bag.at(index), model.slotAt(index));
    }),
    onKey(2, (coin) => {
      const key = model.slotAt(coin % 2 ? 0 : model.total - 1);
      same(coin % 2 ? bag.popFirst() : bag.popLast(), key);
      if (key !== undefined) model.set(key, amounts[key] - 1);
    }),
  ];
  const audit = (): void =>
    deepStrictEqual(
      [...bag],
      [...amounts].flatMap((copies, key) => Array<number>(copies).fill(key)),
    );
  return { operations, audit };
};
