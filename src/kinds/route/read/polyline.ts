import { createRequire } from 'node:module';
import type * as Polyline from '@mapbox/polyline';
import type { Warning } from '../../../core/errors.ts';
import { readCoordinates, routeError, type Segment } from './line.ts';

const FIELD = 'route.polyline';
const FOREIGN_CHARACTER = /[^?-~]/;
/** Each number ends in one of the first characters, and the others carry on. */
const CARRYING_ON = /[_-~]/g;

/** The decoder makes points of any text, so one that was cut or mangled must be told beforehand. */
function checkEncoding(encoded: string): void {
  const foreignAt = encoded.search(FOREIGN_CHARACTER);
  if (foreignAt >= 0) {
    throw routeError(`is no encoded polyline: see character ${foreignAt + 1}.`, FIELD);
  }
  const numbers = encoded.replace(CARRYING_ON, '').length;
  if (numbers % 2 === 0 && encoded.slice(-1).search(CARRYING_ON) < 0) return;
  throw routeError('ends within a point. Is it cut short, or has a backslash been lost?', FIELD);
}

function decode(encoded: string, precision: number): Segment | undefined {
  const polyline = createRequire(import.meta.url)('@mapbox/polyline') as typeof Polyline;
  const points = polyline.decode(encoded, precision).map(([lat, lon]) => readCoordinates(lat, lon));
  return points.every((point) => point !== undefined) ? points : undefined;
}

export function readPolyline(
  { polyline, precision }: { polyline: string; precision?: number },
  warnings: Warning[],
): Segment[] {
  checkEncoding(polyline);
  const points = decode(polyline, precision ?? 5);
  if (points) return [points];

  const finer = precision === undefined ? decode(polyline, 6) : undefined;
  if (!finer) throw routeError('has points that are no place. Check "precision".', FIELD);
  const message = `"${FIELD}" leaves the Earth at precision 5, so it was read at 6. Send "precision": 6.`;
  warnings.push({ code: 'precision_guessed', field: 'route.precision', message });
  return [finer];
}
