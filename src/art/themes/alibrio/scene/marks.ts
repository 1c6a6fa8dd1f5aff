/** The bold marks of what falls, finer than an icon's. */
import type { Form } from '../../../../conditions/traits.ts';
import { el, group, join, path } from '../../../../core/svg.ts';
import type { Attributes, Point } from '../../../../core/svg.ts';
import { WHITE, copy, downward, line, url } from '../paint.ts';
import { MARKS } from '../shapes/marks.ts';
import type { Setting } from './setting.ts';

const FLAKE_ARM = 'M0-4.6V4.6M-1.4-3.8 0-2.4l1.4-1.4M-1.4 3.8 0 2.4l1.4 1.4';

export function snowflake(color: string): string {
  return group(
    { stroke: color, 'stroke-width': 0.8 },
    path(FLAKE_ARM, { id: 'arm' }),
    [60, 120].map((angle) => el('use', { href: '#arm', transform: `rotate(${angle})` })),
  );
}

function drawShaded(form: Form, light: string, shade: string, more: Attributes = {}): string {
  const id = `${form}-shade`;
  return join(
    downward(id, [0.1, light], [1, shade]),
    path(`M0 0${MARKS[form]}`, { fill: url(id), ...more }),
  );
}

function drawMark(form: Form, { night }: Setting): string {
  const plain = `M0 0${MARKS[form]}`;
  const rim = night
    ? { stroke: WHITE, 'stroke-width': 0.4 }
    : { stroke: '#3d63ad', 'stroke-width': 0.6 };
  switch (form) {
    case 'rain':
      return night
        ? drawShaded(form, '#dcf6ff', '#4fc0ff')
        : drawShaded(form, '#2f93f5', '#0a4cbd');
    case 'drizzle':
      return line(plain, night ? '#9fe2ff' : '#0f58b8', 2.3);
    case 'snow':
      return snowflake(WHITE);
    case 'snow-grains':
      return line(plain, WHITE, 2.2);
    case 'ice-pellets':
      return drawShaded(form, '#e8fdff', '#4fcbe8', rim);
    case 'hail':
    case 'snow-pellets':
      return drawShaded(form, WHITE, '#b0cdf7', rim);
    case 'diamond-dust':
    case 'star-crystals':
      return line(plain, WHITE, 0.4, { fill: WHITE });
  }
}

/** Defines a mark for each form, once in a scene. */
export function defineMarks(forms: readonly Form[], setting: Setting): string {
  const marks = forms.map((form) => group({ id: form }, drawMark(form, setting)));
  return forms.length ? el('defs', {}, marks) : '';
}

export function marks(form: Form, points: readonly Point[]): string {
  return join(points.map((point) => copy(form, point)));
}
