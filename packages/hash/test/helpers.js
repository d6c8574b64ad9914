import { inspect } from 'node:util';

export const range = (count, of = (index) => index) =>
  Array.from({ length: count }, (_, index) => of(index));

export const identity = (key) => key;

/** A function that counts its `calls`, and throws once they pass `failAfter`. */
export function counted(work) {
  const spy = (...parameters) => {
    if (++spy.calls > spy.failAfter) throw new Error('planned failure');
    return work(...parameters);
  };
  return Object.assign(spy, { calls: 0, failAfter: Infinity });
}

/** The capacities that `set` passes through while `step` is called for each of `count` keys. */
export function capacitiesDuring(set, count, step = (key) => set.add(key)) {
  const seen = new Set([set.capacity]);
  for (let key = 0; key < count; key++) {
    step(key);
    seen.add(set.capacity);
  }
  return [...seen];
}

/** A trigger of two functions, each silent by default. */
export const triggerOf = (afterInsert = () => {}, afterDelete = () => {}) => ({
  create: () => ({ afterInsert, afterDelete }),
});

export const sorted = (keys) => [...keys].sort((a, b) => a - b);

/** All of a table's state, as a debugger shows it. */
export const stateOf = (table) =>
  inspect(table, { customInspect: false, depth: null, maxArrayLength: null });
