import { builtInName, checkOptions, describe } from '@pbds/core-policies/authoring';
import type { Policies } from '../policies/contracts.js';
import { loadTrigger } from '../policies/load-trigger.js';
import { expectedSizeIn } from '../policies/options.js';
import { checkOpenTrigger } from '../shared/open-addressing.js';
import { LIKE_MAP, Setup } from '../shared/setup.js';
import { Int32Engine } from './engine.js';

/** Slots are small, and with half of them empty most probes end at the first. */
const structure = { trigger: loadTrigger({ max: 0.5 }), checkOpenTrigger };

const mapDefaults = new Setup<number>(structure, { values: undefined, expectedSize: 0 }, LIKE_MAP);
const setDefaults = new Setup<number>(structure, { expectedSize: 0 }, LIKE_MAP);

export function createInt32Engine<V>(options: object | undefined, isMap: boolean): Int32Engine<V> {
  const defaults = isMap ? mapDefaults : setDefaults;
  if (options == null) return new Int32Engine(defaults, isMap);
  const names = [...Object.keys(defaults.policies), 'trigger'] as (keyof Policies<unknown>)[];
  const given = checkOptions(options as Policies<unknown>, names);
  const { trigger } = given;
  // By name, since it may come from another realm.
  const values = [Int32Array, Float64Array].find(({ name }) => name === given.values?.name);
  if (given.values !== undefined && !values) {
    const found = describe(given.values);
    throw new TypeError(`The option values must be Int32Array or Float64Array, not ${found}.`);
  }
  if (trigger !== undefined && builtInName(trigger) !== 'loadTrigger') {
    throw new TypeError('The trigger of an int32 table must be a loadTrigger.');
  }
  const changes = { ...(isMap && { values }), ...(trigger && { trigger }) };
  return new Int32Engine(defaults.with({ ...changes, expectedSize: expectedSizeIn(given) }), isMap);
}
