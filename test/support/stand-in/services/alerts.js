// The four sources of warnings. A behaviour's `alerts` are fields laid over a usual warning, and
// with `outside` the service says that the place is not its own.
import { Refusal } from '../refusal.js';

const HOUR = 3_600_000;
const COORDINATE = '-?\\d+(\\.\\d{1,4})?';

const iso = (instant) => new Date(instant).toISOString().replace('.000Z', '+00:00');
const collection = (features) => ({ type: 'FeatureCollection', features });

function nws({ point = '', status, ...others }, { now, alerts = [], outside }, { headers }) {
  const invalid = (detail) =>
    new Refusal(400, { type: 'https://api.weather.gov/problems/InvalidParameter', detail });
  if ((headers['user-agent'] ?? 'node') === 'node') throw new Refusal(403, 'Access Denied');
  if (Object.keys(others).length > 0 || (status && status !== 'actual'))
    throw invalid('Unknown query parameter');
  if (!new RegExp(`^${COORDINATE},${COORDINATE}$`).test(point))
    throw invalid('Parameter "point" is invalid');
  if (outside) throw invalid('Parameter "point" is invalid: out of bounds');
  const usual = {
    references: [],
    sent: iso(now - HOUR),
    effective: iso(now - HOUR),
    onset: iso(now - HOUR),
    expires: iso(now + 2 * HOUR),
    ends: iso(now + 8 * HOUR),
    status: 'Actual',
    messageType: 'Alert',
    severity: 'Moderate',
    event: 'Wind Advisory',
    senderName: 'NWS Test Office',
    headline: null,
    description: '* WHAT...West winds of 30 mph\nwith gusts.\n\n* WHERE...The whole county.',
    instruction: null,
  };
  return collection(
    alerts.map((alert, index) => ({
      geometry: null,
      properties: { id: `urn:${index}`, ...usual, ...alert },
    })),
  );
}

function eccc({ f, bbox = '', ...others }, { now, alerts = [] }) {
  const [west, south, east, north] = bbox.split(',').map(Number);
  const isBox = west <= east && south <= north && Math.abs(south) <= 90 && west < 0;
  if (f !== 'json' || !isBox || Object.keys(others).length > 0) {
    throw new Refusal(400, { code: 'InvalidParameterValue' });
  }
  const usual = {
    alert_type: 'warning',
    alert_name_en: 'snowfall warning',
    alert_name_fr: 'avertissement de neige',
    alert_text_en: 'Up to 20 cm of snow.',
    alert_text_fr: 'Jusqu’à 20 cm de neige.',
    publication_datetime: new Date(now - HOUR).toISOString(),
    validity_datetime: new Date(now - HOUR).toISOString(),
    expiration_datetime: new Date(now + 2 * HOUR).toISOString(),
    event_end_datetime: new Date(now + 8 * HOUR).toISOString(),
    risk_colour_en: 'yellow',
    status_en: 'issued',
  };
  return collection(alerts.map((alert) => ({ properties: { ...usual, ...alert } })));
}

function brightsky({ lat, lon }, { now, alerts = [], outside }) {
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) throw new Refusal(422, { detail: [] });
  if (outside) throw new Refusal(404, { detail: 'Requested position is not covered by the DWD' });
  const usual = {
    status: 'actual',
    response_type: 'prepare',
    severity: 'minor',
    effective: iso(now - HOUR),
    onset: iso(now - HOUR),
    expires: iso(now + 8 * HOUR),
    event_en: 'fog',
    event_de: 'NEBEL',
    description_en: 'Visibility is below 150 m.',
    description_de: 'Die Sichtweite liegt unter 150 m.',
    instruction_en: null,
    instruction_de: null,
  };
  return { alerts: alerts.map((alert) => ({ ...usual, ...alert })), location: { name: 'Test' } };
}

function metalerts({ lat, lon, lang = 'no', ...others }, { now, alerts = [] }) {
  if (!lat || !lon || !['no', 'en'].includes(lang) || Object.keys(others).length > 0) {
    throw new Refusal(400, 'Bad Request');
  }
  const usual = {
    status: 'Actual',
    type: 'Alert',
    event: 'gale',
    eventAwarenessName: lang === 'no' ? 'Kuling' : 'Gale',
    description: '20 m/s.',
    severity: 'Moderate',
    riskMatrixColor: 'Yellow',
  };
  const when = { interval: [iso(now - HOUR), iso(now + 8 * HOUR)] };
  return collection(alerts.map((alert) => ({ properties: { ...usual, ...alert }, when })));
}

export const services = [
  { name: 'nws', path: /^\/alerts\/active$/, reply: nws },
  { name: 'eccc', path: /^\/collections\/weather-alerts\/items$/, reply: eccc },
  { name: 'brightsky', path: /^\/alerts$/, reply: brightsky },
  {
    name: 'metalerts',
    path: /^\/weatherapi\/metalerts\/2\.0\/current\.json$/,
    reply: metalerts,
    metno: true,
  },
];
