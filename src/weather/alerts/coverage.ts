// Canada and Norway answer for a foreign place with an empty list, so a map decides who is asked.
import type { Coordinates } from '../coordinates.ts';
import type { ProviderName } from '../providers/index.ts';

/** By the ISO code of a country or territory. */
const PROVIDER_IN: Readonly<Partial<Record<string, ProviderName>>> = {
  US: 'nws',
  AS: 'nws',
  GU: 'nws',
  MP: 'nws',
  PR: 'nws',
  VI: 'nws',
  CA: 'eccc',
  DE: 'brightsky',
  NO: 'metno',
  SJ: 'metno',
};

/** How far the map's borders may be off: about a kilometre. */
const BORDER_DOUBT_DEGREES = 0.01;
const AROUND = [-BORDER_DOUBT_DEGREES, 0, BORDER_DOUBT_DEGREES];

/**
 * The provider of the place's own country, if it has one. At a border the neighbour's follows,
 * for when the first says that the place is not its own. The map loads on first use.
 */
export async function alertProvidersAt({ lat, lon }: Coordinates): Promise<ProviderName[]> {
  const { iso1A2Code } = await import('@rapideditor/country-coder');
  const providerAt = (east: number, north: number): ProviderName | undefined =>
    PROVIDER_IN[iso1A2Code([lon + east, lat + north], { level: 'territory' }) ?? ''];
  const own = providerAt(0, 0);
  if (!own) return [];
  const near = AROUND.flatMap((east) => AROUND.flatMap((north) => providerAt(east, north) ?? []));
  return [...new Set([own, ...near])];
}
