import { known, minBy, sum } from '../../core/numbers.ts';
import { dayNumber, MINUTE_MS, wallTime } from '../../core/time.ts';
import type { Heading } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import { sayFrom } from '../../languages/periods.ts';
import { isWet, weatherOf } from '../meteogram/spells.ts';
import { STRONG_WIND } from '../meteogram/summary.ts';
import { lengthOf } from './measure.ts';
import type { Conditions, Journey } from './model.ts';
import { findWetRuns, findWindRuns, toStep, totalOf, type WindSide } from './runs.ts';

/** The summary names the first of these that blows over its share of the way. */
const NOTABLE_WINDS: readonly [side: WindSide, share: number][] = [
  ['head', 0.2],
  ['tail', 0.4],
  ['cross', 0.4],
  ['calm', 0.6],
];
/** The time at which rain is met is no more exact than this. */
const ONSET_STEP_MS = 5 * MINUTE_MS;
/** In km. A shorter route's distances get a decimal. */
const SHORT_ROUTE = 30;

export function decimalsOfDistance({ stops }: Journey): number {
  return lengthOf(stops) < SHORT_ROUTE ? 1 : 0;
}

function everywhere({ stops, stretches }: Journey): Conditions[] {
  return [...stops, ...stretches];
}

/** The first stretch or stop that is wet. */
function findOnset({ stops, stretches }: Journey): { time: number; stop: number } | undefined {
  const onsets = [
    ...findWetRuns(stretches).flatMap(({ stretches: [first] }) =>
      first ? { time: first.start, stop: first.stop } : [],
    ),
    ...stops.flatMap((visit, stop) => (isWet(toStep(visit)) ? { time: visit.time, stop } : [])),
  ];
  return minBy(onsets, ({ time }) => time);
}

function sayPrecipitation(model: Journey, locale: Locale): string {
  const steps = everywhere(model).map(toStep);
  const onset = findOnset(model);
  const stop = onset && model.stops[onset.stop];
  if (!onset || !stop) {
    if (steps.every((step) => isWet(step) === false)) return locale.say('route.dry');
    const isDryAtFirst = model.outside === 'beyond' && steps[0] && isWet(steps[0]) === false;
    return isDryAtFirst ? locale.say('route.dryAtFirst') : '';
  }

  const weather = locale.say(`precipitation.${weatherOf({ steps: steps.filter(isWet) })}`);
  if (steps.every(isWet)) return locale.say('route.wetThroughout', { weather });
  if (onset.time === model.stops[0]?.time) return locale.say('route.wetAtStart', { weather });
  const view = { timeZone: stop.timeZone, reference: model.now, isNow: true };
  const period = sayFrom(Math.floor(onset.time / ONSET_STEP_MS) * ONSET_STEP_MS, view, locale);
  if (!stop.name) return locale.say('meteogram.spell', { weather, period });
  return locale.say('route.wetNear', { weather, period, place: stop.name });
}

function sayWind({ stops, stretches }: Journey, locale: Locale): string {
  const runs = findWindRuns(stretches);
  for (const [side, share] of NOTABLE_WINDS) {
    const own = runs.filter(({ sort }) => sort === side);
    if (sum(own.map(({ fromKm, toKm }) => toKm - fromKm)) < lengthOf(stops) * share) continue;
    const speed = locale.measure('wind', Math.max(...own.map((run) => run.speed)));
    return locale.say('route.windUpTo', { side, speed });
  }
  return '';
}

function sayRange(model: Journey, locale: Locale): string {
  const temperatures = known(model.stops.map(({ temperature }) => temperature));
  if (temperatures.length === 0) return '';
  const low = locale.degrees(Math.min(...temperatures));
  const high = locale.degrees(Math.max(...temperatures));
  return low === high
    ? locale.say('meteogram.steady', { temperature: high })
    : locale.say('meteogram.range', { low, high });
}

export function summarize(model: Journey, locale: Locale): string {
  const { outside } = model;
  const weather = sayPrecipitation(model, locale) || sayRange(model, locale);
  if (!weather) return locale.say(outside ? `route.${outside}` : 'meteogram.noReadings');
  if (outside === 'beyond') return locale.say('route.endsBeyond', { weather });
  const wind = sayWind(model, locale);
  return wind ? locale.say('route.withWind', { weather, wind }) : weather;
}

/** The title may be cut short in a small frame, so the small print says it too. */
export function remark({ outside }: Journey, locale: Locale): string {
  return outside === 'beyond' ? locale.say('route.beyond') : '';
}

export function heading(model: Journey, locale: Locale): Pick<Heading, 'detail'> {
  const { stops, stretches, now } = model;
  const [start, finish] = [stops[0], stops.at(-1)];
  if (!start || !finish) return {};
  const { time, timeZone } = start;
  const gust = Math.max(0, ...known(everywhere(model).map(({ windGusts }) => windGusts)));
  const total = totalOf(stretches);
  const parts = [
    start.name && finish.name && [...new Set([start.name, finish.name])].join(' – '),
    locale.measure('distance', lengthOf(stops), decimalsOfDistance(model)),
    dayNumber(time, timeZone) !== dayNumber(now, timeZone) &&
      locale.dayAndMonth(wallTime(time, timeZone).date),
    gust >= STRONG_WIND && locale.say('meteogram.gusts', { speed: locale.measure('wind', gust) }),
    total >= 1 && locale.say('meteogram.total', { amount: locale.measure('precipitation', total) }),
  ];
  return { detail: parts.filter(Boolean).join(' · ') };
}
