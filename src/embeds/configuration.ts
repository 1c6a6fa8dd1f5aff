import type { IsSame } from '../accounts/caller.ts';
import { kindOf } from '../kinds/index.ts';
import type { Draft } from '../kinds/kind.ts';
import { foldName } from '../weather/index.ts';
import { VERSION_1_CONFIGURATION } from './version-1.ts';

type Configuration = Record<string, unknown>;

/**
 * The part of a request that counts against an account's quota, as a mint body: the kind, the theme
 * and the kind's own fields. Its JSON identifies stored configurations, so the order is fixed.
 */
export function configurationOf(draft: Draft): Configuration {
  const kind = kindOf(draft);
  // A condition counts as the code that it gave.
  const body: Configuration = { ...draft, ...kind.toBody?.(draft), condition: undefined };
  const names = new Set([...VERSION_1_CONFIGURATION, ...Object.keys(kind.fields).sort()]);
  return Object.fromEntries([...names].map((name) => [name, body[name]]));
}

function toComparable(configuration: Configuration): string {
  const { place } = configuration;
  return JSON.stringify({
    ...configuration,
    place: undefined,
    name: typeof place === 'string' ? foldName(place) : undefined,
  });
}

/** "Prague" and "prague" are one configuration, which is stored as it was first spelt. */
export function matchOtherSpellings(configuration: Configuration): IsSame | undefined {
  if (typeof configuration.place !== 'string') return undefined;
  const comparable = toComparable(configuration);
  return (stored) => toComparable(stored) === comparable;
}
