import type { Warning } from '../../core/errors.ts';
import { coerceText } from '../../core/text.ts';
import { round, toMetric, type Units } from '../../core/units.ts';
import type { Locale } from '../../languages/locale.ts';
import type { CleanContext } from '../kind.ts';
import { withCoercer } from './coerce.ts';
import { doubtTemperatureLabel } from './doubts.ts';
import { text, textOrDegrees } from './types.ts';

/** In code points. */
const LABEL_LENGTHS = { city: 100, temperature: 32, description: 200 } as const;

export const LABELS = ['city', 'temperature', 'description'] as const;

type LabelName = (typeof LABELS)[number];

/** The labels besides `city`, which every kind has. */
export interface WeatherLabels {
  /** Text is shown as it is. A number is in the spec's `units`, and in a model in °C. */
  temperature?: string | number;
  /** Empty: hidden. */
  description?: string;
}

function describeLabel(what: string, name: LabelName): string {
  return `${what}, shown as sent. Cut past ${LABEL_LENGTHS[name]} code points.`;
}

export const cityField = text.optional().describe(describeLabel('A label for the place', 'city'));

export const labelFields = {
  city: cityField,
  temperature: withCoercer(textOrDegrees, (value) =>
    typeof value === 'number' ? value : coerceText(value),
  )
    .optional()
    .describe(describeLabel('A number in `units`, or a label', 'temperature')),
  description: text
    .optional()
    .describe(describeLabel('The code’s name when absent; else a label', 'description')),
};

/** The whole graphemes that fit in `most` code points. */
function cutBetweenGraphemes(label: string, most: number): string {
  let kept = '';
  let codePoints = 0;
  for (const { segment } of new Intl.Segmenter('en').segment(label)) {
    codePoints += Array.from(segment).length;
    if (codePoints > most) break;
    kept += segment;
  }
  return kept.trimEnd();
}

/** An empty label is kept only where it hides what would stand there: a name, or live data. */
export function cleanLabel(
  label: string | undefined,
  field: LabelName,
  hidesSomething: boolean,
  warnings: Warning[],
): string | undefined {
  if (!label) return hidesSomething ? label : undefined;
  const most = LABEL_LENGTHS[field];
  if (label.length <= most || Array.from(label).length <= most) return label;
  const message = `"${field}" is longer than ${most} code points and was cut.`;
  warnings.push({ code: 'label_cut', field, message });
  return cutBetweenGraphemes(label, most);
}

export function cleanWeatherLabels(
  { temperature, description, place }: WeatherLabels & { place?: unknown },
  { units, warnings }: CleanContext,
): WeatherLabels {
  warnings.push(...doubtTemperatureLabel(temperature, units));
  return {
    // Rounded here, 9.1 and 9.2 are one configuration.
    temperature:
      typeof temperature === 'number'
        ? round(temperature)
        : cleanLabel(temperature, 'temperature', place !== undefined, warnings),
    description: cleanLabel(description, 'description', true, warnings),
  };
}

/** For a model, whose numbers are metric. */
export function toMetricLabel(
  label: WeatherLabels['temperature'],
  units: Units,
): WeatherLabels['temperature'] {
  return typeof label === 'number' ? toMetric('temperature', label, units) : label;
}

export function formatTemperatureLabel(
  label: WeatherLabels['temperature'],
  locale: Locale,
): string {
  if (typeof label !== 'number') return label ?? '';
  return locale.measure('temperature', label);
}

/** Joins the phrases that are not empty. */
export function joinPhrases(phrases: readonly string[]): string {
  let list = '';
  for (const phrase of phrases) {
    if (phrase) list += list ? `, ${phrase}` : phrase;
  }
  return list;
}
