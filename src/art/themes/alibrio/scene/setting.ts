/** What the parts of a scene agree on: the light, the air, the wind and the state of the ground. */
import type { Form } from '../../../../conditions/traits.ts';
import { mix } from '../../../../core/color.ts';
import type { Subject } from '../../../theme.ts';
import { WHITE } from '../paint.ts';
import { isLiquid } from '../shapes/marks.ts';
import { skyOf } from './skies.ts';
import type { Sky } from './skies.ts';

export type Ground = 'grass' | 'snow' | 'frost' | 'glaze' | 'sand';

export interface Setting extends Subject {
  sky: Sky;
  ground: Ground;
  /** What has fallen, now or in the past hour. */
  fallen: readonly Form[];
  /** How far the trees lean, in degrees. */
  lean: number;
  /** The colour of fog, dust or plain distance. */
  air: string;
  /** A colour in this light, seen from `distance`: 0 is the foreground and 1 the horizon. */
  lit(color: string, distance?: number): string;
}

const LEAN = { light: 6, moderate: 10, heavy: 16 };
const SNOWS: readonly Form[] = ['snow', 'snow-grains', 'diamond-dust', 'star-crystals'];

function groundOf(
  { precipitation, aftermath, veil, wind }: Subject,
  fallen: readonly Form[],
): Ground {
  if (precipitation?.freezing || aftermath?.freezing) return 'glaze';
  if (veil?.rime) return 'frost';
  if (wind?.figure === 'drifting-snow' || wind?.figure === 'blowing-snow') return 'snow';
  if (wind?.figure === 'sandstorm' || wind?.figure === 'raised-sand') return 'sand';
  if (wind?.figure === 'whirl' || veil?.medium === 'dust') return 'sand';
  return fallen.some((form) => SNOWS.includes(form)) && !fallen.some(isLiquid) ? 'snow' : 'grass';
}

function leanOf({ wind, lightning, precipitation }: Subject): number {
  if (wind && !wind.distant) return LEAN[wind.intensity];
  if (lightning === 'severe') return LEAN.moderate;
  return lightning === 'overhead' || precipitation?.intensity === 'heavy' ? 4 : 0;
}

/** How much of the distance the air swallows, from 0 to 1. */
function murkOf({ veil, wind }: Subject, sky: Sky): number {
  if (veil?.extent === 'everywhere') {
    if (veil.medium !== 'fog') return 0.55;
    return { easing: 0.55, steady: 0.78, growing: 0.95 }[veil.trend ?? 'steady'];
  }
  if (wind?.figure === 'sandstorm' && !wind.distant) {
    return { easing: 0.35, steady: 0.6, growing: 0.85 }[wind.trend ?? 'steady'];
  }
  return sky.gloom * 0.25;
}

function brightness(color: string): number {
  const channel = (start: number): number => parseInt(color.slice(start, start + 2), 16) / 255;
  return 0.3 * channel(1) + 0.55 * channel(3) + 0.15 * channel(5);
}

/** Away from the sun, things lose their own colours and take on the sky's, each by its brightness. */
function grading({ night, cover }: Subject, sky: Sky): (color: string) => string {
  const shadow = mix(sky.top, '#020618', night ? 0.5 : 0.75);
  const daylight = mix(WHITE, sky.horizon, 0.3);
  const highlight = night ? mix('#93a8f7', sky.horizon, 0.4) : daylight;
  const byDay = (cover === 'overcast' ? 0.25 : 0) + sky.gloom * 0.2;
  return (color) => {
    const graded = mix(shadow, highlight, brightness(color) ** (night ? 2.2 : 1.8));
    return mix(color, graded, night ? 0.86 : byDay);
  };
}

export function settingOf(subject: Subject): Setting {
  const sky = skyOf(subject);
  const fallen = subject.precipitation?.forms ?? subject.aftermath?.forms ?? [];
  const murk = murkOf(subject, sky);
  const air = mix(sky.middle, sky.horizon, 0.25 + murk * (subject.night ? 0.3 : 0.65));
  const grade = grading(subject, sky);
  return {
    ...subject,
    sky,
    fallen,
    air,
    ground: groundOf(subject, fallen),
    lean: leanOf(subject),
    lit(color, distance = 0) {
      const swallowed = distance * 0.45 + murk * (murk * 0.15 + distance * 0.72);
      return mix(grade(color), air, Math.min(swallowed, 0.94));
    },
  };
}

export function isIcy(ground: Ground): boolean {
  return ground === 'glaze' || ground === 'frost';
}

/** Snow and ice gleam in any light. */
export function snowIn(setting: Setting): string {
  return mix(setting.lit(WHITE), '#f2f6ff', 0.45);
}

export function iceIn(setting: Setting): string {
  return mix(setting.lit(WHITE), '#cffaff', 0.7);
}
