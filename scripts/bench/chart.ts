import { el } from '../../src/core/svg.ts';
import { formatFigure, type Rates } from './results.ts';

const WIDTH = 760;
const BAR_START = 270;
const LONGEST_BAR = 410;
const TOP = 48;
const ROW = 28;

/** Replies a second as bars, the product's in blue. */
export function drawChart(rates: Rates): string {
  const rows = Object.entries(rates).sort(([, a], [, b]) => b - a);
  const fastest = Math.max(...Object.values(rates));
  const height = TOP + rows.length * ROW + 12;

  const bars = rows.map(([name, rate], index) => {
    const y = TOP + index * ROW;
    const width = Math.max(1, (rate / fastest) * LONGEST_BAR);
    const fill = name.startsWith('Weatherglass') ? '#1f66c4' : '#a9b2c0';
    return [
      el('text', { x: BAR_START - 10, y: y + 14, 'text-anchor': 'end' }, name),
      el('rect', { x: BAR_START, y, width, height: 19, rx: 2, fill }),
      el('text', { x: BAR_START + width + 8, y: y + 14 }, formatFigure(rate)),
    ];
  });

  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${WIDTH} ${height}` };
  const type = { 'font-family': 'system-ui,sans-serif', 'font-size': 13, fill: '#1c2533' };
  const svg = el(
    'svg',
    { ...frame, width: WIDTH, height, ...type },
    el('rect', { width: WIDTH, height, rx: 8, fill: '#ffffff' }),
    el('text', { x: BAR_START, y: 30, 'font-weight': 600 }, 'Replies a second on one core'),
    bars,
  );
  return `${svg}\n`;
}
