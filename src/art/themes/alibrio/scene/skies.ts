/** The colours of the air, for each family of weather by day and by night. */
import { mix } from '../../../../core/color.ts';
import type { Subject } from '../../../theme.ts';
import { isLiquid, isStone } from '../shapes/marks.ts';

type Grade = readonly [top: string, middle: string, horizon: string];

interface Family {
  day: Grade;
  night: Grade;
  /** What heavy weather turns the day towards, if not to slate. */
  overcast?: string;
}

// prettier-ignore
const FAMILIES = {
  fair:      { day: ['#2f97fa', '#78c8ff', '#ffefcf'], night: ['#050b2e', '#16266e', '#6a56ad'] },
  rinsed:    { day: ['#22a4e0', '#5fc2e8', '#ffe8bd'], night: ['#04102c', '#0f3166', '#3f6aa6'] },
  brooding:  { day: ['#4f92ee', '#97b9f2', '#ffdcc2'], night: ['#0a0b30', '#222668', '#755398'] },
  shower:    { day: ['#3f92f5', '#6ab4f8', '#ecf9f2'], night: ['#070e3a', '#182d78', '#4560b8'] },
  grey:      { day: ['#7394c9', '#9db5d9', '#f7eee2'], night: ['#0f1630', '#243257', '#535f94'] },
  drizzle:   { day: ['#5ba2c0', '#86bccd', '#ecf3dc'], night: ['#071b2e', '#143c52', '#357080'] },
  mizzle:    { day: ['#5892d9', '#7ba6dc', '#d5e6f0'], night: ['#0d1838', '#25406e', '#4f6c9c'] },
  snow:      { day: ['#6c96ee', '#88a9f2', '#ffe6ec'], night: ['#0d1342', '#26337f', '#625eb3'] },
  rime:      { day: ['#4fa6d9', '#7fbcdd', '#d9eaf7'], night: ['#06172f', '#174062', '#3f7394'] },
  mist:      { day: ['#569fe8', '#8bbbe8', '#efe6e6'], night: ['#09153a', '#223a6e', '#4c639a'] },
  fog:       { day: ['#7595c0', '#8fa9cb', '#d5dde9'], night: ['#141e36', '#2c3c5c', '#566788'] },
  haze:      { day: ['#dba987', '#f2c896', '#ffe3a3'], night: ['#17143f', '#43335f', '#8a5a5f'] },
  smoke:     { day: ['#9a8aa3', '#c9a09c', '#ffb583'], night: ['#181220', '#3d2735', '#8f4836'] },
  dust:      { day: ['#bf9f76', '#dfba84', '#fae3ad'], night: ['#1c1826', '#44373a', '#7d6244'] },
  sand:      { day: ['#e09a5c', '#f2ba78', '#ffdf9e'], night: ['#17132f', '#472f40', '#8f5639'] },
  desert:    { day: ['#46a3e6', '#9fcfe8', '#ffd795'], night: ['#0a0f33', '#2b2a5c', '#8a5a56'] },
  rain:      { day: ['#7899bd', '#a2bbd0', '#e6f0ee'], night: ['#06122e', '#133064', '#35659e'] },
  downpour:  { day: ['#5b9fe8', '#93bfe8', '#f2f7ea'], night: ['#080c36', '#1c2870', '#5550b0'] },
  sleet:     { day: ['#8c89cf', '#9a95d9', '#f2e4ee'], night: ['#121236', '#2b2d66', '#5f5aa0'] },
  ice:       { day: ['#4aa0b2', '#74b8c2', '#dcf6f2'], night: ['#031826', '#093a54', '#1f7288'], overcast: '#4f93a8' },
  storm:     { day: ['#8788b4', '#a7a6c6', '#fff0c4'], night: ['#0c0926', '#2b1d60', '#74409a'], overcast: '#8282b0' },
  sandstorm: { day: ['#cc8d57', '#e6ab6c', '#ffdc96'], night: ['#200e12', '#52281c', '#944f22'], overcast: '#c28350' },
} satisfies Record<string, Family>;

export interface Sky {
  top: string;
  middle: string;
  horizon: string;
  /** The light behind the mountains. */
  glow: string;
  /** How heavy the weather is, from 0 to 1. It darkens cloud and land. */
  gloom: number;
}

const GLOOM = { light: 0.15, moderate: 0.45, heavy: 0.8 };
const SLATE = '#6a84b8';
const DEEP = '#0a1024';

function fallingFamily({ precipitation, aftermath }: Subject): Family | undefined {
  if (!precipitation) return undefined;
  const { forms, freezing, rhythm, intensity } = precipitation;
  if (aftermath?.thunder) return FAMILIES.sleet;
  if (freezing) return FAMILIES.ice;
  if (rhythm === 'showers') {
    // A few white stones would be lost on a pale sky.
    const deep = intensity === 'heavy' || forms.some(isStone);
    return deep ? FAMILIES.downpour : FAMILIES.shower;
  }
  if (forms.includes('drizzle')) return forms.includes('rain') ? FAMILIES.mizzle : FAMILIES.drizzle;
  if (forms.every(isLiquid)) return FAMILIES.rain;
  return forms.includes('rain') || forms.includes('ice-pellets') ? FAMILIES.sleet : FAMILIES.snow;
}

function windyFamily({ wind, cover }: Subject): Family | undefined {
  switch (wind?.figure) {
    case 'sandstorm':
      if (wind.distant) return FAMILIES.desert;
      return cover === 'overcast' ? FAMILIES.sandstorm : FAMILIES.sand;
    case 'raised-sand':
    case 'whirl':
      return FAMILIES.desert;
    case 'squall':
      return FAMILIES.rain;
    case 'funnel':
      return FAMILIES.storm;
    case 'drifting-snow':
    case 'blowing-snow':
      return FAMILIES.snow;
    default:
      return undefined;
  }
}

function veiledFamily({ veil }: Subject): Family | undefined {
  if (!veil) return undefined;
  if (veil.medium !== 'fog') return FAMILIES[veil.medium];
  if (veil.rime) return FAMILIES.rime;
  return veil.skyHidden ? FAMILIES.fog : FAMILIES.mist;
}

function dryFamily({ cover, aftermath, sighting, lightning }: Subject): Family {
  if (aftermath) return FAMILIES.rinsed;
  if (sighting ?? lightning) return FAMILIES.brooding;
  return cover === 'overcast' ? FAMILIES.grey : FAMILIES.fair;
}

function familyOf(subject: Subject): Family {
  const thundery = subject.lightning && subject.lightning !== 'distant';
  return (
    windyFamily(subject) ??
    (thundery ? FAMILIES.storm : undefined) ??
    fallingFamily(subject) ??
    veiledFamily(subject) ??
    dryFamily(subject)
  );
}

function gloomOf({ precipitation, wind, lightning, cover }: Subject): number {
  if (cover === 'clear' || cover === 'few') return 0;
  if (lightning === 'severe') return 1;
  if (lightning === 'overhead') return GLOOM.heavy;
  const intensity = precipitation?.intensity ?? wind?.intensity;
  return intensity ? GLOOM[intensity] : 0;
}

export function skyOf(subject: Subject): Sky {
  const family = familyOf(subject);
  const [top, middle, horizon] = subject.night ? family.night : family.day;
  const overcast = family.overcast ?? mix(top, SLATE, 0.6);
  const gloom = gloomOf(subject);
  // The day must stay light enough for dark type, so it greys where the night deepens.
  const dim = (color: string, byDay = 0.7): string =>
    subject.night ? mix(color, DEEP, gloom * 0.25) : mix(color, overcast, gloom * byDay);
  const glow = dim(subject.night ? mix(horizon, family.day[2], 0.22) : horizon, 0.45);
  return { top: dim(top), middle: dim(middle), horizon: dim(horizon, 0.4), glow, gloom };
}
