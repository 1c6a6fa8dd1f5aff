import type { Aftermath, Form, Precipitation, Sighting } from '../../../conditions/traits.ts';
import { d, group, join, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { isLiquid, MARK_COUNT, STRENGTH } from '../atmosphere.ts';
import { placement } from '../layers.ts';
import { inTurn } from '../marks.ts';
import { animate } from '../motions.ts';
import { pointsOf } from '../paths.ts';
import {
  at,
  bolt,
  cloud,
  cord,
  glaze,
  type IconContext,
  markAt,
  rule,
  solid,
  sunOrMoon,
  waterOf,
} from './parts.ts';

/** Where two, three or five marks stand: on their own, and either side of a bolt. */
const PLACES: Record<number, readonly Point[]> = {
  2: pointsOf('22,46 42,48'),
  3: pointsOf('14,45 32,49 50,45'),
  5: pointsOf('9,43 20.5,54 32,43 43.5,54 55,43'),
};
const PLACES_BY_BOLT: Record<number, readonly Point[]> = {
  3: pointsOf('9,45 44,54 55,43'),
  5: pointsOf('7,41 13,54 31,54 57,41 50,54'),
};

const DRIFT = 'M0 60q7-11 18-7 9-5 18 0 12-3 18 7z';
/** What lies on the ground after anything but snow. */
const GROUNDS: Partial<Record<Form, string>> = {
  drizzle: 'M2 57a9 3 0 1 0 0-.1zM32 57a9 3 0 1 0 0-.1z',
  rain: 'M1 56a26 5 0 1 0 0-.1z',
  hail: times(5, (index) => `M${1 + index * 11} 57a4 4 0 1 0 0-.1z`).join(''),
};

function marks(icon: IconContext, { forms, intensity }: Precipitation): string {
  const count = MARK_COUNT[intensity];
  const positions = (icon.subject.lightning ? PLACES_BY_BOLT : PLACES)[count] ?? [];
  const scale = count > 3 ? 0.3 : icon.subject.lightning ? 0.34 : 0.42;
  const figures = inTurn(forms, count).map((form, index) => {
    const [x, y] = positions[index] ?? [0, 0];
    return markAt(icon, form, [x, y], scale);
  });
  return animate('icon-bob', figures);
}

export function bolts(icon: IconContext): string {
  const severe = icon.subject.lightning === 'severe';
  const figures = severe
    ? [bolt(icon, [22, 25], 0.9), bolt(icon, [41, 25], 0.9)]
    : [bolt(icon, [29, 27], 1.15)];
  return animate('flash', figures);
}

function source(icon: IconContext, { rhythm, intensity, forms }: Precipitation): string {
  const { cover, lightning, aftermath } = icon.subject;
  const pallor = forms.filter((form) => form === 'drizzle').length / forms.length;
  const darkness = lightning
    ? 0.4 + STRENGTH[intensity] * 0.6
    : STRENGTH[intensity] * (1 - pallor * 0.3) - 0.2;
  if (cover === 'clear') return sunOrMoon(icon, [32, 19], 0.58);
  if (cover === 'few')
    return sunOrMoon(icon, [24, 19], 0.58) + cloud(icon, 'heap', [44, 32], 0.55, 0);
  if (rhythm === 'showers')
    return sunOrMoon(icon, [17, 16], 0.5) + cloud(icon, 'heap', [37, 34], 0.85, darkness);
  if (rhythm === 'intermittent') {
    const curtain = rule(icon, 'M5 34h9m7 0h7m8 0h7m7 0h9', 2, waterOf(icon));
    return join(
      cloud(icon, 'bank', [17, 22], 0.5, darkness),
      cloud(icon, 'bank', [45, 28], 0.58, darkness),
      curtain,
    );
  }
  if (aftermath) {
    return join(
      cloud(icon, 'bank', [25, 34], 0.74, darkness),
      bolt(icon, [53, 13], 0.68),
      cloud(icon, 'heap', [50, 15], 0.42, 1),
    );
  }
  return cloud(icon, lightning ? 'heap' : 'bank', [32, 33], lightning ? 0.95 : 1, darkness);
}

export function falling(icon: IconContext, precipitation: Precipitation): string {
  const sky = source(icon, precipitation);
  return join(
    precipitation.freezing ? at([3, -2], 0.9, sky, glaze(icon, 8, 56, 30, 8)) : sky,
    marks(icon, precipitation),
    icon.subject.lightning && bolts(icon),
  );
}

/** Rain seen from afar, over a horizon that it reaches or fails to. */
export function sighted(icon: IconContext, sighting: Sighting): string {
  const horizon = rule(icon, icon.style.level(4, 60, 58));
  const shafts = (left: number, count: number, top: number, shape: string): string =>
    rule(
      icon,
      times(count, (index) => `M${left + index * 6} ${top}${shape}`),
      2.2,
      waterOf(icon),
    );
  const figures = {
    aloft: () => shafts(22, 6, 35, 'q0 7-6 10') + cloud(icon, 'heap', [37, 33], 0.82, 0.3),
    far: () => shafts(37, 3, 44, 'l2 12') + cloud(icon, 'heap', [43, 43], 0.55, 0.6),
    near: () => shafts(24, 5, 35, 'l4 21') + cloud(icon, 'heap', [37, 33], 0.82, 0.6),
  };
  return join(sunOrMoon(icon, [17, 16], 0.5), figures[sighting](), horizon);
}

/** What the past hour left on the ground. */
function groundState(icon: IconContext, { forms, freezing, fog, thunder }: Aftermath): string {
  const { pigments, style } = icon;
  if (fog)
    return cord(
      icon,
      [style.level(36, 58, 40), style.level(22, 54, 48), style.level(8, 44, 57)],
      pigments.paper,
    );
  if (thunder) return bolt(icon, [44, 30], 0.8) + rule(icon, style.level(6, 58, 58));
  const marks = inTurn(forms, 2).map((form, index) =>
    markAt(icon, form, [38 + index * 15, 41], 0.33),
  );
  if (freezing) return join(glaze(icon, 6, 58, 52, 7), marks);
  const width = 54 / forms.length;
  const ground = forms.map((form, index) => {
    const figure = solid(
      icon,
      GROUNDS[form] ?? DRIFT,
      isLiquid(form) ? pigments.tint : pigments.paper,
    );
    return group({ transform: placement(5 + index * (width + 1), 0, width / 54, 1) }, figure);
  });
  return join(ground, marks);
}

/** The sun back again, the cloud going off, and what it left. */
export function passed(icon: IconContext, aftermath: Aftermath): string {
  const { pigments, subject } = icon;
  const heaped = aftermath.showers || aftermath.thunder;
  const bow = aftermath.showers && !subject.night && aftermath.forms.every(isLiquid);
  const pale = aftermath.forms.includes('drizzle');
  const leaving = heaped
    ? cloud(icon, 'heap', [43, 31], 0.68, 0.8)
    : cloud(icon, 'bank', [46, 31], 0.54, pale ? 0 : 0.35);
  // A rainbow says that the sun is back, so the sun is left out.
  const arcs = [pigments.warm, pigments.gold, waterOf(icon)].map((color, index) => {
    const radius = 35 - index * 4.6;
    return cord(
      icon,
      d`M${41 - radius} 46a${radius} ${radius} 0 0 1 ${radius} ${-radius}`,
      color,
      3.4,
    );
  });
  return join(bow ? arcs : sunOrMoon(icon, [20, 20], 0.61), leaving, groundState(icon, aftermath));
}
