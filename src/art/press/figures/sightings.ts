import { group, join, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { foam } from '../foam.ts';
import { HORIZON } from '../layers.ts';
import { draw, shift, swell, taper } from '../paths.ts';
import { cloud, CLOUD_ASIDE, CLOUD_BASE, nearClouds } from './clouds.ts';
import { farThunder } from './lightning.ts';

/** How far from the middle of the weather a far cloud stands, towards the lighthouse or ship. */
const FAR_ASIDE = 40;

/** Rain that is seen and not felt: trails that end in the air, a far shower, or a near one. */
export function sighting(scene: SceneContext): string {
  const { subject, style, palette } = scene;
  const middle = CLOUD_ASIDE * style.inward;
  const color = subject.night ? palette.white : palette.ink;
  const shower = ([x, top]: Point, depth: number, width: number): string => {
    const random = seeded(83);
    const count = Math.round(width / 6);
    const lines = times(count, (index) => {
      const start: Point = [x - width / 2 + index * 6, top];
      const reach = depth * random(0.92, 1.04);
      return taper(start, shift(start, reach * 0.2, reach), random(1.8, 3.6));
    });
    return draw(lines, { fill: color });
  };

  switch (subject.sighting) {
    case 'aloft': {
      const trails = times(34, (index) => {
        const top: Point = [middle - 110 + index * 6.5, CLOUD_BASE + 2];
        const length = 40 + 34 * Math.sin(index * 0.3) ** 2;
        return swell(top, shift(top, -5, length / 2), shift(top, -length * 0.4, length), 1.9);
      });
      return draw(trails, { fill: color });
    }
    case 'far':
      return join(
        shower([FAR_ASIDE * style.inward, HORIZON - 68], 88, 132),
        group(
          nearClouds(scene, subject.night ? 0 : 0.5),
          cloud(scene, [FAR_ASIDE * style.inward, HORIZON - 68], 0.62, 0.58),
        ),
      );
    case 'near':
      return (
        shower([middle - 10, CLOUD_BASE + 4], 190, 170) +
        foam(scene, [middle + 24, HORIZON + 54], 1.7, 0.5)
      );
    default:
      return '';
  }
}

/** A storm that is only seen, or one that has passed while something still falls here. */
export function farStorm(scene: SceneContext): string {
  const { subject, style } = scene;
  if (subject.lightning === 'distant') return farThunder(scene, FAR_ASIDE * style.inward);
  if (!subject.precipitation || !subject.aftermath?.thunder) return '';
  return farThunder(scene, -90 * style.inward);
}
