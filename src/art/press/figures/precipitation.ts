import type { Form, Precipitation } from '../../../conditions/traits.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import { STRENGTH } from '../atmosphere.ts';
import type { SceneContext, SceneStyle } from '../context.ts';
import { star } from '../marks.ts';
import { animate, FALL_PERIOD, type MotionName } from '../motions.ts';
import { dot, draw, fillAndStroke, line, ROUND, shift, sliver, stroke, taper } from '../paths.ts';
import { brokenPlaces, CLOUD_ASIDE, CLOUD_BASE } from './clouds.ts';

/** A curtain is hung in lengths of this width. */
export const CURTAIN_WIDTH = 140;
/** Steps of this share never repeat, so things placed by it spread evenly. */
const GOLDEN = 0.618;

const PACE: Record<Form, MotionName> = {
  rain: 'pour',
  hail: 'pour',
  drizzle: 'sprinkle',
  'ice-pellets': 'sprinkle',
  'snow-pellets': 'sprinkle',
  'snow-grains': 'sprinkle',
  snow: 'settle',
  'diamond-dust': 'settle',
  'star-crystals': 'settle',
};

/** One patch of a curtain of `form`, with about `count` things in it. */
function patch({ palette, defs }: SceneContext, form: Form, count: number): string {
  const random = seeded(19 + form.length);
  const { ink, white } = palette;
  const spots = times(Math.round(count), (index): Point => [
    ((index + random()) / count) * CURTAIN_WIDTH,
    ((index * GOLDEN + random(0, 0.2)) % 1) * FALL_PERIOD,
  ]);
  const beads = (size: number): string => {
    const scatter = (): string => draw(spots.map(dot), ROUND);
    const edge = defs.use(`${form}-dots`, scatter, stroke(ink, size + 1.5));
    return edge + defs.use(`${form}-dots`, scatter, stroke(white, size));
  };
  const specks = (color: string, size: number): string =>
    el('rect', { width: CURTAIN_WIDTH, height: FALL_PERIOD, fill: defs.stipple(color, size) });
  const streaks = (): string =>
    draw(spots.map((spot, index) => sliver(spot, shift(spot, 0, 34 + (index % 3) * 14), 1.4)));

  switch (form) {
    case 'rain':
      return (
        defs.use('streaks', streaks, { x: 2, fill: ink }) +
        defs.use('streaks', streaks, { fill: white })
      );
    case 'drizzle':
      return draw(
        spots.map((spot) => line(spot, shift(spot, 0, 20))),
        { ...stroke(white, 2), 'stroke-dasharray': '3 5' },
      );
    case 'snow':
      return specks(white, 1.9 + count / 14) + beads(4.4 + count / 12);
    case 'hail': {
      const trails = spots.map((spot) => taper(spot, shift(spot, 0, -30), 3));
      return draw(trails, { fill: white }) + beads(6);
    }
    case 'snow-pellets':
      return draw(
        spots.map((spot) => taper(spot, shift(spot, 0, -8), 7)),
        fillAndStroke(white, ink, 0.7),
      );
    case 'ice-pellets':
      return join(
        draw(
          spots.map((spot) => taper(spot, shift(spot, 0, -22), 2)),
          { fill: white },
        ),
        draw(
          spots.map((spot) => star(2, 5, 4, ...spot)),
          fillAndStroke(palette.ice, ink, 1),
        ),
      );
    case 'snow-grains':
      return specks(white, 3.2);
    case 'diamond-dust':
    case 'star-crystals': {
      const glints = spots
        .filter((_, index) => index % 2)
        .map((spot) => star(form === 'diamond-dust' ? 4 : 6, 7, 2, ...spot));
      const haze = form === 'diamond-dust' && specks(white, 2);
      return join(haze, draw(glints, fillAndStroke(white, palette.deep, 0.6)));
    }
  }
}

/** Where each length of the curtain hangs: all the way across, with gaps, or under one cloud. */
export function curtainColumns({ rhythm }: Precipitation, style: SceneStyle): number[] {
  if (rhythm === 'showers') return [-CURTAIN_WIDTH, 0].map((x) => x + CLOUD_ASIDE * style.inward);
  if (rhythm === 'intermittent') return brokenPlaces(style).map((x) => x - CURTAIN_WIDTH / 2);
  const first = style.inward > 0 ? -7 : -15;
  return times(21, (index) => (first + index) * CURTAIN_WIDTH);
}

export function slant({ atmosphere }: SceneContext, ...children: string[]): string {
  const degrees = Math.round(6 + atmosphere.windForce * 16);
  return group({ transform: `translate(0 ${CLOUD_BASE})skewX(${degrees})` }, children);
}

function patchOf(scene: SceneContext, form: Form, count: number, y: number): string {
  return scene.defs.use(`${form}-patch`, () => patch(scene, form, count), { y });
}

/** Lengths of curtain from above the plate to below it, which fall without end. */
function wholeCurtain(scene: SceneContext, form: Form, count: number, columns: number[]): string {
  const length = (): string =>
    join(times(7, (row) => patchOf(scene, form, count, (row - 4) * FALL_PERIOD)));
  const lengths = columns.map((x, step) =>
    scene.defs.use(`${form}-length`, length, { x, y: (step % 3) * 57 }),
  );
  return animate(PACE[form], lengths);
}

/** Lengths that start at the base of a cloud. They fade in there: resvg can abort on a clip. */
function localCurtain(scene: SceneContext, form: Form, count: number, columns: number[]): string {
  const { defs } = scene;
  const length = (): string =>
    join(times(3, (row) => patchOf(scene, form, count / 2, row * FALL_PERIOD)));
  const lengths = (): string => join(columns.map((x) => defs.use(`${form}-length`, length, { x })));
  const pace = PACE[form] === 'pour' ? 'spill' : 'flurry';
  return join(
    animate(pace, defs.use(`${form}-lengths`, lengths)),
    animate(`${pace}-late`, defs.use(`${form}-lengths`, lengths, { x: 9, y: 23 })),
  );
}

/** What falls near by, in front of everything. */
export function curtain(scene: SceneContext): string {
  const { precipitation } = scene.subject;
  if (!precipitation) return '';
  const { forms, intensity, rhythm } = precipitation;
  const crowding = rhythm === 'steady' ? 1 : 1.6;
  const count = ((5 + 15 * STRENGTH[intensity] ** 1.4) * crowding) / Math.sqrt(forms.length);
  const columns = curtainColumns(precipitation, scene.style);
  const hang = rhythm === 'steady' ? wholeCurtain : localCurtain;
  return slant(scene, ...forms.map((form) => hang(scene, form, count, columns)));
}
