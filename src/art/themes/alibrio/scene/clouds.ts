import { mix } from '../../../../core/color.ts';
import { join } from '../../../../core/svg.ts';
import { WHITE, at, downward, shape, url } from '../paint.ts';
import { LAYERED, outlineOf } from '../shapes/cloud.ts';
import type { Cloud } from '../shapes/cloud.ts';
import type { Setting } from './setting.ts';

export type Tones = readonly [light: string, shade: string];

export const THUNDERCLOUD: Tones = ['#b4aee8', '#504896'];

const DAY_THUNDERCLOUD: Tones = ['#8b84c4', '#2c2763'];

export function cloudTones({ sky, night, lightning, wind }: Setting): Tones {
  if (!night && (lightning ?? wind?.figure === 'funnel')) return DAY_THUNDERCLOUD;
  const light = night ? '#e2e7ff' : WHITE;
  const shade = night ? mix('#8796e0', sky.horizon, 0.3) : mix('#cfe0ff', sky.middle, 0.2);
  if (!night) {
    // A cloud must be lighter or darker than the day's sky, or its base is lost.
    if (sky.gloom < 0.3) return [light, shade];
    return [
      mix(light, mix('#aebff7', sky.top, 0.2), sky.gloom ** 2),
      mix(sky.top, '#2c4180', 0.15 + sky.gloom),
    ];
  }
  const leaden = mix(sky.middle, '#5570d4', 0.35);
  return [
    mix(light, mix(leaden, '#8fa5ff', 0.5), sky.gloom * 0.5),
    mix(shade, leaden, sky.gloom * 0.85),
  ];
}

/** A nearer row of billows between the two lobes on which a cloud rests. */
function billowsOf(lobes: Cloud): Cloud {
  const resting = lobes.filter(([, y, radius]) => y + radius === 0);
  return resting.toSpliced(1, 0, [-6, -6, 7], [6, -7, 8]);
}

/** A cloud whose nearer billows catch the light. `id` keeps its gradients apart from another's. */
export function cloud(id: string, [light, shade]: Tones, lobes: Cloud = LAYERED): string {
  const [body, billows] = [`${id}-body`, `${id}-billows`];
  return join(
    downward(body, [0.1, light], [0.9, shade]),
    shape(outlineOf(lobes), url(body)),
    downward(billows, [0, light, 0.75], [1, light, 0]),
    shape(outlineOf(billowsOf(lobes)), url(billows)),
  );
}

/** A second cloud, in the shadow of the first. */
export function cloudBehind([light, shade]: Tones, sky: string): string {
  return join(
    downward('behind', [0, mix(mix(light, shade, 0.6), sky, 0.2)], [1, mix(shade, sky, 0.6)]),
    at([12, -9, 0.68], shape(outlineOf(LAYERED), url('behind'))),
  );
}
