import { mix } from '../../../core/color.ts';
import { el, group, join, path } from '../../../core/svg.ts';
import type { SceneContext } from '../../press/context.ts';
import { animate } from '../../press/motions.ts';
import { fillAndStroke, pointsOf, stroke } from '../../press/paths.ts';
import { inSeason } from '../../press/seasons.ts';

/** The ship heads to the right, with the origin amidships on the waterline. */
const SIDE = 'M-132-43l44 4v5Q10-21 104-39l30-7q-8 10-14 22T108 4h-221q-1-12-7-18-11-8-12-29z';
const GUN_STRAKE = 'M-124-26Q0-8 121-31';

const CREW = pointsOf('-112,-40 -100,-39 -20,-28 104,-38');

function deckFittings({ palette, defs }: SceneContext): string {
  const sailor = (): string =>
    path('M-2 0v-5l-1-4 2-2q-2-4 1-4t1 4l2 2-1 4v5z', { fill: palette.ink, stroke: 'none' });
  return group(
    fillAndStroke(palette.white, palette.ink, 1),
    path('M-62-29v-11h30v12zM22-37q18 3 36-2-2 9-9 9H29q-6-1-7-7z'),
    path('M-56-35h4m4 0h4m4 0h4M-131-50l43 4m0 0v7m-9-8v7m-9-8v7m-9-8v7m-8-8v7m-8-7v6', {
      fill: 'none',
    }),
    CREW.map(([x, y]) => defs.use('sailor', sailor, { x, y })),
  );
}

function sternLantern({ palette, atmosphere, defs }: SceneContext): string {
  const flame = mix(palette.gold, palette.paper, 0.3);
  return join(
    atmosphere.lit &&
      animate(
        'twinkle',
        el('circle', {
          cx: -138,
          cy: -60,
          r: 28,
          fill: defs.radialGradient([0.1, palette.gold, 0.9], [1, palette.gold, 0]),
        }),
      ),
    path(
      'M-131-44l-7-5v-5m-3 0-2-10 5-5 5 5-2 10z',
      fillAndStroke(atmosphere.lit ? flame : palette.tint, palette.ink, 1.2),
    ),
  );
}

export function hull(scene: SceneContext): string {
  const { palette, atmosphere } = scene;
  const { ink, white } = palette;
  const copper = palette.shown(palette.warm);
  return join(
    sternLantern(scene),
    deckFittings(scene),
    path(SIDE, fillAndStroke(ink, ink, 1.4)),
    path('M-114-4Q0 0 112-6l-4 10h-221z', { fill: copper }),
    path(GUN_STRAKE, stroke(white, 7)),
    path(GUN_STRAKE, {
      ...stroke(atmosphere.lit ? palette.warm : ink, 4),
      'stroke-dasharray': '0 10 5 1',
    }),
    path('M-119-17Q0-1 116-21M-115-11Q0 3 113-14', stroke(palette.tint, 0.7)),
    inSeason(scene, 'rail', ({ atmosphere: { snow } }) =>
      path('M-132-42l44 4m0 4Q10-21 104-39l30-7', stroke(snow ? white : copper, 2 + snow * 3)),
    ),
    path('M-126-35l24 3', {
      ...stroke(atmosphere.lit ? palette.gold : palette.tint, 4),
      'stroke-dasharray': '4 2',
    }),
    path('M125-35q10-3 11-12l4 2q-2 12-17 15z', { fill: palette.gold }),
    path('M100-33v17m-6-5q6 9 12 0m-10-9h8', stroke(palette.tint, 1.3)),
  );
}
