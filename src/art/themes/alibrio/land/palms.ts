import { mix } from '../../../../core/color.ts';
import { d, el, group, join, path } from '../../../../core/svg.ts';
import { at, downward, line, shape, transformTo, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { isIcy, snowIn } from '../scene/setting.ts';
import type { Site } from './site.ts';

const FROND = 'M0 0C7-11 22-10 29 6l-5-4-1 3-3-5-2 3-3-4-2 3-3-4-2 3z';
/** The turns and sizes of the fronds that join the first on one side of a crown. */
const MORE_FRONDS = ['rotate(-42)scale(.85)', 'rotate(40)scale(.85)'];

/** A coconut palm curves; a date palm stands nearly straight, under a smaller crown. */
const SPECIES = {
  coconut: { trunk: 'M-2 0Q-1-30-14-52h3Q3-32 3 0z', crown: [-12.5, -52], fruit: '#6b4226' },
  date: { trunk: 'M-2 0Q0-24-2-44h3Q3-24 3 0z', crown: [-0.5, -44, 0.78], fruit: '#e08a1e' },
} satisfies Record<string, { trunk: string; crown: Place; fruit: string }>;

/** A palm at each place. A negative size turns it to lean the other way. */
export function palms(site: Site, species: keyof typeof SPECIES, places: readonly Place[]): string {
  const { lit, lean, wintry, ground } = site;
  const { trunk, crown, fruit } = SPECIES[species];
  const green = species === 'date' ? '#7fb548' : '#6fd04f';
  const top = wintry || isIcy(ground) ? snowIn(site) : lit(green);
  const palm = group(
    { id: 'palm' },
    shape(trunk, lit('#96603f')),
    at(
      crown,
      group(
        { id: 'fronds', fill: url('leaves') },
        path(FROND, { id: 'frond' }),
        MORE_FRONDS.map((transform) => el('use', { href: '#frond', transform })),
      ),
      el('use', { href: '#fronds', transform: 'scale(-1 1)rotate(12)' }),
      line('M-2 2h0m4 1h0', lit(fruit), 4),
    ),
  );
  const copies = places.map(([x, y, size = 1]) => {
    const bent = lean ? d`skewX(${-lean})` : '';
    const transform = transformTo([x, y, Math.abs(size)]) + bent + (size < 0 ? 'scale(-1 1)' : '');
    return el('use', { href: '#palm', transform });
  });
  return join(
    downward('leaves', [0, top], [0.8, lit(mix(green, '#04524f', 0.75))]),
    el('defs', {}, palm),
    copies,
  );
}
