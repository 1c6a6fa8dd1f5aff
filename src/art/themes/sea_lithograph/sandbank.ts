import { mix } from '../../../core/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { join, path, type Point } from '../../../core/svg.ts';
import { foam } from '../../press/foam.ts';
import type { Print } from '../../press/hand.ts';
import { between, draw, outlined, polar, shifted, sliver, swell } from '../../press/pen.ts';
import { placing } from '../../press/plate.ts';

const SHORE = 'M-230 454q50-26 120-40t130-12q70-34 140-22t150-4 200 8 300-6l8000 6v70z';
const PALMS: readonly (readonly [x: number, y: number, scale: number])[] = [
  [150, 402, 1],
  [104, 406, 0.7],
  [420, 398, 0.85],
];
/** The ways that the fronds point in still air, in degrees. */
const FRONDS = [165, 200, 240, 290, 335, 15];

/** A palm that stands at the origin. The harder it blows, the more it streams downwind. */
function palm({ subject, palette, mood }: Print): string {
  const { ink, deep, tint, warm, sand } = palette;
  const crown: Point = [10 + mood.blow * 34, mood.blow * 14 - 108];
  const fronds = FRONDS.map((angle) => {
    const tip = shifted(polar(46, angle, crown), mood.blow * 30, 12);
    return swell(crown, shifted(between(crown, tip), 0, -11), tip, 9);
  });
  return join(
    draw([swell([-2, 12], [3, -52], crown, 8)], outlined(mix(sand, warm, 0.5), ink, 1.4)),
    draw(fronds, outlined(subject.night ? tint : deep, ink, 1.4)),
  );
}

/** A spit of desert in the foreground, from which the wind lifts its sand. */
export function sandbank(print: Print): string {
  const { subject, palette, stone } = print;
  const figure = subject.wind?.figure;
  const lifting = figure === 'whirl' || figure === 'raised-sand' || figure === 'sandstorm';
  if (!lifting || subject.wind?.distant) return '';
  const { sand, white, warm, ink } = palette;
  const random = seeded(83);
  const ripples = times(40, (index) => {
    const x = index * 15 - 150;
    const y = random(Math.max(396, 414 - x / 6), 450);
    return sliver([x, y], [x + random(30, 70), y - 4], 1.5);
  });
  const palms = PALMS.map(([x, y, scale]) =>
    stone.copy('palm', () => palm(print), { transform: placing(x, y, scale) }),
  );
  const ground = stone.wash([0, mix(sand, white, subject.night ? 0 : 0.4)], [1, sand]);
  return join(
    foam(print, [-170, 434], 1.1, 0.5),
    foam(print, [-70, 410], -1.1, 0.4),
    path(SHORE, outlined(ground, ink, 1.2)),
    draw(ripples, { fill: mix(warm, ink, 0.5) }),
    palms,
  );
}
