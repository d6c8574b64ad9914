import { expect, test } from 'vitest';
import programs from '../src/suites/programs.ts';

test.each(programs)(
  'the contenders of $name give one answer, every time',
  async ({ sizes, data, contenders }) => {
    const input = data(sizes[0] / 20);
    const answers = [];
    for (const contender of contenders) {
      const run = await contender.load(input);
      answers.push(run(), run());
    }
    expect(contenders.filter(({ role }) => role === 'ours')).toHaveLength(1);
    expect(answers[0]).toBeTruthy();
    expect(answers).toEqual(answers.map(() => answers[0]));
  },
  30_000,
);
