/** What is out only in fine weather: birds and a boat by day, fireflies by night. */
import type { Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, dotted, faint, line, shape, stamp } from '../paint.ts';
import type { Site } from './site.ts';

// prettier-ignore
const FLOCK: readonly Point[] = [[-112, 200], [-94, 191], [-88, 205]];

function isFine(site: Site): boolean {
  const { cover, precipitation, wind, sighting, lightning, aftermath, veil } = site;
  const trouble = precipitation ?? wind ?? sighting ?? lightning ?? aftermath ?? veil;
  return cover !== 'overcast' && !trouble;
}

function fireflies(): string {
  const flight = 'M-170 284l50-22 20 20 26-34M30 288l50-6';
  return moving(
    'twinkle',
    line(flight, '#ffe27a', 6, { ...dotted(27, 19), ...faint(0.15) }),
    line(flight, '#fff3b0', 1.6, dotted(27, 19)),
  );
}

function sailingBoat(): string {
  return at(
    [-244, 278],
    shape('M0-4v-23Q9-16 11-4zM-2-4v-18l-8 18z', WHITE),
    shape('M-12-2h25L9 2H-9z', '#e2563c'),
    shape('M-9 4H9L0 16z', WHITE, 0.25),
  );
}

function ferry(): string {
  return at(
    [-290, 280],
    shape('M-14-4v-6h5v-5H7v5h6l4 6z', WHITE),
    shape('M-20-4h42l-5 6h-35zM-4-15v-5h4v5z', '#f2a81d'),
    line('M-10-7h22', '#3570b8', 2, dotted(4)),
  );
}

function boat({ landscape, leafless }: Site): string {
  if (landscape === 'desert' || leafless) return '';
  return landscape === 'city' ? ferry() : sailingBoat();
}

export function life(site: Site): string {
  if (!isFine(site) || site.season === 'winter') return '';
  if (site.night) return site.landscape === 'lake' && site.season === 'summer' ? fireflies() : '';
  return moving('roll', line(stamp('q4-3 6 2 3-4 7-2', FLOCK), '#6c98cc', 1.2), boat(site));
}
