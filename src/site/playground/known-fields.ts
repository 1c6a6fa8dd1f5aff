// What the playground knows of the fields that many kinds share, beyond their schemas.
// A field that is not here still gets a control.
import { SOURCES } from '../../conditions/vocabularies/index.ts';
import { DEMO_CITIES } from '../../embeds/demo.ts';
import { FORMATS, VISUAL_FORMATS } from '../../graphics/presentation.ts';
import { LANGUAGES } from '../../languages/index.ts';
import type { Services } from '../../server/services.ts';
import { CONDITION_GROUPS, toOptions } from '../catalogue.ts';
import type { Control } from './choices.ts';
import type { Input } from './inputs.ts';

export const SECTIONS = ['Graphic', 'Look', 'Words', 'Delivery', 'Widget'] as const;
export type Section = (typeof SECTIONS)[number];

export type Refinement = Partial<Input & Pick<Control, 'formats'> & { section: Section }>;

const IMAGES = ['svg', 'png'];
const UNITS = { metric: '°C, km/h', us: '°F, mph', uk: '°C, mph', si: '°C, m/s' };

const CODES = CONDITION_GROUPS.flatMap(({ title, conditions }) =>
  conditions.map(({ code, name }) => ({
    value: String(code),
    label: `${code} · ${name}`,
    group: title,
  })),
);

const WEATHER: Record<string, Refinement> = {
  code: { type: 'menu', label: 'WMO code', options: CODES },
  condition: {
    hint: `As source:value. Sources: ${SOURCES.join(', ')}.`,
  },
  place: {
    type: 'text',
    label: 'Place',
    reading: 'place',
    initial: DEMO_CITIES[0].name,
    suggestions: DEMO_CITIES.map(({ name }) => name),
    hint: 'Your town, or a latitude and longitude: 50.09, 14.42.',
  },
  night: {
    label: 'Time of day',
    options: [
      { value: '', label: 'Auto' },
      { value: 'false', label: 'Day' },
      { value: 'true', label: 'Night' },
    ],
  },
  landscape: { half: true },
  season: { half: true },
};

const WORDS: Record<string, Refinement> = {
  city: {},
  temperature: { placeholder: 'Number or text' },
  description: {},
  lang: { label: 'Language', half: true, suggestions: LANGUAGES },
  units: { half: true, options: Object.entries(UNITS).map(([value, label]) => ({ value, label })) },
  clock: {},
};

function refineLook(themes: readonly string[]): Record<string, Refinement> {
  const formats = VISUAL_FORMATS;
  return {
    theme: { formats, type: 'switch', options: toOptions(themes), initial: themes[0] },
    scheme: { formats },
    background: { formats },
    corners: { formats },
    motion: { formats: ['html', 'svg'] },
  };
}

function refineDelivery({ ttlMin, ttlMax }: Services['settings']): Record<string, Refinement> {
  const side = { formats: IMAGES, half: true, placeholder: 'Pixels' };
  return {
    format: {
      type: 'switch',
      options: FORMATS.map((value) => ({ value, label: value.toUpperCase() })),
    },
    width: side,
    height: side,
    greys: { formats: ['png'], label: 'Greys, for e-ink' },
    ttl_seconds: {
      label: 'Lifetime of a signed URL',
      placeholder: String(ttlMax),
      hint: `From ${ttlMin} to ${ttlMax} seconds.`,
    },
  };
}

/** These fields' labels and options say enough, so they have no hint unless they bring one. */
function inSection(section: Section, fields: Record<string, Refinement>): [string, Refinement][] {
  return Object.entries(fields).map(([name, field]) => [name, { section, hint: '', ...field }]);
}

/** By the name of the field. */
export function listRefinements({
  graphics,
  settings,
}: Pick<Services, 'graphics' | 'settings'>): Map<string, Refinement> {
  return new Map([
    ...inSection('Graphic', WEATHER),
    ...inSection('Look', refineLook(graphics.themes)),
    ...inSection('Words', WORDS),
    ...inSection('Delivery', refineDelivery(settings)),
  ]);
}
