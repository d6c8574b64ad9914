/** An array of this many values takes half a gigabyte. Twice as many end the process. */
const MAX_JSON_SIZE = 2 ** 26;

/** Refuses `toJSON` of a container that holds in little memory more values than an array can. */
export function checkJSONSize(size: number, advice: string): void {
  if (size > MAX_JSON_SIZE) {
    throw new RangeError(`toJSON lists at most ${MAX_JSON_SIZE} values, not ${size}. ${advice}`);
  }
}
