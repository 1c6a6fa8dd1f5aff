/** What the parts of a scene agree on: the light, the air, the wind and the state of the ground. */
import type { Form } from '../../../../conditions/traits.ts';
import { mix } from '../../../kit/color.ts';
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
const MOONLIGHT = '#101a4a';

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
  return sky.gloom * 0.4;
}

export function settingOf(subject: Subject): Setting {
  const sky = skyOf(subject);
  const fallen = subject.precipitation?.forms ?? subject.aftermath?.forms ?? [];
  const ground = groundOf(subject, fallen);
  const murk = murkOf(subject, sky);
  const air = mix(sky.middle, sky.horizon, sky.pale ? 0.3 + murk * 0.6 : 0.25 + murk * 0.3);

  const shade = subject.night ? mix(MOONLIGHT, sky.top, 0.5) : mix(sky.top, MOONLIGHT, 0.4);
  const sunless = subject.cover === 'overcast' || !sky.pale;
  const dayShade = sunless ? (sky.pale ? 0.1 : 0.24) + sky.gloom * 0.2 : 0;
  const nightShade = ground === 'snow' || ground === 'frost' ? 0.52 : 0.68;
  const darkness = subject.night ? nightShade : dayShade;

  return {
    ...subject,
    sky,
    ground,
    fallen,
    air,
    lean: leanOf(subject),
    lit(color, distance = 0) {
      const swallowed = distance * 0.5 + murk * (0.15 + distance * 0.5);
      return mix(mix(color, shade, darkness), air, Math.min(swallowed, 0.94));
    },
  };
}

/** The colour of lying snow. */
export function snowIn(setting: Setting): string {
  return mix(setting.lit(WHITE), '#eaf1ff', 0.4);
}
