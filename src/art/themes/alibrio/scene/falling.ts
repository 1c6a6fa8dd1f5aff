/** What falls: bold marks under the cloud, and a fine curtain down to the ground. */
import type { Form, Precipitation } from '../../../../conditions/traits.ts';
import { d, group, join, path } from '../../../kit/svg.ts';
import type { Attributes, Point } from '../../../kit/svg.ts';
import { CURTAIN_PERIOD } from '../motions.ts';
import { WHITE, at, downward, faint, line, shape, stamp, url } from '../paint.ts';
import { MARKS, fallsSlowly, isLiquid } from '../shapes/marks.ts';
import type { Setting } from './setting.ts';

function markPaint(form: Form, { sky }: Setting): Attributes {
  const water = sky.pale ? '#1668c2' : '#8fdcff';
  switch (form) {
    case 'rain':
      return { fill: water };
    case 'drizzle':
      return { stroke: water, 'stroke-width': 2.3 };
    case 'snow':
      return { stroke: WHITE, 'stroke-width': 1.4 };
    case 'snow-grains':
      return { stroke: WHITE, 'stroke-width': 2.4 };
    case 'ice-pellets':
      return { fill: '#7fdcf0', stroke: WHITE, 'stroke-width': 0.8 };
    case 'hail':
      return { fill: WHITE, stroke: '#a9d4f5', 'stroke-width': 0.8 };
    default:
      return { fill: WHITE };
  }
}

export function marks(setting: Setting, form: Form, points: readonly Point[]): string {
  return path(stamp(MARKS[form], points), markPaint(form, setting));
}

const SPACING = { light: 7, moderate: 4.4, heavy: 2.8 };
const THREAD_LENGTH = 212;

/** One line that runs down and up again across `width`. Its dashes are the drops. */
function threads([left, top]: Point, width: number, spacing: number): string {
  const pair = d`v${THREAD_LENGTH}h${spacing}v${-THREAD_LENGTH}h${spacing}`;
  return d`M${left} ${top}` + pair.repeat(Math.round(width / spacing / 2));
}

function dashes(form: Form): Attributes {
  const length = form === 'rain' ? 3.5 : form === 'drizzle' ? 0.8 : 0;
  return {
    'stroke-width': isLiquid(form) ? 0.3 : form === 'snow' ? 1 : 0.8,
    'stroke-dasharray': d`${length} ${CURTAIN_PERIOD - length}`,
  };
}

/** A sheet of paler air under the cloud: whole, or in strips when the fall is intermittent. */
function sheet({ rhythm }: Precipitation, { sky }: Setting): string {
  const strips = stamp('h9v56h-9z', [
    [-22, 0],
    [-4, 0],
    [14, 0],
  ]);
  const broken = rhythm === 'intermittent';
  return join(
    downward('sheet', [0, WHITE, (broken ? 0.24 : 0.14) * (sky.pale ? 1.5 : 1)], [1, WHITE, 0]),
    shape(broken ? strips : 'M-22 0h45v56h-45z', url('sheet')),
  );
}

/** Hangs from y = 0. Only a steady fall fills the sky, and then faintly, for the labels' sake. */
export function curtain(precipitation: Precipitation, setting: Setting): string {
  const { forms, intensity, rhythm } = precipitation;
  const { sky, night, lean, cover } = setting;
  const form = forms.at(-1) ?? 'rain';
  const motion = fallsSlowly(form) ? 'sift' : 'pour';
  const spacing = SPACING[intensity];
  const dim = sky.pale ? 0.5 : night ? 0.16 : 0.08;
  const pen = { class: motion, stroke: WHITE, ...dashes(form) };
  const everywhere = path(threads([-200, -90], 300, spacing + 3), { ...pen, ...faint(dim) });
  const underCloud = path(threads([-19, -CURTAIN_PERIOD], 42, spacing), { ...pen, ...faint(0.55) });
  return group(
    { transform: d`skewX(${-6 - lean / 2})` },
    rhythm === 'steady' && at([0, 0, 2], everywhere),
    cover !== 'clear' && cover !== 'few' && [sheet(precipitation, setting), underCloud],
  );
}

/** Hangs from the base of the cloud. */
export function icicles(): string {
  const fringe = `M-20-1${'l1.5 6 1.5-5 2 9 2-9 1.5 4 1.5-5'.repeat(4)}z`;
  return join(shape(fringe, '#c4f6ff'), line('M-20-.5h40', '#c4f6ff', 1.6));
}
