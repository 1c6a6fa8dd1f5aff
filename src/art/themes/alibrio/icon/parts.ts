/** The pieces of an icon: pale fills in mid-tone outlines, so that they stand on white and on black. */
import type { Form, Trend } from '../../../../conditions/traits.ts';
import { d, el, group, join, path } from '../../../../core/svg.ts';
import type { Attributes, Child, Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, downward, line, shape, stamp, transformTo, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { LAYERED, outlineOf } from '../shapes/cloud.ts';
import type { Cloud } from '../shapes/cloud.ts';
import { BOLT, trendArrow } from '../shapes/figures.ts';
import { MARKS } from '../shapes/marks.ts';

/** Each has a contrast of 3:1 or more with both white and near-black. */
export const TONES = {
  slate: '#6a86ad',
  water: '#1f86ea',
  ice: '#0f9bb3',
  frost: '#5f74e0',
  amber: '#dc7800',
  violet: '#916bd9',
  sand: '#b97c34',
  soot: '#8a7a78',
  pine: '#26976a',
  ember: '#e5533d',
};

export type Shading = readonly [light: string, shade: string, outline: string];

export const SHADINGS = {
  light: [WHITE, '#d5e5fa', TONES.slate],
  moderate: ['#c9d8ee', '#93acd1', TONES.slate],
  heavy: ['#7d93b8', '#435a85', TONES.slate],
  'light-cold': [WHITE, '#dfe3ff', TONES.frost],
  'moderate-cold': ['#d5dcff', '#9eabec', TONES.frost],
  'heavy-cold': ['#919ee6', '#4f5cb8', TONES.frost],
  thunder: ['#d0bff5', '#8260c9', TONES.violet],
  severe: ['#ab8fe6', '#5a3aa3', TONES.violet],
  sand: ['#fdeabf', '#eab668', TONES.sand],
  'heavy-sand': ['#c98c4a', '#84481c', TONES.sand],
} satisfies Record<string, Shading>;

export const OUTLINE = 2;
const GAP = 2;

/** An outline that later pieces may overlap, with a gap cut round it in what lies behind. */
export interface Piece {
  markup: string;
  silhouette: string;
}

function drawOutlined(data: string, place: Place, fill: string, outline: string): Piece {
  const [, , size = 1] = place;
  const transform = transformTo(place);
  return {
    markup: line(data, outline, OUTLINE / size, { fill, transform }),
    silhouette: line(data, '#000', (OUTLINE + 2 * GAP) / size, { fill: '#000', transform }),
  };
}

export function drawShaded(
  id: string,
  data: string,
  place: Place,
  [light, shade, outline]: Shading,
): Piece {
  const { markup, silhouette } = drawOutlined(data, place, url(id), outline);
  return { markup: downward(id, [0.2, light], [1, shade]) + markup, silhouette };
}

export function cloud(place: Place, shading: Shading, lobes: Cloud = LAYERED): Piece {
  return drawShaded('cloud', outlineOf(lobes), place, shading);
}

export function bolt(place: Place): Piece {
  const { markup, silhouette } = drawShaded('bolt', BOLT, place, [
    '#ffee7a',
    '#ffb81f',
    TONES.amber,
  ]);
  return { markup: moving('flash', markup), silhouette };
}

/** Hides all that lies below `y`. */
export function horizon(y: number): Piece {
  return { markup: '', silhouette: shape(d`M-32 ${y}h64v64h-64z`, '#000') };
}

/** Draws `front` over `behind`. `id` names the mask that cuts the gap. */
export function over(id: string, front: Piece, ...behind: Child[]): string {
  if (!join(behind)) return front.markup;
  return join(
    el(
      'mask',
      { id, maskUnits: 'userSpaceOnUse', x: -32, y: -32, width: 64, height: 64 },
      shape('M-32-32h64v64h-64z', '#fff'),
      front.silhouette,
    ),
    group({ mask: url(id) }, behind),
    front.markup,
  );
}

const MARK_PAINT: Readonly<Record<Form, Attributes>> = {
  drizzle: { stroke: TONES.water, 'stroke-width': 3.7 },
  rain: { fill: TONES.water, stroke: TONES.water, 'stroke-width': 1.7 },
  snow: { stroke: TONES.frost, 'stroke-width': 2.1 },
  'snow-grains': { stroke: TONES.frost, 'stroke-width': 3.6 },
  'diamond-dust': { fill: TONES.ice, stroke: TONES.ice },
  'star-crystals': { fill: TONES.ice, stroke: TONES.ice, 'stroke-width': 0.8 },
  'ice-pellets': { fill: '#5fd4e6', stroke: TONES.ice, 'stroke-width': 2.2 },
  'snow-pellets': { fill: '#c3ccff', stroke: TONES.frost, 'stroke-width': 2.2 },
  hail: { fill: '#cfe6ff', stroke: '#4f78b5', 'stroke-width': 2.3 },
};

export function marks(form: Form, points: readonly Point[]): string {
  return path(stamp(MARKS[form], points), MARK_PAINT[form]);
}

/** A ledge of ice with icicles, whose top is at `y`. */
export function glaze(y: number): string {
  const ledge = d`M-22 ${y}h44l-2 7-4-4h-3l-3 5-3-5H4l-4 5l-4-5h-3l-3 5-3-5h-3l-4 4z`;
  return line(ledge, TONES.ice, 1.6, { fill: '#8fe6f2' });
}

export function pine(x: number, y: number): string {
  return line(d`M${x} ${y}v-3h-6l6-14 6 14h-6`, TONES.pine, 2, { fill: TONES.pine });
}

export function arrow(trend: Trend | undefined): string {
  const color = trend === 'growing' ? TONES.ember : TONES.pine;
  return at([25, 19], line(trendArrow(trend), color, 4.6));
}
