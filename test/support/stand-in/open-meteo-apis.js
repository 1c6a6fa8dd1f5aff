// Open-Meteo's APIs, under the names that `behave` and `calls` take, and what each refuses.
import { openMeteoRefusal } from './refusal.js';

const RECENT = { pastDays: 93 };
const HISTORY = { pastDays: Infinity };

const APIS = [
  { name: 'open-meteo', host: 'api', path: '/v1/forecast', days: 16, pastDays: 92 },
  { name: 'previous-runs', host: 'previous-runs-api', path: '/v1/forecast', days: 16, ...HISTORY },
  { name: 'ensemble', host: 'ensemble-api', path: '/v1/ensemble', days: 35, ...RECENT },
  { name: 'archive', host: 'archive-api', path: '/v1/archive', days: 1, ...HISTORY },
  { name: 'marine', host: 'marine-api', path: '/v1/marine', days: 16, ...HISTORY },
  { name: 'air-quality', host: 'air-quality-api', path: '/v1/air-quality', days: 7, ...HISTORY },
];

export const BLOCKS = ['current', 'minutely_15', 'hourly', 'daily'];

const KNOWN_MODELS = `best_match ecmwf_ifs ecmwf_ifs025 icon_seamless icon_d2 gfs_seamless
  ncep_gfs_seamless meteofrance_seamless metno_seamless ukmo_seamless meteoswiss_icon_ch1
  meteoswiss_icon_ch2 meteoswiss_icon_seamless era5 era5_land era5_seamless
  ecmwf_ifs025_ensemble_mean ncep_gefs_ensemble_mean_seamless dwd_icon_eps_ensemble_mean_seamless`;

const KNOWN_PARAMS = `latitude longitude elevation timezone models apikey cell_selection domains
  start_date end_date past_days forecast_days past_hours forecast_hours past_minutely_15
  forecast_minutely_15 ${BLOCKS.join(' ')}`;

export const listOf = (text) => text?.split(',') ?? [];

/** On the public service each API has its own host. Any other host is a self-hosted server. */
export function findApi(host, path, query) {
  const [, paid, label] = /^(customer-)?([\w-]+)\.open-meteo\.com$/.exec(host) ?? [];
  const onPath = APIS.filter((api) => api.path === path);
  if (!label) {
    const asksPastRuns = `${query.hourly} ${query.current}`.includes('_previous_day');
    return onPath.find((api) => (api.name === 'previous-runs') === asksPastRuns) ?? onPath[0];
  }
  const api = onPath.find((candidate) => candidate.host === label);
  return api && { ...api, needsKey: Boolean(paid) };
}

function checkRange(query, name, least, most) {
  for (const text of listOf(query[name])) {
    if (text !== '' && Number(text) >= least && Number(text) <= most) continue;
    throw openMeteoRefusal(`${name} must be in range of ${least} to ${most}. Given: ${text}.`);
  }
}

function checkNames(names, known, what) {
  const unknown = names.find((name) => !known.split(/\s+/).includes(name));
  if (unknown === undefined) return;
  throw openMeteoRefusal(`Cannot initialize ${what} from invalid String value ${unknown}`);
}

export function checkRequest(api, query) {
  if (api.needsKey && !query.apikey) throw openMeteoRefusal('An API key is required.', 401);
  // The service ignores a parameter that it does not know, which would hide a misspelling.
  checkNames(Object.keys(query), KNOWN_PARAMS, 'a parameter');
  checkNames(listOf(query.models), KNOWN_MODELS, 'MultiDomains');
  if (!query.latitude || listOf(query.latitude).length !== listOf(query.longitude).length) {
    throw openMeteoRefusal('Latitude and longitude must have the same number of elements.');
  }
  checkRange(query, 'latitude', -90, 90);
  checkRange(query, 'longitude', -180, 180);
  checkRange(query, 'forecast_days', 0, api.days);
  checkRange(query, 'forecast_hours', 0, api.days * 24);
  checkRange(query, 'forecast_minutely_15', 0, api.days * 96);
  checkRange(query, 'past_days', 0, api.pastDays);
  checkRange(query, 'past_hours', 0, api.pastDays * 24);

  if (listOf(query.start_date).length !== listOf(query.end_date).length) {
    throw openMeteoRefusal("Both 'start_date' and 'end_date' must be set.");
  }
  const relative = ['forecast_days', 'past_days', 'forecast_hours'].find((name) => +query[name]);
  if (query.start_date && relative) {
    throw openMeteoRefusal(`Parameter '${relative}' is mutually exclusive with 'start_date'.`);
  }
}
