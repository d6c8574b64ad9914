import { deepStrictEqual } from 'node:assert';

/** How long to repeat a question for, so that its time is not the compiler's warm-up. */
const REPEAT_MILLISECONDS = 40;

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

function formatTime(milliseconds: number): string {
  if (milliseconds >= 1) return `${milliseconds.toFixed(1)} ms`;
  return `${(milliseconds * 1000).toFixed(milliseconds < 0.1 ? 2 : 0)} µs`;
}

/** Runs `work` at least three times, and gives its last answer and its median time. */
function repeat<T>(work: () => T): [answer: T, milliseconds: number] {
  const times: number[] = [];
  for (const first = performance.now(); ;) {
    const start = performance.now();
    const answer = work();
    times.push(performance.now() - start);
    if (times.length >= 3 && start - first >= REPEAT_MILLISECONDS) {
      return [answer, times.sort((a, b) => a - b)[times.length >> 1]];
    }
  }
}

/** Opens an act of the tour. */
export function heading(title: string): void {
  console.log(`\n${title}\n${'─'.repeat(title.length)}`);
}

/** Runs `work` once, and prints what it made and how long it took. */
export function prepare<T>(work: () => T, show: (result: T) => string): T {
  const start = performance.now();
  const result = work();
  console.log(`${show(result)} (${formatTime(performance.now() - start)})`);
  return result;
}

export interface Question<T> {
  /** Answers with pbds. It is repeated, so it must leave its data as it found it. */
  ours(): T;
  /** Answers with plain JavaScript. The two answers must be equal. */
  plain(): T;
  /** The plain way in a few words, such as "scanning a Map". */
  plainWay: string;
  show(answer: T): string;
}

/** Answers a question both ways, checks that they agree, and prints the answer and the times. */
export function ask<T>(text: string, { ours, plain, plainWay, show }: Question<T>): void {
  const [answer, ourTime] = repeat(ours);
  const [plainAnswer, plainTime] = repeat(plain);
  deepStrictEqual(answer, plainAnswer);
  console.log(`\n  ${text}\n    ${show(answer)}`);
  console.log(`    pbds ${formatTime(ourTime)}  ·  ${plainWay} ${formatTime(plainTime)}`);
}
