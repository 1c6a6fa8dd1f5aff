import { z } from 'zod';
import { toUnits } from '../../core/units.ts';
import type { Labels } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import { DASH } from '../../languages/numbers.ts';
import { cleanWeatherLabels, formatTemperatureLabel, joinPhrases } from '../fields/labels.ts';
import { labelFields, type WeatherLabels } from '../fields/labels.ts';
import { measured } from '../fields/types.ts';
import { defineKind, type Dependencies, type Loaded, type Spec } from '../kind.ts';
import { cleanMoment, loadLiveMoment, type Moment, momentData, momentDataOf } from '../moment.ts';
import { type MomentSpec, namedMoment, nameWeather, sceneFields } from '../moment.ts';

type CardSpec = Spec<MomentSpec & WeatherLabels>;

/** What a place's own weather adds to a card. */
interface Readings {
  temperature: number | null;
  high: number | null;
  low: number | null;
  wind: number | null;
}

interface Card extends Moment, WeatherLabels {
  city?: string;
  readings?: Readings;
}

/** Labels that were sent win over live ones. */
function cardOf(spec: CardSpec, moment: Moment, readings?: Readings): Card {
  const { city = spec.place?.name, temperature, description } = spec;
  return { ...moment, city, temperature, description, readings };
}

function load(spec: CardSpec, dependencies: Dependencies): Loaded<Card> | Promise<Loaded<Card>> {
  if (!spec.place) return { model: cardOf(spec, namedMoment(spec)) };
  return loadLiveMoment(spec, spec.place, dependencies, (moment, { current, days: [today] }) => {
    const { high = null, low = null } = today ?? {};
    return cardOf(spec, moment, {
      temperature: current.temperature,
      high,
      low,
      wind: current.wind,
    });
  });
}

function temperatureOf({ temperature, readings }: Card, locale: Locale): string {
  if (temperature !== undefined || !readings) return formatTemperatureLabel(temperature, locale);
  return readings.temperature === null ? DASH : locale.measure('temperature', readings.temperature);
}

function detailsOf({ readings }: Card, locale: Locale): string[] {
  if (!readings) return [];
  const { high, low, wind } = readings;
  return [`↑ ${locale.degrees(high)}`, `↓ ${locale.degrees(low)}`, locale.measure('wind', wind)];
}

function labelsOf(model: Card, locale: Locale): Labels {
  return {
    city: model.city ?? '',
    temperature: temperatureOf(model, locale),
    description: model.description ?? nameWeather(model, locale),
    details: detailsOf(model, locale),
  };
}

const data = momentData.extend({
  city: z.string().nullable(),
  temperature: measured.describe('`null` when it is missing, or was sent as text.'),
  high: measured.describe('Today’s, for a `place`.'),
  low: measured.describe('Today’s, for a `place`.'),
  wind: measured.describe('For a `place`.'),
});

function dataOf(model: Card, locale: Locale): z.output<typeof data> {
  const { city, temperature: label, readings } = model;
  const degrees = (celsius: number | null = null): number | null =>
    toUnits('temperature', celsius, locale.units, 1);
  return {
    ...momentDataOf(model, locale),
    city: city ?? null,
    temperature: typeof label === 'string' ? null : (label ?? degrees(readings?.temperature)),
    high: degrees(readings?.high),
    low: degrees(readings?.low),
    wind: toUnits('wind', readings?.wind ?? null, locale.units, 1),
  };
}

export const card = defineKind({
  name: 'card',
  description: 'The scene, with the place, the temperature and the weather’s name.',
  drawing: 'scene',
  fields: { ...sceneFields, ...labelFields },
  weatherFrom: ['code', 'condition', 'place'],
  clean: (body, context): MomentSpec & WeatherLabels => ({
    ...cleanMoment(body, context),
    ...cleanWeatherLabels(body, context),
  }),
  load,
  summarize(model, locale) {
    const { city = '', description = '' } = model;
    return joinPhrases([
      city,
      temperatureOf(model, locale),
      description || nameWeather(model, locale),
    ]);
  },
  picture: (model, locale) => ({
    code: model.code,
    night: model.night,
    landscape: model.landscape,
    season: model.season,
    skyline: model.skyline,
    moon: model.moon,
    labels: labelsOf(model, locale),
  }),
  data: { schema: data, of: dataOf },
  sample: {
    body: { place: 'Prague' },
    models: {
      usual: (spec) =>
        cardOf(spec, namedMoment(spec), { temperature: 18, high: 21, low: 11, wind: 14 }),
      missing: (spec) =>
        cardOf(spec, namedMoment(spec), { temperature: null, high: null, low: null, wind: null }),
    },
  },
});
