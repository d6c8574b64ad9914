import { builtInName, checkOptions, describe } from '@pbds/core-policies/authoring';
import { loadTrigger } from '../policies/load-trigger.js';
import { expectedSizeIn } from '../policies/options.js';
import { checkOpenTrigger } from '../shared/occupancy.js';
import { LIKE_MAP, Setup, type Policies } from '../shared/setup.js';
import { Int32Engine } from './engine.js';

/** Slots are small, and with half of them empty most probes end at the first. */
const structure = { trigger: loadTrigger({ max: 0.5 }), checkOpenTrigger };

/** Tables share these setups, unless they have a trigger or an expected size. */
const setDefaults = new Setup<number>(structure, { expectedSize: 0 }, LIKE_MAP);
const mapDefaults = setDefaults.with({ values: undefined });
const typedDefaults = [Int32Array, Float64Array].map((values) => mapDefaults.with({ values }));

export function createInt32Engine<V>(options: object | undefined, isMap: boolean): Int32Engine<V> {
  const defaults = isMap ? mapDefaults : setDefaults;
  if (options == null) return new Int32Engine(defaults, isMap);
  const names = [...Object.keys(defaults.options), 'trigger'] as (keyof Policies<unknown>)[];
  const given = checkOptions(options as Policies<unknown>, names);
  const { trigger, values } = given;
  // The constructor is compared by name, since it may come from another realm.
  const typed = typedDefaults.find(({ policies }) => policies.values!.name === values?.name);
  if (values !== undefined && !typed) {
    const found = describe(values);
    throw new TypeError(`The option values must be Int32Array or Float64Array, not ${found}.`);
  }
  if (trigger !== undefined && builtInName(trigger) !== 'loadTrigger') {
    throw new TypeError('The trigger of an int32 table must be a loadTrigger.');
  }
  const setup = typed ?? defaults;
  const changes = { expectedSize: expectedSizeIn(given), ...(trigger && { trigger }) };
  return new Int32Engine(trigger || changes.expectedSize ? setup.with(changes) : setup, isMap);
}
