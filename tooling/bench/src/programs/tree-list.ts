// Programs that edit a sequence by position.
import { sumOf, TreeList } from '@pbds/tree';
import Denque from 'denque';
import { List as ImmutableList } from 'immutable';
import * as L from 'list';
import { fold, generate } from '../data.js';
import { program, type Program } from './program.js';

const below = (random: () => number, limit: number): number => Math.floor(random() * limit);
const counting = (size: number): number[] => generate(size, (_, index) => index);

/** An edit removes one character, or types one. */
type Keystroke = { at: number; typed: string | undefined };

/** A third of the keystrokes are backspaces, and one in fifty first moves the caret a little. */
function keystrokes(count: number): Keystroke[] {
  let [caret, length] = [0, 0];
  return generate(count, (random) => {
    if (random() < 0.02) caret = Math.max(0, Math.min(length, caret + below(random, 2001) - 1000));
    if (caret > 0 && random() < 0.32) {
      length--;
      return { at: --caret, typed: undefined };
    }
    length++;
    return { at: caret++, typed: String.fromCharCode(97 + below(random, 26)) };
  });
}

function checksumOfText(text: Iterable<string>): number {
  let answer = 0;
  for (const character of text) answer = fold(answer, character.charCodeAt(0));
  return answer;
}

interface Spliceable extends Iterable<string> {
  splice(start: number, count: number, ...values: string[]): unknown;
}

function typeInto(text: Spliceable, edits: Keystroke[]): number {
  for (const { at, typed } of edits) {
    if (typed === undefined) text.splice(at, 1);
    else text.splice(at, 0, typed);
  }
  return checksumOfText(text);
}

const typing = program({
  name: 'typing',
  title: 'Typing: 140,000 splices near a caret',
  floor: 4,
  size: 140_000,
  data: keystrokes,
  ours: { TreeList: (edits) => typeInto(new TreeList<string>(), edits) },
  peers: {
    Array: (edits) => typeInto([], edits),
    list(edits) {
      let text = L.empty<string>();
      for (const { at, typed } of edits) {
        text = typed === undefined ? L.remove(at, 1, text) : L.insert(at, typed, text);
      }
      return checksumOfText(text);
    },
  },
});

/** Moves a random item to a random place, and reads another. */
const moving = (about: Pick<Program, 'name' | 'title' | 'floor' | 'size'>): Program =>
  program({
    ...about,
    data: (size) => ({
      items: counting(size),
      moves: generate(Math.min(size * 20, 20_000), (random) => ({
        from: below(random, size),
        to: below(random, size),
        read: below(random, size),
      })),
    }),
    ours: {
      TreeList({ items, moves }) {
        const list = new TreeList(items);
        let answer = 0;
        for (const { from, to, read } of moves) {
          list.insertAt(to, list.popAt(from)!);
          answer = fold(answer, list.at(read)!);
        }
        return answer;
      },
    },
    peers: {
      Array({ items, moves }) {
        const list = items.slice();
        let answer = 0;
        for (const { from, to, read } of moves) {
          list.splice(to, 0, list.splice(from, 1)[0]);
          answer = fold(answer, list[read]);
        }
        return answer;
      },
      list({ items, moves }) {
        let list = L.from(items);
        let answer = 0;
        for (const { from, to, read } of moves) {
          list = L.insert(to, L.nth(from, list)!, L.remove(from, 1, list));
          answer = fold(answer, L.nth(read, list)!);
        }
        return answer;
      },
    },
  });

/** Row heights with the top of each row, which is recomputed when it is next needed. */
class RunningTotals {
  private readonly tops = [0];
  /** The tops up to this index are right. */
  private known = 0;

  constructor(private readonly heights: number[]) {}

  topOf(row: number): number {
    const { tops, heights } = this;
    for (let index = this.known; index < row; index++) {
      tops[index + 1] = tops[index] + heights[index];
    }
    this.known = Math.max(this.known, row);
    return tops[row];
  }

  total(): number {
    return this.topOf(this.heights.length);
  }

  rowAt(offset: number): number {
    let low = 0;
    for (let high = this.heights.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.topOf(middle + 1) > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  change(row: number, height: number, inserts: boolean): void {
    if (inserts) this.heights.splice(row, 0, height);
    else this.heights[row] = height;
    this.known = Math.min(this.known, row);
  }
}

const LEAST_HEIGHT = 20;

/** Finds the row at an offset, resizes it or inserts one there, and reads its top and the total. */
const virtualRows = program({
  name: 'virtual-rows',
  title: 'Scrolling 100,000 rows of any height',
  floor: 20,
  size: 100_000,
  data(size) {
    const height = (random: () => number): number => LEAST_HEIGHT + below(random, 40);
    const step = (random: () => number) => ({
      offset: below(random, size * LEAST_HEIGHT * 1.8),
      height: height(random),
      inserts: random() < 0.25,
    });
    return { heights: generate(size, height), steps: generate(size / 25, step, 2) };
  },
  ours: {
    TreeList({ heights, steps }) {
      const rows = new TreeList(heights, { summary: sumOf((height: number) => height) });
      let answer = 0;
      for (const { offset, height, inserts } of steps) {
        const row = rows.seek((bottom) => bottom > offset);
        if (inserts) rows.insertAt(row, height);
        else rows.set(row, height);
        answer = fold(answer, rows.summarize(0, row) + rows.summarize());
      }
      return answer;
    },
  },
  peers: {
    'an array of running totals'({ heights, steps }) {
      const rows = new RunningTotals(heights.slice());
      let answer = 0;
      for (const { offset, height, inserts } of steps) {
        const row = rows.rowAt(offset);
        rows.change(row, height, inserts);
        answer = fold(answer, rows.topOf(row) + rows.total());
      }
      return answer;
    },
  },
});

/** Keeps a version for each edit, and then reads what every edit overwrote. */
function editAndUndo<Version>(
  original: Version,
  edits: number[],
  edited: (version: Version, index: number, value: number) => Version,
  read: (version: Version, index: number) => number | undefined,
): () => number {
  return () => {
    const versions = [original];
    for (const index of edits) {
      versions.push(edited(versions[versions.length - 1], index, -versions.length));
    }
    let answer = read(versions.pop()!, edits[0])!;
    while (versions.length > 0) {
      const index = edits[versions.length - 1];
      answer = fold(answer, read(versions.pop()!, index)!);
    }
    return answer;
  };
}

const undo = program({
  name: 'list-undo',
  title: 'Undo history of a list of 20,000',
  floor: 0.5,
  size: 20_000,
  data: (size) => ({
    items: counting(size),
    edits: generate(size / 10, (random) => below(random, size)),
  }),
  ours: {
    TreeList: ({ items, edits }) =>
      editAndUndo(
        new TreeList(items),
        edits,
        (list, index, value) => list.clone().set(index, value),
        (list, index) => list.at(index),
      ),
  },
  peers: {
    immutable: ({ items, edits }) =>
      editAndUndo(
        ImmutableList(items),
        edits,
        (list, index, value) => list.set(index, value),
        (list, index) => list.get(index),
      ),
    list: ({ items, edits }) =>
      editAndUndo(
        L.from(items),
        edits,
        (list, index, value) => L.update(index, value, list),
        (list, index) => L.nth(index, list),
      ),
  },
});

const reading = (list: Iterable<number>) => (): number => {
  let answer = 0;
  for (const value of list) answer = fold(answer, value);
  return answer;
};

const loop = program({
  name: 'list-loop',
  title: 'for…of over a list of a million',
  floor: 0.8,
  size: 1_000_000,
  data: counting,
  ours: { TreeList: (items) => reading(new TreeList(items)) },
  peers: {
    immutable: (items) => reading(ImmutableList(items)),
    list: (items) => reading(L.from(items)),
  },
});

const BACKLOG = 1000;

function serve(
  queue: { length: number; push(job: number): unknown; shift(): number | undefined },
  jobs: number[],
): number {
  let answer = 0;
  for (const job of jobs) {
    queue.push(job);
    if (queue.length > BACKLOG) answer = fold(answer, queue.shift()!);
  }
  return answer;
}

const queue = program({
  name: 'plain-queue',
  title: 'A plain queue of 1,000',
  instead: 'A queue that changes only at its ends needs no tree: use denque.',
  size: 300_000,
  data: counting,
  ours: { TreeList: (jobs) => serve(new TreeList<number>(), jobs) },
  peers: { denque: (jobs) => serve(new Denque<number>(), jobs) },
});

export default [
  typing,
  moving({ name: 'move-many', title: 'Moving items among 100,000', floor: 7, size: 100_000 }),
  moving({ name: 'move-few', title: 'Moving items among 1,000', floor: 1.5, size: 1000 }),
  virtualRows,
  undo,
  loop,
  queue,
];
