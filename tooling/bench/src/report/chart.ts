import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { formatRatio } from '../harness/tables.js';
import { MAIN_RUNTIME, type Outcome } from './sections.js';

const TICKS = [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16];
const MODES = [
  { mode: 'alone', colour: '#1f5fd6', dy: -4, dx: 70 },
  { mode: 'mixed', colour: '#c25400', dy: 4, dx: 140 },
];

/** A dot for each ratio and a line for its range. What lies beyond the axis is drawn at its end. */
export function drawChart(outcomes: Outcome[]): string {
  const main = outcomes.filter(({ runtime }) => runtime === MAIN_RUNTIME);
  const y = ({ program }: Outcome): string => program.title;
  const ranked = main.filter(({ mode }) => mode === 'alone').sort((a, b) => b.ratio - a.ratio);
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 860,
    height: 70 + 22 * ranked.length,
    margin: 44,
    marginLeft: 300,
    marginRight: 155,
    x: { type: 'log', domain: [TICKS[0], TICKS.at(-1)!], clamp: true },
    y: { domain: ranked.map(y), label: null, tickSize: 0, grid: true },
    marks: [
      Plot.gridX(TICKS),
      Plot.axisX(TICKS, {
        text: (tick: number) => `${tick}×`,
        label: `The best peer's time over ours, on ${MAIN_RUNTIME}. Right of 1×, pbds is faster.`,
        labelAnchor: 'center',
        labelArrow: 'none',
      }),
      Plot.ruleX([1]),
      MODES.map(({ mode, colour, dy, dx }) => {
        const own = main.filter((outcome) => outcome.mode === mode);
        const [x1, x2] = [0, 1].map((end) => (outcome: Outcome) => outcome.range[end]);
        const text = ({ ratio }: Outcome): string => `${formatRatio(ratio)}×`;
        return [
          Plot.ruleY(own, { y, x1, x2, dy, stroke: colour, strokeOpacity: 0.5, strokeWidth: 2 }),
          Plot.dot(own, { y, x: 'ratio', dy, fill: colour, r: 3.5 }),
          Plot.text(own, { y, text, frameAnchor: 'right', dx, fill: colour }),
          Plot.text([mode], { frameAnchor: 'top-right', dx, dy: -16, fill: colour }),
        ];
      }),
    ],
  });
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  chart.setAttribute('style', 'background: white; color: #222; font-size: 12px');
  return `${chart.outerHTML}\n`;
}
