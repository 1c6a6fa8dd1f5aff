import { mix } from '../../../kit/color.ts';
import { el, join } from '../../../kit/svg.ts';
import { WHITE, disc, downward, shape, url } from '../paint.ts';
import { LAYERED, outlineOf } from '../shapes/cloud.ts';
import type { Cloud } from '../shapes/cloud.ts';
import type { Setting } from './setting.ts';

export type Tones = readonly [light: string, shade: string];

export const THUNDERCLOUD: Tones = ['#9c98c9', '#4a4680'];

export function cloudTones({ sky, night }: Setting): Tones {
  const light = night ? '#d5dcf7' : WHITE;
  const shade = night ? mix('#8794cc', sky.horizon, 0.25) : mix('#d9e6fa', sky.middle, 0.2);
  const leaden = mix(sky.pale ? '#4d5c7d' : sky.middle, sky.top, 0.2);
  return [mix(light, leaden, sky.gloom * 0.42), mix(shade, leaden, sky.gloom * 0.72)];
}

/** A cloud whose outer lobes catch the light. `id` names it for copies. */
export function cloud(id: string, [light, shade]: Tones, lobes: Cloud = LAYERED): string {
  const [body, puff] = [`${id}-body`, `${id}-puff`];
  const inFront = lobes.filter(([, y]) => y > -15);
  return join(
    downward(body, [0.1, light], [1, shade]),
    downward(puff, [0, light, 0.9], [0.7, light, 0]),
    el(
      'g',
      { id },
      shape(outlineOf(lobes), url(body)),
      inFront.map(([x, y, radius]) => disc([x, y], radius, url(puff))),
    ),
  );
}
