import { TreeList } from '@pbds/tree';
import { List as ImmutableList } from 'immutable';
import * as L from 'list';
import { benchmark } from '../benchmark.js';
import { fold, generate } from '../data.js';

type Build = (items: number[]) => Iterable<number>;

function pushed<List extends { push(item: number): unknown }>(list: List, items: number[]): List {
  for (const item of items) list.push(item);
  return list;
}

const integers = benchmark<number[], Build>({
  name: 'tree-list/integers',
  description: 'The time to make a list of small integers, and the bytes that each then takes.',
  sizes: [1_000_000],
  data: (size) => generate(size, (_, index) => index),
  ours: {
    TreeList: (items) => new TreeList(items),
    'TreeList, by push': (items) => pushed(new TreeList<number>(), items),
  },
  peers: {
    Array: (items) => items.slice(),
    immutable: (items) => ImmutableList(items),
    list: (items) => L.from(items),
  },
  round(build, items, probe) {
    let list: Iterable<number> = [];
    probe.time('build', items.length, () => ((list = build(items)), items.length));
    let answer = 0;
    for (const item of list) answer = fold(answer, item);
    probe.check('contents', answer);
    probe.memory('memory', items.length, () => build(items));
  },
});

export default [integers];
