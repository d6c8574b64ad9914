/* What the random sequences of maps, sets and queues have in common. */
import fc from 'fast-check';

/**
 * Sequences of steps `[command, seed, faultAt]`, over commands that are each `[weight, run]`.
 * A failing sequence shrinks by dropping steps.
 */
export function sequencesOf(commands, faultAt, maxLength) {
  const names = Object.entries(commands).flatMap(([name, [weight]]) => Array(weight).fill(name));
  const step = fc.noShrink(fc.tuple(fc.constantFrom(...names), fc.integer(), faultAt));
  return fc.noBias(fc.array(step, { maxLength, size: 'max' }));
}

/** The choices within a step, which follow from the seed that it puts in `randomState`. */
export class Dice {
  randomState = 0;

  /** A whole number below `limit`. */
  roll(limit) {
    this.randomState = (Math.imul(this.randomState, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.randomState / 2 ** 32) * limit);
  }

  oneOf(choices) {
    return choices[this.roll(choices.length)];
  }
}
