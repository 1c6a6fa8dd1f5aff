import { mix } from '../../../core/color.ts';
import { join, path, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import type { SceneContext } from '../../press/context.ts';
import {
  between,
  curveTo,
  draw,
  fillAndStroke,
  line,
  shift,
  stroke,
  swell,
} from '../../press/paths.ts';

/** A square sail is cut this wide and deep, hanging from the origin, and scaled to its yard. */
export const SAIL = { width: 80, depth: 56 };

function cloth({ palette, defs }: SceneContext): string {
  const shade = mix(mix(palette.white, palette.glow, 0.4), palette.shown(palette.tint), 0.4);
  return defs.linearGradient([0.3, palette.white], [1, shade]);
}

/** Bellied to the right by the wind, with its foot arched and its hollow in shadow. */
export function squareSail(scene: SceneContext): string {
  const { palette, atmosphere } = scene;
  const belly = Math.round(7 + atmosphere.windForce * 9);
  const outline = `M-37 0h74Q${44 + belly} 30 43 56Q${belly} 38-43 56Q${-40 + belly} 30-37 0z`;
  const seams = times(5, (index) => {
    const x = index * 11 - 14;
    return [
      ...line([x, 1]),
      ...curveTo([x * 1.1 + belly + 3, 26], [x * 1.12 + 3, 47 + Math.abs(x) * 0.12]),
    ];
  });
  const hollow = times(5, (index) => {
    const x = index * 4 - 35;
    return swell(
      [x, 2 + index * 3],
      [x + belly / 2 - 1, 28],
      [x - 5 + index, 53 - index * 1.4],
      2.4 - index * 0.4,
    );
  });
  const foot = times(3, (row) =>
    swell(
      [-34 + row * 2, 50 - row * 4],
      [-12, 44 - row * 3.6],
      [26 - row * 14, 46 - row * 4.6],
      1.1 - row * 0.2,
    ),
  );
  return join(
    path(outline, fillAndStroke(cloth(scene), palette.ink, 1.2)),
    draw(seams, stroke(mix(palette.ink, palette.white, 0.45), 0.6)),
    draw([...hollow, ...foot], { fill: palette.ink }),
    path(`M${-24 + belly / 4} 13h62`, { ...stroke(palette.ink, 3.4), 'stroke-dasharray': '.5 5' }),
  );
}

/** A sail rolled up and made fast on its yard. */
export function furledSail({ palette }: SceneContext): string {
  return join(
    path(
      'M-38 0Q0-3 38 0q-6 4-14 3-6 4-12 2Q0 9-12 5q-6 2-12-2-8 1-14-3z',
      fillAndStroke(palette.white, palette.ink, 1),
    ),
    path('M-24 0v3m12-3v5m24-5v5m12-5v3', stroke(palette.ink, 0.8)),
  );
}

/** A three-cornered sail on a stay. */
export function staysail(scene: SceneContext, head: Point, tack: Point, clew: Point): string {
  const outline = [
    ...line(head),
    ...curveTo(shift(between(head, tack), 4, -3), tack),
    ...curveTo(shift(between(tack, clew), 0, -5), clew),
    ...curveTo(shift(between(clew, head), 11, 2), head),
  ];
  const folds = times(3, (index) => {
    const foot = shift(between(clew, tack, 0.08 + index * 0.1), 0, -3);
    const top = between(head, foot, 0.15 + index * 0.15);
    return swell(top, shift(between(top, foot), 5, 0), foot, 1.5 - index * 0.3);
  });
  return (
    draw([outline], fillAndStroke(cloth(scene), scene.palette.ink, 1.1)) +
    draw(folds, { fill: scene.palette.ink })
  );
}

/** The fore-and-aft sail behind the mizzen, between its gaff and its boom. */
export function spanker(scene: SceneContext): string {
  const { ink } = scene.palette;
  return join(
    path('M-92-112l-48-26q-4 40-20 78 34 2 70 2z', fillAndStroke(cloth(scene), ink, 1.1)),
    path(
      'M-106-119q2 30-2 59m-9-66q0 34-7 65m-4-71q-2 36-12 71',
      stroke(mix(ink, scene.palette.white, 0.45), 0.6),
    ),
  );
}
