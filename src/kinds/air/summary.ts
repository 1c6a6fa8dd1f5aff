import { known } from '../../core/numbers.ts';
import type { Heading } from '../../graphics/content.ts';
import { capitalize } from '../../languages/capitalize.ts';
import type { Locale } from '../../languages/locale.ts';
import { sayFrom, sayPeriod } from '../../languages/periods.ts';
import type { PollutantName } from './dataset.ts';
import { type Air, presentIndex, worstPollutant } from './model.ts';
import { inTheAir, isHigh, type Pollen, pollenLevelOf, pollenScaleOf } from './pollen.ts';
import { type Band, bandOf, levelOf } from './scales.ts';

const FORMULAS = {
  pm2_5: 'PM2.5',
  pm10: 'PM10',
  nitrogen_dioxide: 'NO2',
  sulphur_dioxide: 'SO2',
  carbon_monoxide: 'CO',
};

export function namePollutant(name: PollutantName, locale: Locale): string {
  return name === 'ozone' ? locale.say('air.ozone') : FORMULAS[name];
}

/** Bands are written as within a sentence, so one that stands alone needs this. */
export function nameBand({ name }: Band, locale: Locale): string {
  return capitalize(locale.say(`air.${name}`), locale.lang);
}

/** For a place beside the other bands, where the longest name would not fit. */
export function nameBandBriefly(band: Band, locale: Locale): string {
  const isLong = band.name === 'unhealthy_for_sensitive_groups';
  return isLong ? locale.say('air.sensitiveBriefly') : nameBand(band, locale);
}

export function sayPollenLevel(pollen: Pollen, locale: Locale): string {
  return locale.say(`pollen.${pollenLevelOf(pollen)}`);
}

export function sayPollen(pollen: Pollen, locale: Locale): string {
  const plant = locale.say(`pollen.${pollen.plant}`);
  return locale.say('pollen.ofPlant', { plant, level: sayPollenLevel(pollen, locale) });
}

function sayPresent({ name }: Band, locale: Locale): string {
  if (name === 'unhealthy_for_sensitive_groups') return locale.say('air.presentSensitive');
  return capitalize(locale.say('air.present', { band: locale.say(`air.${name}`) }), locale.lang);
}

/** The band of the first hour that `holds`, and until when that lasts, if the data shows its end. */
function sayChange(
  { scale, hours, timeZone }: Air,
  holds: (level: number) => boolean,
  locale: Locale,
): { band: string; period: string } | undefined {
  const isHeld = (index: number | null): boolean => index !== null && holds(levelOf(scale, index));
  const first = hours.find(({ index }) => isHeld(index));
  if (typeof first?.index !== 'number') return undefined;
  const next = hours.find(({ time, index }) => time > first.time && !isHeld(index));
  const view = { timeZone, reference: hours[0]?.time ?? first.time, isNow: true };
  const period =
    typeof next?.index === 'number'
      ? sayPeriod({ start: first.time, end: next.time }, view, locale)
      : sayFrom(first.time, view, locale);
  return { band: locale.say(`air.${bandOf(scale, first.index).name}`), period };
}

/** The present band, then the most pressing of: worse air, much pollen, better air, no change. */
export function summarize(air: Air, locale: Locale): string {
  const { scale, hours } = air;
  if (hours.length === 0) return locale.say('air.notCovered');
  const index = presentIndex(air);
  const levels = known(hours.map((hour) => hour.index)).map((one) => levelOf(scale, one));
  const now = index === null ? -1 : levelOf(scale, index);
  const present =
    index === null ? locale.say('air.unknown') : sayPresent(bandOf(scale, index), locale);

  const worst = Math.max(...levels);
  const worse = sayChange(air, (level) => level > now && level === worst, locale);
  if (worse) return locale.say('air.change', { present, ...worse });
  const pollen = inTheAir(air.pollen).find(isHigh);
  if (pollen)
    return locale.say('air.withPollen', { present, level: sayPollenLevel(pollen, locale) });
  const better = sayChange(air, (level) => level < now, locale);
  if (better) return locale.say('air.change', { present, ...better });
  if (levels.length < hours.length) return present;
  const period = locale.say('meteogram.nextHours', { hours: hours.length });
  return locale.say('air.steady', { present, period });
}

export function sayWorstPollutant(air: Air, locale: Locale): string {
  const worst = worstPollutant(air);
  return worst ? locale.say('air.worst', { pollutant: namePollutant(worst.name, locale) }) : '';
}

export function heading(air: Air, locale: Locale): Pick<Heading, 'detail'> {
  const pollen = inTheAir(air.pollen).find(isHigh);
  const parts = [sayWorstPollutant(air, locale), pollen && sayPollen(pollen, locale)];
  return { detail: parts.filter(Boolean).join(' · ') };
}

/** There is no common scale for pollen, so the one in use is named. */
export function remark({ pollen }: Air, locale: Locale): string {
  const scales = [...new Set(inTheAir(pollen).map(pollenScaleOf))];
  return scales.length > 0 ? locale.say('pollen.scale', { name: scales.join(', ') }) : '';
}
