// What an instance of the first release knows. It reads only tokens that keep to this, and a program
// written for it may send any other field with any value.
export const VERSION_1_KINDS: ReadonlySet<string> = new Set(['visual', 'card', 'icon', 'forecast']);

export const VERSION_1_FORMATS: ReadonlySet<string> = new Set(['html', 'svg', 'png']);

/** In the order in which they stand in a stored configuration. */
export const VERSION_1_CONFIGURATION = [
  'kind',
  'code',
  'night',
  'theme',
  'city',
  'temperature',
  'description',
  'place',
  'days',
  'daily',
] as const;

export const VERSION_1_FIELDS: ReadonlySet<string> = new Set([
  ...VERSION_1_CONFIGURATION,
  ...['condition', 'ttl_seconds', 'format', 'width', 'height', 'motion', 'lang', 'units'],
]);

/** On its kinds any two of these contradict each other, even one that the kind does not take. */
export const VERSION_1_WEATHER_FIELDS = ['code', 'condition', 'place', 'daily'] as const;
