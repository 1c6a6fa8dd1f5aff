import type { Aftermath, Precipitation, Veil, Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { path } from '../../../core/svg.ts';
import { MARK_COUNT } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { cornerLayer, HEIGHT, place } from '../layers.ts';
import { fillAndStroke, stroke } from '../paths.ts';
import {
  arrowSign,
  barsSign,
  boltSign,
  grainsSign,
  hourglassSign,
  marksSign,
  overDrift,
  rimeSign,
  showersSign,
  type Sign,
  underBrokenRule,
  underIcicles,
  windSign,
} from './signs.ts';

type Signs = (Sign | false | undefined)[];

/** Any smaller, and the marks cannot be counted on a card 200 px wide. */
const SCALE = 0.85;
const HALF_HEIGHT = 46;
/** From the plate's edges, inside the frame, and between signs. */
const MARGIN = 13;
const PADDING = 17;
const GAP = 13;

function precipitationSigns(scene: SceneContext, precipitation: Precipitation): Signs {
  const { forms, intensity, rhythm, freezing } = precipitation;
  const marks = marksSign(scene, forms, MARK_COUNT[intensity]);
  if (scene.subject.aftermath) return [hourglassSign(scene), boltSign(scene), marks];
  if (freezing) return [underIcicles(scene, marks)];
  if (rhythm === 'intermittent') return [underBrokenRule(scene, marks)];
  return [rhythm === 'showers' && showersSign(scene), marks];
}

function aftermathSigns(scene: SceneContext, aftermath: Aftermath): Signs {
  const { forms, showers, freezing, fog, thunder } = aftermath;
  const hourglass = hourglassSign(scene);
  if (fog) return [hourglass, barsSign(scene, 3)];
  if (thunder) return [hourglass, boltSign(scene)];
  const marks = marksSign(scene, forms, MARK_COUNT.light);
  return [hourglass, showers && showersSign(scene), freezing ? underIcicles(scene, marks) : marks];
}

function sandColor({ style }: SceneContext): string {
  const { warm, gold, ink } = style.pigments;
  return mix(mix(warm, gold, 0.4), ink, 0.2);
}

function veilSigns(scene: SceneContext, { medium, extent, trend, rime }: Veil): Signs {
  if (extent !== 'everywhere') return [];
  if (medium === 'dust') return [grainsSign(sandColor(scene))];
  if (medium === 'mist') return [barsSign(scene, 2)];
  if (medium !== 'fog') return [];
  return [barsSign(scene, 3, trend), arrowSign(scene, trend), rime && rimeSign(scene)];
}

function windSigns(scene: SceneContext, { figure, intensity, trend, distant }: Wind): Signs {
  const { ink } = scene.style.pigments;
  const sand = sandColor(scene);
  const heavy = intensity === 'heavy';
  const flakes = (): Sign => marksSign(scene, ['snow'], heavy ? 3 : 1);
  switch (figure) {
    case 'raised-sand':
      return [windSign(sand, 1), grainsSign(sand)];
    case 'sandstorm':
      if (distant) return [];
      return [
        windSign(sand, heavy ? 3 : 2),
        grainsSign(sand),
        heavy && grainsSign(sand),
        arrowSign(scene, trend),
      ];
    case 'squall':
      return [windSign(ink, 3)];
    case 'drifting-snow':
      return [overDrift(scene, windSign(ink, 1)), flakes()];
    case 'blowing-snow':
      return [windSign(ink, heavy ? 3 : 2), flakes()];
    default:
      return [];
  }
}

function signsOf(scene: SceneContext): Signs {
  const { precipitation, aftermath, veil, wind } = scene.subject;
  if (precipitation) return precipitationSigns(scene, precipitation);
  if (aftermath) return aftermathSigns(scene, aftermath);
  if (veil) return veilSigns(scene, veil);
  return wind ? windSigns(scene, wind) : [];
}

/** A tablet about the origin, with hollowed corners. */
function tablet(halfWidth: number, halfHeight: number): string {
  const notch = 10;
  const [across, down] = [(halfWidth - notch) * 2, (halfHeight - notch) * 2];
  const top = `M${notch - halfWidth} ${-halfHeight}h${across}q0 10 10 10v${down}`;
  return `${top}q-10 0-10 10h${-across}q0-10-10-10v${-down}q10 0 10-10z`;
}

/** The chart's key: what the engraving is too fine to let one count. Other weather has none. */
export function cartouche(scene: SceneContext): string {
  const signs = signsOf(scene).filter((sign) => typeof sign === 'object');
  if (!signs.length) return '';
  const { paper, ink, warm } = scene.style.pigments;
  const width = signs.reduce((sum, sign) => sum + sign.width + GAP, -GAP);
  const half = Math.round(width / 2 + PADDING);
  let left = -width / 2;
  const figures = signs.map((sign) => {
    const middle = left + sign.width / 2;
    left += sign.width + GAP;
    return place(middle, 0, 1, sign.figure);
  });
  const outline = tablet(half, HALF_HEIGHT);
  return cornerLayer(
    place(
      -MARGIN - half * SCALE,
      HEIGHT - MARGIN - HALF_HEIGHT * SCALE,
      SCALE,
      path(outline, stroke(paper, 8)),
      path(outline, fillAndStroke(paper, ink, 3)),
      path(tablet(half - 5, HALF_HEIGHT - 5), stroke(warm, 1.2)),
      figures,
    ),
  );
}
