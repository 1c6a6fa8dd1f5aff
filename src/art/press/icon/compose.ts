import { group, join } from '../../../core/svg.ts';
import type { Drawing, Subject } from '../../theme.ts';
import { MOTIONS, moving } from '../motions.ts';
import type { Pigments } from '../palette.ts';
import { newStone } from '../stone.ts';
import { blown, veiled } from './air.ts';
import { bolts, falling, passed, sighted } from './falls.ts';
import { bolt, cloud, type Cut, type IconHand, luminary, rule } from './parts.ts';

function cover(cut: Cut): string {
  const drifting = (figure: string): string => moving('icon-drift', figure);
  switch (cut.subject.cover) {
    case 'clear':
      return luminary(cut, [32, 32], 1);
    case 'few':
      return luminary(cut, [29, 28], 0.88) + drifting(cloud(cut, 'heap', [44, 56], 0.56, 0));
    case 'partly':
      return luminary(cut, [22, 22], 0.68) + drifting(cloud(cut, 'heap', [35, 53], 0.92, 0));
    case 'overcast':
      return (
        cloud(cut, 'bank', [38, 35], 0.8, 0.6) + drifting(cloud(cut, 'bank', [32, 51], 0.98, 0.1))
      );
  }
}

function farLightning(cut: Cut): string {
  return join(
    luminary(cut, [17, 16], 0.5),
    rule(cut, cut.hand.level(4, 60, 58)),
    moving('flash', bolt(cut, [42, 36], 0.7)),
    cloud(cut, 'heap', [42, 37], 0.62, 0.8),
  );
}

function emblem(cut: Cut): string {
  const { precipitation, sighting, veil, wind, lightning, aftermath } = cut.subject;
  if (precipitation) return falling(cut, precipitation);
  if (sighting) return sighted(cut, sighting);
  if (veil) return veiled(cut, veil);
  if (wind) return join(blown(cut, wind), lightning && bolts(cut));
  if (aftermath) return passed(cut, aftermath);
  if (lightning === 'distant') return farLightning(cut);
  return lightning ? cloud(cut, 'heap', [32, 33], 0.95, 0.7) + bolts(cut) : cover(cut);
}

export function printIcon(hand: IconHand, pigments: Pigments, subject: Subject): Drawing {
  const stone = newStone();
  const figure = group({ 'stroke-linejoin': 'round' }, emblem({ subject, pigments, hand, stone }));
  return { markup: stone.definitions() + figure, motions: MOTIONS };
}
