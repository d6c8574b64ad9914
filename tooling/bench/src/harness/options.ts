import { parseArgs } from 'node:util';
import type { Selection } from './plan.js';

export const usage = `Usage: npm run bench -- [name filter…] [options]

  -c, --contender a,b   only these contenders (whole names, or parts of names)
  -s, --size 1e4,1e6    these sizes in place of the suite's
  -m, --mode MODE       alone or mixed
  -r, --rounds N        rounds for each contender
  -t, --targets         only the programs that have a floor
      --headline        the same, alone
  -a, --against COMMIT  compare our contenders with themselves, as built at that commit
  -p, --pairs N         with --against: pairs of processes (2), each for --rounds rounds (5)
      --node 26|bun     a major version of Node (24 by default) or Bun, installed from npm; or a path
      --flag=FLAG       a flag for the measuring processes, such as --cpu-prof; repeatable
      --save            put the measured tables into the results file
      --results FILE    another results file than results.jsonl
  -l, --list            show what would run
  -h, --help`;

function positiveInteger(option: string, text: string): number {
  const value = Number(text.replaceAll('_', ''));
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new RangeError(`--${option} takes positive integers, not "${text}"`);
}

export function parseOptions(args: string[]) {
  const { values, positionals } = parseArgs({
    args: args.filter((argument) => argument !== '--'),
    allowPositionals: true,
    options: {
      contender: { type: 'string', short: 'c' },
      size: { type: 'string', short: 's' },
      mode: { type: 'string', short: 'm' },
      rounds: { type: 'string', short: 'r' },
      targets: { type: 'boolean', short: 't' },
      headline: { type: 'boolean' },
      against: { type: 'string', short: 'a' },
      pairs: { type: 'string', short: 'p' },
      node: { type: 'string' },
      flag: { type: 'string', multiple: true },
      save: { type: 'boolean' },
      results: { type: 'string' },
      list: { type: 'boolean', short: 'l' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { mode } = values;
  if (mode !== undefined && mode !== 'alone' && mode !== 'mixed') {
    throw new RangeError(`--mode is alone or mixed, not "${mode}"`);
  }
  if (values.save && values.flag) {
    throw new RangeError('--save records runs with the default flags only; leave out --flag');
  }
  const isComparison = values.against !== undefined;
  if (values.save && isComparison) {
    throw new RangeError('--save records runs against the peers only; leave out --against');
  }
  if (values.pairs !== undefined && !isComparison) throw new RangeError('--pairs needs --against');
  const rounds = values.rounds ?? (isComparison ? '5' : undefined);
  const selection: Selection = {
    names: positionals.flatMap((names) => names.split(',')),
    // A comma before a space is part of a name, as in "flatqueue, typed".
    contenders: values.contender?.split(/,(?! )/),
    sizes: values.size?.split(',').map((size) => positiveInteger('size', size)),
    mode: mode ?? (values.headline || isComparison ? 'alone' : undefined),
    rounds: rounds === undefined ? undefined : positiveInteger('rounds', rounds),
    targets: values.targets ?? values.headline,
    oursOnly: isComparison,
  };
  return { ...values, pairs: positiveInteger('pairs', values.pairs ?? '2'), selection };
}

export type Options = ReturnType<typeof parseOptions>;
