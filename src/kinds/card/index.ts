import { z } from 'zod';
import { toUnits } from '../../core/units.ts';
import type { Labels } from '../../graphics/content.ts';
import type { Locale } from '../../languages/locale.ts';
import { DASH } from '../../languages/numbers.ts';
import { defineProbe, outlook } from '../../weather/index.ts';
import { type Detail, detailsSchema } from '../details/field.ts';
import { addDetails, detailsData, detailsDataOf, MISSING_READINGS } from '../details/readings.ts';
import { type Readings, readingsOf, SAMPLE_READINGS } from '../details/readings.ts';
import { sayDetailsLine } from '../details/words.ts';
import { cleanWeatherLabels, formatTemperatureLabel, joinPhrases } from '../fields/labels.ts';
import { labelFields, toMetricLabel, type WeatherLabels } from '../fields/labels.ts';
import { measured } from '../fields/types.ts';
import {
  type CleanContext,
  defineKind,
  type Dependencies,
  type Loaded,
  type Spec,
} from '../kind.ts';
import { cleanMoment, loadLiveMoment, type Moment, momentData, momentDataOf } from '../moment.ts';
import { type MomentSpec, namedMoment, nameWeather, sceneFields } from '../moment.ts';

type CardFields = MomentSpec & WeatherLabels & { details?: Detail[] };
type CardSpec = Spec<CardFields>;

const DEFAULT_DETAILS: readonly Detail[] = ['range', 'wind'];

interface Card extends Moment, WeatherLabels {
  city?: string;
  details?: readonly Detail[];
  /** What a place's own weather adds. */
  readings?: Readings;
}

/** Labels that were sent win over live ones. */
function cardOf(spec: CardSpec, moment: Moment, readings?: Readings): Card {
  const { city = spec.place?.name, description, details } = spec;
  const temperature = toMetricLabel(spec.temperature, spec.units);
  return { ...moment, city, temperature, description, details, readings };
}

function load(spec: CardSpec, dependencies: Dependencies): Loaded<Card> | Promise<Loaded<Card>> {
  if (!spec.place) return { model: cardOf(spec, namedMoment(spec)) };
  const loading = loadLiveMoment(spec, spec.place, dependencies, (moment, report) =>
    cardOf(spec, moment, readingsOf(report)),
  );
  return spec.details ? addDetails(loading, spec.details, spec.place, dependencies) : loading;
}

function temperatureOf({ temperature, readings }: Card, locale: Locale): string {
  if (temperature !== undefined || !readings) return formatTemperatureLabel(temperature, locale);
  return readings.temperature === null ? DASH : locale.measure('temperature', readings.temperature);
}

function detailsOf({ details = DEFAULT_DETAILS, readings }: Card, locale: Locale): string[] {
  return readings ? sayDetailsLine(details, readings, locale) : [];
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
  ...detailsData,
});

function dataOf(model: Card, locale: Locale): z.output<typeof data> {
  const { city, temperature: label, readings } = model;
  const degrees = (celsius: number | null = null): number | null =>
    toUnits('temperature', celsius, locale.units, 1);
  return {
    ...momentDataOf(model, locale),
    city: city ?? null,
    temperature: typeof label === 'string' ? null : degrees(label ?? readings?.temperature),
    high: degrees(readings?.high),
    low: degrees(readings?.low),
    wind: toUnits('wind', readings?.wind ?? null, locale.units, 1),
    ...detailsDataOf(readings ?? {}, locale.units),
  };
}

const fields = {
  ...sceneFields,
  ...labelFields,
  details: detailsSchema.optional().meta({
    description: 'With `place`: the line under the labels. `[]` hides it.',
    default: DEFAULT_DETAILS,
  }),
};

function clean(body: z.output<z.ZodObject<typeof fields>>, context: CleanContext): CardFields {
  const { place, details } = body;
  if (details && !place) {
    const message = '"details" was ignored: it is for the card of a place.';
    context.warnings.push({ code: 'ignored_field', field: 'details', message });
  }
  return {
    ...cleanMoment(body, context),
    ...cleanWeatherLabels(body, context),
    details: place ? details : undefined,
  };
}

export const card = defineKind({
  name: 'card',
  description: 'The scene, with the place, the temperature and the weather’s name.',
  drawing: 'scene',
  fields,
  weatherFrom: ['code', 'condition', 'place'],
  clean,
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
  probes: [defineProbe(outlook, { lat: 50.09, lon: 14.42 })],
  sample: {
    body: { place: 'Prague' },
    models: {
      usual: (spec) => cardOf(spec, namedMoment(spec), SAMPLE_READINGS),
      missing: (spec) => cardOf(spec, namedMoment(spec), MISSING_READINGS),
    },
  },
});
