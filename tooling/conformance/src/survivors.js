import { setTimeout } from 'node:timers/promises';

/** Collects garbage until the references are dead, and gives how many are not. */
export async function countSurvivors(references) {
  let survivors = references.length;
  // The compiler may hold an object for a moment, so a survivor gets several chances to go.
  for (let pause = 0; pause < 100 && survivors > 0; pause += 10) {
    await setTimeout(pause);
    globalThis.gc();
    survivors = references.filter((reference) => reference.deref()).length;
  }
  return survivors;
}
