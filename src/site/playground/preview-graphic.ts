// What a visitor's preview shows. Anyone may ask for one, so it must cost no call that the demo would not make.
import { ApiError, isApiError, type Warning } from '../../core/errors.ts';
import { DEMO_CITIES } from '../../embeds/demo.ts';
import { prepareSpec } from '../../embeds/request/read.ts';
import { VERSION_1_KINDS } from '../../embeds/version-1.ts';
import { type Graphic, loadGraphic, sampleGraphic } from '../../kinds/graphic.ts';
import { unavailableGraphic } from '../../kinds/graphic.ts';
import type { Dependencies, Draft, Place, Spec } from '../../kinds/kind.ts';
import { withoutLookup } from '../samples.ts';

export interface PreviewGraphic {
  graphic: Graphic;
  /** Where it differs from what was asked for. */
  notes: string[];
}

const SAMPLE_NOTE = 'A sample, with made-up weather.';
const OUTAGE_NOTE = 'No weather provider answers just now. An embed recovers by itself.';

function findDemoCity(asked: Place | string): Place | undefined {
  const byName = typeof asked === 'string';
  const found = DEMO_CITIES.find(({ name, lat, lon }) =>
    byName ? name.toLowerCase() === asked.toLowerCase() : lat === asked.lat && lon === asked.lon,
  );
  return found && { lat: found.lat, lon: found.lon, ...(byName && { name: found.name }) };
}

function loadSample(draft: Draft): PreviewGraphic {
  return { graphic: sampleGraphic(withoutLookup(draft)), notes: [SAMPLE_NOTE] };
}

function throwUnlessUnavailable(error: unknown): void {
  if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
}

function withoutProviders(dependencies: Dependencies): Dependencies {
  const refuse = (): Promise<never> =>
    Promise.reject(new ApiError('weather_unavailable', 'A preview asks no provider.'));
  const weather = { ...dependencies.weather, load: refuse, report: refuse, geocode: refuse };
  // The names of calibrations, and where their stations stand, are for those who may mint.
  const calibrations = { ...dependencies.calibrations, list: refuse };
  return { ...dependencies, weather, calibrations };
}

export async function loadOrNotice(spec: Spec, services: Dependencies): Promise<PreviewGraphic> {
  try {
    return { graphic: (await loadGraphic(spec, services)).graphic, notes: [] };
  } catch (error) {
    throwUnlessUnavailable(error);
    return { graphic: unavailableGraphic(spec), notes: [OUTAGE_NOTE] };
  }
}

/** The real graphic where it needs no provider, as with the caller's own data. Else the sample. */
async function loadOffline(
  draft: Draft,
  services: Dependencies,
  warnings: Warning[],
): Promise<PreviewGraphic> {
  const place = typeof draft.place === 'string' ? findDemoCity(draft.place) : draft.place;
  if (draft.place !== undefined && !place) return loadSample(draft);
  const offline = withoutProviders(services);
  try {
    const { spec } = await prepareSpec({ ...draft, place }, offline, warnings);
    const named = place?.name === undefined ? spec : { ...spec, place };
    return { graphic: (await loadGraphic(named, offline)).graphic, notes: [] };
  } catch (error) {
    throwUnlessUnavailable(error);
    return loadSample(draft);
  }
}

export function loadPreviewGraphic(
  draft: Draft,
  services: Dependencies,
  warnings: Warning[],
): Promise<PreviewGraphic> {
  // These kinds are drawn from the one report that the demo keeps of each of its cities.
  const place = VERSION_1_KINDS.has(draft.kind) && draft.place && findDemoCity(draft.place);
  if (place) return loadOrNotice({ ...draft, place }, services);
  return loadOffline(draft, services, warnings);
}
