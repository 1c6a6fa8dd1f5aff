/** What falls: bold marks under the cloud, and a fine curtain down to the ground. */
import type { Form, Precipitation } from '../../../../conditions/traits.ts';
import { times } from '../../../kit/random.ts';
import { d, group, join, path } from '../../../../core/svg.ts';
import type { Attributes, Point } from '../../../../core/svg.ts';
import { CURTAIN_PERIOD } from '../motions.ts';
import { WHITE, at, downward, faint, shape, stamp, url } from '../paint.ts';
import { fallsSlowly, isLiquid } from '../shapes/marks.ts';
import type { Setting } from './setting.ts';

const SPACING = { light: 7, moderate: 4.4, heavy: 2.8 };
const THREAD_LENGTH = 308;

/** Threads of uneven length and spacing, so that their drops form no pattern. */
const UNEVEN = [0, 0.7, 0.2, 0.9, 0.45];

/** One line that runs down and up again across `width`. Its dashes are the drops. */
function threads([left, top]: Point, width: number, spacing: number): string {
  const pairs = times(Math.round(width / spacing / 2), (index) => {
    const jitter = UNEVEN[index % UNEVEN.length] ?? 0;
    const length = THREAD_LENGTH + Math.round(jitter * 7);
    return d`v${length}h${spacing * (0.6 + jitter)}v${-length}h${spacing * (1.4 - jitter)}`;
  });
  return d`M${left} ${top}${join(pairs)}`;
}

function dashes(form: Form): Attributes {
  const length = form === 'rain' ? 3.5 : form === 'drizzle' ? 0.8 : 0;
  return {
    'stroke-width': isLiquid(form) ? 0.25 : form === 'snow' ? 0.9 : 0.7,
    'stroke-dasharray': d`${length} ${CURTAIN_PERIOD - length}`,
  };
}

/** A sheet of paler air under the cloud: whole, or in strips when the fall is intermittent. */
function sheet({ rhythm }: Precipitation, { night }: Setting): string {
  const strips = stamp('h8v46h-8z', [
    [-20, 0],
    [-4, 0],
    [12, 0],
  ]);
  const broken = rhythm === 'intermittent';
  const color = night ? '#8fc4ff' : WHITE;
  return join(
    downward('sheet', [0, color, broken ? 0.4 : 0.15], [1, color, 0]),
    shape(broken ? strips : 'M-20 0h41l4 46h-49z', url('sheet')),
  );
}

/** Hangs from y = 0. A steady fall fills the sky, though only faintly where the labels lie. */
export function curtain(precipitation: Precipitation, setting: Setting): string {
  const { forms, intensity, rhythm } = precipitation;
  const { night, lean, cover } = setting;
  const [first = 'rain', second = first] = forms;
  const slow = forms.every(fallsSlowly);
  const steady = rhythm === 'steady';
  const spacing = SPACING[intensity];
  const stroke = (form: Form, opacity: number): Attributes => ({
    class: slow ? 'sift' : 'pour',
    stroke: WHITE,
    ...dashes(form),
    ...faint(opacity),
  });

  const behindLabels = night ? 0.12 : 0.55;
  const everywhere = path(threads([-200, -90], 300, spacing + 3), stroke(first, behindLabels));
  const fine = steady
    ? threads([-18, -110], 110, spacing)
    : threads([-19, -CURTAIN_PERIOD], 40, spacing);
  return group(
    { transform: !slow && d`skewX(${-6 - lean / 2})` },
    steady && at([0, 0, 2], everywhere),
    cover !== 'clear' && cover !== 'few' && sheet(precipitation, setting),
    path(fine, stroke(second, isLiquid(second) && night ? 0.35 : 0.65)),
  );
}

const ICICLES = `M-18-1${'l1.5 5 1.5-4 1.5 8 1.5-8 1 3 1-3h1v-1'.repeat(4)}z`;

/** They hang from the base of a cloud. */
export function icicles(): string {
  return join(downward('icicle', [0, '#8fe6f7'], [1, WHITE]), shape(ICICLES, url('icicle')));
}
