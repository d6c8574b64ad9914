// A scheduler with cancellation. A cancelled task leaves the queue at once, by its handle.
import assert from 'node:assert/strict';
import { PairingHeap } from '@pbds/heap';

interface Task {
  due: number;
  run(): void;
}

// Stable, so tasks that are due together run in the order in which they were scheduled.
const tasks = new PairingHeap<Task>(null, { compare: (a, b) => a.due - b.due, stable: true });

/** Returns a function that cancels the task, and does nothing once the task has run. */
function schedule(due: number, run: () => void): () => void {
  const handle = tasks.push({ due, run });
  return () => {
    if (handle.valid) tasks.delete(handle);
  };
}

function runUntil(now: number): void {
  while (tasks.size > 0 && tasks.peek()!.due <= now) tasks.pop()!.run();
}

const log: string[] = [];
const cancelTimeout = schedule(30, () => log.push('timeout'));
const cancelRequest = schedule(10, () => log.push('request'));
schedule(20, () => log.push('response'));
schedule(20, cancelTimeout);
schedule(20, () => log.push('render'));

runUntil(100);
cancelRequest();
assert.deepEqual(log, ['request', 'response', 'render']);
assert.equal(tasks.size, 0);
