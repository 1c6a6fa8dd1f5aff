/** The colours of the air, for each family of weather by day and by night. */
import { mix } from '../../../kit/color.ts';
import type { Subject } from '../../../theme.ts';
import { isLiquid } from '../shapes/marks.ts';

type Grade = readonly [top: string, middle: string, horizon: string];

interface Family {
  day: Grade;
  night: Grade;
  /** The day is dark enough for white type. */
  dusky?: boolean;
}

const FAMILIES = {
  fair: { day: ['#359af7', '#86cdfc', '#fff4d8'], night: ['#060d30', '#1a2a6e', '#7a5ea8'] },
  grey: { day: ['#7d97bd', '#a9bcd6', '#f3eee4'], night: ['#11172b', '#27324f', '#5d6488'] },
  drizzle: { day: ['#6b9fb6', '#93b9c6', '#e8f0e2'], night: ['#0b1c2a', '#1e3b4f', '#4a7482'] },
  snow: { day: ['#7598de', '#94afe6', '#fbe9ee'], night: ['#10153c', '#2b3673', '#6f68ab'] },
  mist: { day: ['#68ade8', '#b9d9ee', '#f8f3e8'], night: ['#0b1638', '#293d69', '#5c709a'] },
  fog: { day: ['#8ba1b8', '#b1c0ce', '#e9edef'], night: ['#1a2233', '#364257', '#626f85'] },
  haze: { day: ['#82b2d8', '#ecd2ac', '#ffdf9e'], night: ['#15173c', '#45385f', '#92655f'] },
  smoke: { day: ['#998f9b', '#c9a696', '#f7b383'], night: ['#18131e', '#3d2b33', '#94503a'] },
  dust: { day: ['#b5a283', '#dbbd8a', '#f7e2ae'], night: ['#1c1924', '#463b38', '#836a48'] },
  sand: { day: ['#6fa9d2', '#e9c58c', '#fbd795'], night: ['#14152f', '#48353c', '#96623d'] },
  rain: {
    day: ['#24446e', '#446b96', '#c3dde2'],
    night: ['#08132b', '#173159', '#3f6a96'],
    dusky: true,
  },
  shower: {
    day: ['#124b9e', '#306cb8', '#ffe3b8'],
    night: ['#080f36', '#1b2f6c', '#5568b0'],
    dusky: true,
  },
  sleet: {
    day: ['#394676', '#5a6699', '#e6dfec'],
    night: ['#14152f', '#2e3159', '#656494'],
    dusky: true,
  },
  ice: {
    day: ['#0d455f', '#257086', '#c8f5f2'],
    night: ['#041824', '#0d3a4e', '#2a7d8c'],
    dusky: true,
  },
  storm: {
    day: ['#262352', '#5a4f8c', '#ffc198'],
    night: ['#0c0a20', '#2a2052', '#77488a'],
    dusky: true,
  },
  sandstorm: {
    day: ['#562c1e', '#96552a', '#f5b562'],
    night: ['#1c0f0e', '#48281b', '#8f5528'],
    dusky: true,
  },
} satisfies Record<string, Family>;

export interface Sky {
  top: string;
  middle: string;
  horizon: string;
  /** Bright enough for dark type. */
  pale: boolean;
  /** How heavy the weather is, from 0 to 1. It darkens cloud and land. */
  gloom: number;
}

const GLOOM = { light: 0.15, moderate: 0.45, heavy: 0.8 };
const DEEP = '#0a1024';

function fallingFamily({ precipitation, aftermath }: Subject): Family | undefined {
  if (!precipitation) return undefined;
  const { forms, freezing, rhythm } = precipitation;
  if (aftermath?.thunder) return FAMILIES.sleet;
  if (freezing) return FAMILIES.ice;
  if (rhythm === 'showers') return FAMILIES.shower;
  if (forms.every(isLiquid)) return forms.includes('rain') ? FAMILIES.rain : FAMILIES.drizzle;
  return forms.includes('rain') || forms.includes('ice-pellets') ? FAMILIES.sleet : FAMILIES.snow;
}

function windyFamily({ wind, cover }: Subject): Family | undefined {
  switch (wind?.figure) {
    case 'sandstorm':
      return cover === 'overcast' ? FAMILIES.sandstorm : FAMILIES.sand;
    case 'raised-sand':
    case 'whirl':
      return FAMILIES.sand;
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
  if (veil.extent !== 'everywhere') return FAMILIES.fair;
  return veil.skyHidden ? FAMILIES.fog : FAMILIES.mist;
}

function familyOf(subject: Subject): Family {
  const thundery = subject.lightning && subject.lightning !== 'distant';
  return (
    windyFamily(subject) ??
    (thundery ? FAMILIES.storm : undefined) ??
    fallingFamily(subject) ??
    veiledFamily(subject) ??
    (subject.cover === 'overcast' ? FAMILIES.grey : FAMILIES.fair)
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
  const pale = !subject.night && !family.dusky;
  const gloom = gloomOf(subject);
  // A pale sky must stay light enough for its type, so it greys where a dark one deepens.
  const dimmed = (color: string): string =>
    pale ? mix(color, '#8491a8', gloom * 0.6) : mix(color, DEEP, gloom * 0.3);
  return { top: dimmed(top), middle: dimmed(middle), horizon: dimmed(horizon), pale, gloom };
}
