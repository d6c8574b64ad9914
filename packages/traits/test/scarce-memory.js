/** The longest array that is granted: ample for one node, and too short for a whole container. */
export const LONGEST = 1024;

const CONSTRUCTORS = Object.getOwnPropertyNames(globalThis).filter((name) =>
  /^(\w*Array|ArrayBuffer)$/.test(name),
);
const TypedArray = Object.getPrototypeOf(Int8Array);

const ofResult = (result) => result.length ?? result.byteLength;
const ofReceiver = (_result, receiver) => receiver.length;

/** The built-ins that allocate, and how to read the length that each one needed. */
const ALLOCATORS = [
  [globalThis, CONSTRUCTORS, ofResult],
  [Array, ['from'], ofResult],
  [Array.prototype, ['concat', 'filter', 'flat', 'flatMap', 'map', 'slice'], ofResult],
  [Array.prototype, ['splice', 'unshift'], ofReceiver],
  [TypedArray, ['from'], ofResult],
  [TypedArray.prototype, ['filter', 'map', 'slice'], ofResult],
];

function rationed(allocate, lengthOf) {
  const grant = (result, receiver) => {
    if (lengthOf(result, receiver) > LONGEST) throw new RangeError('Out of memory');
    return result;
  };
  return new Proxy(allocate, {
    apply: (target, receiver, args) => grant(Reflect.apply(target, receiver, args), receiver),
    construct: (target, args) => grant(new target(...args)),
  });
}

/**
 * Runs `work` while the built-ins refuse to make or resize a long array, plain or typed.
 *
 * `push` is granted, since it builds the work lists that are no part of a container's storage.
 * Syntax cannot be intercepted, so a spread or a write past the end of an array goes unseen.
 */
export function withScarceMemory(work) {
  const patches = ALLOCATORS.flatMap(([owner, names, lengthOf]) =>
    names.map((name) => ({ owner, name, lengthOf, original: owner[name] })),
  );
  for (const { owner, name, original, lengthOf } of patches) {
    owner[name] = rationed(original, lengthOf);
  }
  try {
    return work();
  } finally {
    for (const { owner, name, original } of patches) owner[name] = original;
  }
}
