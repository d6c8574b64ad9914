import { deepStrictEqual } from 'node:assert';
import { sumOf, TreeList } from '@pbds/tree';
import { same, type Operation, type Workload } from '../workload.js';

/** The size that the list keeps near. */
const SIZE = 3000;
/** The longest span that is moved or summed. */
const SPAN = 200;

const summary = sumOf((value: number) => value);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** It keeps one snapshot, and replaces it now and then, so nodes are shared and released. */
export const list: Workload = (random) => {
  let model = Array.from({ length: SIZE }, () => random(1000));
  let values = new TreeList(model, { summary });
  let saved = { values: values.clone(), model: model.slice() };
  const onIndex = (weight: number, run: (index: number) => void): Operation => [
    weight,
    () => run(random(model.length)),
  ];

  const operations = [
    onIndex(200, (index) => same(values.at(index), model[index])),
    onIndex(200, (index) => void values.set(index, (model[index] = random(1000)))),
    onIndex(400, (index) => {
      if (model.length > SIZE - SPAN + random(2 * SPAN)) {
        return same(values.popAt(index), model.splice(index, 1)[0]);
      }
      model.splice(index, 0, random(1000));
      same(values.insertAt(index, model[index]).size, model.length);
    }),
    onIndex(40, () => same(values.push(values.shift()!), model.push(model.shift()!))),
    onIndex(40, () => same(values.unshift(values.pop()!), model.unshift(model.pop()!))),
    onIndex(60, (start) => {
      const end = start + random(SPAN);
      same(values.summarize(start, end), sum(model.slice(start, end)));
    }),
    onIndex(10, (index) => {
      const before = sum(model.slice(0, index));
      const next = model.findIndex((value, at) => at >= index && value > 0);
      same(
        values.seek((total) => total > before),
        next,
      );
    }),
    onIndex(30, (start) => {
      const count = random(SPAN);
      const [cut, modelCut] = [values.splice(start, count), model.splice(start, count)];
      const target = random(model.length + 1);
      model.splice(target, 0, ...modelCut);
      same(values.insertAll(target, cut).size, model.length);
    }),
    onIndex(5, (cut) => {
      values = values.slice(cut).concat(values.slice(0, cut));
      model = model.slice(cut).concat(model.slice(0, cut));
    }),
    onIndex(5, (index) => {
      same(saved.values.at(index), saved.model.at(index));
      saved = { values: values.clone(), model: model.slice() };
    }),
  ];
  const audit = (): void => deepStrictEqual([[...values], [...saved.values]], [model, saved.model]);
  return { operations, audit };
};
