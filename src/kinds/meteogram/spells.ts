// A spell is a run of wet hours. The summary names one, and the drawing labels each with its total.
import { traitsOf } from '../../conditions/codes.ts';
import { known, maxBy, sum } from '../../core/numbers.ts';
import { DAY_MS, HOUR_MS, type Period } from '../../core/time.ts';
import { endOf, periodOf, type Step } from './model.ts';

/** In mm an hour. Snow is measured as water, so less of it is heavy. */
const RATES = { wet: 0.05, light: 1, heavyRain: 7.6, heavySnow: 2.5 };
const LONGEST_PAUSE_MS = HOUR_MS;
/** The headline passes over a spell that brings less than this share of a wetter one in the same day. */
const NOTABLE_SHARE = 0.2;
/** Without a code, what falls below this temperature in °C is not called rain. */
const SURELY_RAIN_FROM = 2;

export type SpellWeather =
  | 'thunder'
  | 'freezingRain'
  | 'hail'
  | 'sleet'
  | 'heavySnow'
  | 'snow'
  | 'heavyRain'
  | 'showers'
  | 'rain'
  | 'lightRain'
  | 'drizzle'
  | 'precipitation';

/** A hazard names its spell, however short it is. */
const HAZARDS: readonly SpellWeather[] = ['freezingRain', 'thunder', 'hail'];

export interface Spell extends Period {
  steps: readonly Step[];
  /** In mm. */
  total: number;
}

/** In mm an hour. */
export function rateOf({ precipitation, hours }: Step): number {
  return (precipitation ?? 0) / hours;
}

/** `undefined` where the data does not say. An amount outranks a code. */
export function isWet(step: Step): boolean | undefined {
  if (step.precipitation !== null) return rateOf(step) >= RATES.wet;
  return step.code === null ? undefined : traitsOf(step.code).precipitation !== undefined;
}

export function findSpells(steps: readonly Step[]): Spell[] {
  const runs: Step[][] = [];
  for (const step of steps.filter(isWet)) {
    const previous = runs.at(-1)?.at(-1);
    if (previous && step.time - endOf(previous) <= LONGEST_PAUSE_MS) runs.at(-1)?.push(step);
    else runs.push([step]);
  }
  return runs.map((run) => {
    const total = sum(known(run.map(({ precipitation }) => precipitation)));
    return { ...periodOf(run), steps: run, total };
  });
}

function formOf({ code, temperature }: Step): SpellWeather {
  const { precipitation, lightning } =
    code === null ? { precipitation: undefined, lightning: undefined } : traitsOf(code);
  if (lightning && lightning !== 'distant') return 'thunder';
  if (!precipitation)
    return (temperature ?? -Infinity) >= SURELY_RAIN_FROM ? 'rain' : 'precipitation';

  const { forms, freezing, rhythm } = precipitation;
  if (freezing) return 'freezingRain';
  if (forms.includes('hail')) return 'hail';
  const isLiquid = forms.includes('rain') || forms.includes('drizzle');
  if (!isLiquid) return forms.includes('ice-pellets') ? 'sleet' : 'snow';
  if (forms.includes('snow')) return 'sleet';
  if (rhythm === 'showers') return 'showers';
  return forms.includes('rain') ? 'rain' : 'drizzle';
}

/** What falls in a spell: its hazard, or else the form that brings the most, by its strength. */
export function weatherOf({ steps }: Pick<Spell, 'steps'>): SpellWeather {
  const amounts = new Map<SpellWeather, number>();
  for (const step of steps) {
    const form = formOf(step);
    amounts.set(form, (amounts.get(form) ?? 0) + (step.precipitation ?? 1));
  }
  const hazard = HAZARDS.find((form) => amounts.has(form));
  if (hazard) return hazard;
  if (amounts.size > 1) amounts.delete('precipitation');

  const form = maxBy([...amounts], ([, amount]) => amount)?.[0] ?? 'precipitation';
  const peak = Math.max(...steps.map(rateOf));
  if (form === 'snow' && peak >= RATES.heavySnow) return 'heavySnow';
  if ((form === 'rain' || form === 'showers') && peak >= RATES.heavyRain) return 'heavyRain';
  return form === 'rain' && peak > 0 && peak < RATES.light ? 'lightRain' : form;
}

/** The next spell, unless it is a trifle beside one that follows within a day. */
export function headlineSpell(spells: readonly Spell[]): Spell | undefined {
  const [first] = spells;
  if (!first) return undefined;
  const near = spells.filter(({ start }) => start < first.start + DAY_MS);
  const wettest = Math.max(...near.map(({ total }) => total));
  return near.find(
    (spell) => spell.total >= wettest * NOTABLE_SHARE || HAZARDS.includes(weatherOf(spell)),
  );
}
