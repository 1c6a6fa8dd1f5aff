import { group, join } from '../../../core/svg.ts';
import type { Drawing, Subject } from '../../theme.ts';
import { createDefs } from '../defs.ts';
import { animate, MOTIONS } from '../motions.ts';
import type { Pigments } from '../palette.ts';
import { passed } from './aftermath.ts';
import { veiled } from './air.ts';
import { bar, bolt, cloud, type IconContext, type IconStyle, sandOf, sunOrMoon } from './parts.ts';
import { bolts, falling, sighted } from './precipitation.ts';
import { blown } from './wind.ts';

function cover(icon: IconContext): string {
  const drifting = (figure: string): string => animate('icon-drift', figure);
  switch (icon.subject.cover) {
    case 'clear':
      return sunOrMoon(icon, [32, 32], 1);
    case 'few':
      return sunOrMoon(icon, [29, 28], 0.88) + drifting(cloud(icon, 'heap', [44, 56], 0.56, 0));
    case 'partly':
      return sunOrMoon(icon, [22, 22], 0.68) + drifting(cloud(icon, 'heap', [35, 53], 0.92, 0));
    case 'overcast':
      return (
        cloud(icon, 'bank', [38, 35], 0.8, 0.6) + drifting(cloud(icon, 'bank', [32, 51], 0.98, 0.1))
      );
  }
}

function farLightning(icon: IconContext): string {
  return join(
    sunOrMoon(icon, [17, 16], 0.5),
    bar(icon.style.level(5, 59, 58), sandOf(icon), 4),
    animate('flash', bolt(icon, [42, 36], 0.7)),
    cloud(icon, 'heap', [42, 37], 0.62, 0.8),
  );
}

function emblem(icon: IconContext): string {
  const { precipitation, sighting, veil, wind, lightning, aftermath } = icon.subject;
  if (precipitation) return falling(icon, precipitation);
  if (sighting) return sighted(icon, sighting);
  if (veil) return veiled(icon, veil);
  if (wind) return join(blown(icon, wind), lightning && bolts(icon));
  if (aftermath) return passed(icon, aftermath);
  if (lightning === 'distant') return farLightning(icon);
  return lightning ? cloud(icon, 'heap', [32, 33], 0.95, 0.7) + bolts(icon) : cover(icon);
}

export function composeIcon(style: IconStyle, pigments: Pigments, subject: Subject): Drawing {
  const defs = createDefs();
  const figure = group({ 'stroke-linejoin': 'round' }, emblem({ subject, pigments, style, defs }));
  return { markup: defs.definitions() + figure, motions: MOTIONS };
}
