import { join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { outward, oval, url } from '../paint.ts';
import type { Site } from './site.ts';

export const LAMPLIGHT = '#ffd76e';

/** Lamps are lit by night, and on dull or wintry days. */
export function windowColor({ night, wintry, cover, lit }: Site): string {
  if (night) return LAMPLIGHT;
  return wintry || cover === 'overcast' ? '#ffb020' : lit('#3570b8');
}

/** The light that a house's windows throw by night. */
export function lampGlow({ night }: Site, centre: Point, radii: Point = [36, 17]): string {
  if (!night) return '';
  return join(
    outward('lamp', [0, '#ffb84d', 0.5], [1, '#ffb84d', 0]),
    oval(centre, radii, url('lamp')),
  );
}
