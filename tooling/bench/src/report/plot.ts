import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Benchmark } from '../benchmark.js';
import { formatAmount } from '../harness/format.js';
import type { Row } from '../harness/results.js';
import { median } from '../harness/statistics.js';

interface Point {
  contender: string;
  phase: string;
  size: number;
  nanoseconds: number;
}

const WIDTH = 900;
const PANEL_HEIGHT = 250;
const LEGEND_LINE = 20;
const COLOURS =
  '#1f5fd6 #d62728 #2ca02c #9440d0 #e8890c #17a5b8 #8c564b #e05fb0 #9a9a16 #666666 #0b2f6b #7a0c0c'.split(
    ' ',
  );
const DASHES = { ours: 'none', peer: '6,3', yardstick: '1.5,3.5' };

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' }).format;

/** The times of the runs alone, in the phases that were measured at several sizes. */
function pointsOf(benchmark: Benchmark, rows: readonly Row[]): Point[] {
  const points = rows
    .filter((row) => row.benchmark === benchmark.name && row.mode === 'alone')
    .sort((a, b) => a.size - b.size)
    .flatMap(({ contender, size, phases }) =>
      Object.entries(phases)
        .filter(([, { unit }]) => unit === 'ns')
        .map(([phase, { samples }]) => ({ contender, phase, size, nanoseconds: median(samples) })),
    );
  return points.filter((point) =>
    points.some(({ phase, size }) => phase === point.phase && size !== point.size),
  );
}

/** Round values for a logarithmic axis, the first and last of which enclose the data. */
function logTicks(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const steps = most / least > 300 ? [1] : [1, 2, 5];
  const ticks: number[] = [];
  for (let power = -3; power <= 12; power++) ticks.push(...steps.map((step) => step * 10 ** power));
  const first = ticks.findIndex((tick) => tick > least) - 1;
  return ticks.slice(first, ticks.findIndex((tick) => tick > most) + 1);
}

/** An SVG of time per operation over size, a panel for each phase; or nothing, for one size. */
export function plotBenchmark(benchmark: Benchmark, rows: readonly Row[]): string | undefined {
  const points = pointsOf(benchmark, rows);
  if (points.length === 0) return undefined;
  const { document } = parseHTML('<html></html>');
  const phases = [...new Set(points.map(({ phase }) => phase))];
  const series = benchmark.contenders
    .filter(({ name }) => points.some(({ contender }) => contender === name))
    .map(({ name, role }, index) => ({
      name,
      style: {
        stroke: COLOURS[index % COLOURS.length],
        strokeWidth: role === 'ours' ? 2.4 : 1.5,
        strokeDasharray: DASHES[role],
      },
    }));

  const columns = phases.length === 4 ? 2 : Math.min(phases.length, 3);
  const panelWidth = WIDTH / Math.max(columns, 1.5);
  const legendColumns = series.some(({ name }) => name.length > 30) ? 3 : 4;
  const legendHeight = Math.ceil(series.length / legendColumns) * LEGEND_LINE + 16;
  const height = legendHeight + Math.ceil(phases.length / columns) * PANEL_HEIGHT;

  const panels = phases.map((phase, index) => {
    const own = points.filter((point) => point.phase === phase);
    const ticks = logTicks(own.map(({ nanoseconds }) => nanoseconds));
    const sizes = [...new Set(own.map(({ size }) => size))];
    const panel = Plot.plot({
      document,
      width: panelWidth,
      height: PANEL_HEIGHT,
      marginTop: 30,
      marginLeft: 56,
      marginBottom: 40,
      x: { type: 'log', inset: 8 },
      y: { type: 'log', domain: [ticks[0], ticks.at(-1)!] },
      marks: [
        // A logarithmic scale leaves some ticks without a label, unless they are given as text.
        Plot.axisX(sizes, { label: 'size', text: (size: number) => compact(size) }),
        Plot.axisY(ticks, { label: null, text: (time: number) => formatAmount(time, 'ns') }),
        Plot.gridY(ticks),
        Plot.text([phase], { frameAnchor: 'top', dy: -20, fontSize: 13, fontWeight: 'bold' }),
        series.map(({ name, style }) => {
          const line = own.filter(({ contender }) => contender === name);
          const position = { x: 'size', y: 'nanoseconds' };
          return [
            Plot.line(line, { ...position, ...style }),
            Plot.dot(line, { ...position, fill: style.stroke, r: 2.5 }),
          ];
        }),
      ],
    });
    const x = (index % columns) * panelWidth;
    const y = legendHeight + Math.floor(index / columns) * PANEL_HEIGHT;
    // Only the marks are kept: the panel's own style sheet is written for a web page.
    panel.querySelector('style')?.remove();
    return `<g transform="translate(${x},${y})" text-anchor="middle">${panel.innerHTML}</g>`;
  });

  // Plot's own legends are HTML, which an image cannot hold.
  const legend = series.map(({ name, style }, index) => {
    const x = 16 + ((index % legendColumns) * WIDTH) / legendColumns;
    const y = 18 + Math.floor(index / legendColumns) * LEGEND_LINE;
    const stroke = `stroke="${style.stroke}" stroke-width="${style.strokeWidth}" stroke-dasharray="${style.strokeDasharray}"`;
    const label = document.createTextNode(name).toString();
    return `<path d="M${x},${y}h28" ${stroke}/><text x="${x + 34}" y="${y + 4}" font-size="12">${label}</text>`;
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="11" color="#222" fill="#222">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...legend,
    ...panels,
    '</svg>\n',
  ].join('\n');
}
