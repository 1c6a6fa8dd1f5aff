// A reply in Open-Meteo's shape, made of the variables that services/ declares.
import timeZoneAt from '@photostructure/tz-lookup';
import { BLOCKS, checkRequest, listOf } from './open-meteo-apis.js';
import { openMeteoRefusal } from './refusal.js';
import { findVariable } from './registry.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const QUARTER_HOUR = HOUR / 4;
const EARLIEST = Date.UTC(1940, 0);
const HEAVIEST_CALL = 5000;

const STEPS = {
  current: { length: QUARTER_HOUR },
  minutely_15: { length: QUARTER_HOUR, past: 'past_minutely_15', ahead: 'forecast_minutely_15' },
  hourly: { length: HOUR, past: 'past_hours', ahead: 'forecast_hours' },
  daily: { length: DAY },
};

const floorTo = (length, instant) => Math.floor(instant / length) * length;

function offsetOf(timeZone, instant) {
  try {
    const wall = new Date(instant).toLocaleString('sv-SE', { timeZone });
    return Math.round((Date.parse(`${wall}Z`) - instant) / QUARTER_HOUR) * QUARTER_HOUR;
  } catch {
    throw openMeteoRefusal('Invalid timezone');
  }
}

/** From and to, in local time. */
function daysAsked(api, query, dates, today) {
  if (!dates) {
    const ahead = Number(query.forecast_days ?? Math.min(7, api.days));
    return [today - Number(query.past_days ?? 0) * DAY, today + ahead * DAY];
  }
  const [first, last] = dates.map((date) => Date.parse(`${date}T00:00Z`));
  const earliest = Math.max(EARLIEST, today - api.pastDays * DAY);
  if (first >= earliest && first <= last && last < today + api.days * DAY) {
    return [first, last + DAY];
  }
  throw openMeteoRefusal("Parameter 'start_date' or 'end_date' is out of allowed range.");
}

function labelsOf(block, query, days, local) {
  const { length, past, ahead } = STEPS[block];
  const present = floorTo(length, local);
  if (block === 'current') return [present];
  const [from, to] = query[ahead]
    ? [present - Number(query[past] ?? 0) * length, present + Number(query[ahead]) * length]
    : days;
  return Array.from({ length: (to - from) / length }, (_, index) => from + index * length);
}

function variableOf(service, block, name) {
  if (service === 'previous-runs') {
    const latestRun = name.replace(/_previous_day[1-7]$/, '');
    return findVariable(service, block, name) ?? variableOf('open-meteo', block, latestRun);
  }
  const variable =
    findVariable(service, block, name) ??
    (block === 'daily' ? undefined : findVariable(service, 'hourly', name));
  if (variable) return variable;
  throw openMeteoRefusal(`Cannot initialize a ${block} variable from invalid String value ${name}`);
}

function replyFor(api, query, behaviour, { lat, lon, dates }) {
  const { now, timeZone = timeZoneAt(lat, lon) } = behaviour;
  const timezone = query.timezone === 'auto' ? timeZone : (query.timezone ?? 'GMT');
  // As in the real service, the present offset labels the whole reply.
  const offset = offsetOf(timezone, now);
  const today = floorTo(DAY, now + offset);
  const days = daysAsked(api, query, dates, today);
  const reply = { latitude: lat, longitude: lon, utc_offset_seconds: offset / 1000, timezone };
  let variables = 0;
  let span = 0;

  for (const block of BLOCKS.filter((name) => query[name])) {
    const labels = labelsOf(block, query, days, now + offset);
    const steps = labels.map((label) => ({
      time: label - offset,
      day: Math.floor((label - today) / DAY),
      hour: new Date(label).getUTCHours(),
      lat,
      lon,
    }));
    const shape = (values) => (block === 'current' ? values[0] : values);
    const iso = (label) => new Date(label).toISOString().slice(0, block === 'daily' ? 10 : 16);
    reply[`${block}_units`] = { time: 'iso8601' };
    reply[block] = { time: shape(labels.map(iso)), ...(block === 'current' && { interval: 900 }) };

    for (const name of listOf(query[block])) {
      const variable = variableOf(api.name, block, name);
      const value = behaviour[block]?.[name] ?? variable.value;
      reply[`${block}_units`][name] = variable.unit;
      reply[block][name] = shape(steps.map((step) => value(step, behaviour)));
      variables += listOf(query.models).length || 1;
    }
    span = Math.max(span, labels.length * STEPS[block].length);
  }
  return { reply, weight: Math.max(1, (variables / 10) * Math.max(1, span / DAY / 14)) };
}

/** Several places, or several ranges of dates, give an array. `call.weight` is set to the cost. */
export function openMeteoReply(api, query, behaviour, call) {
  checkRequest(api, query);
  const [lats, lons] = [query.latitude, query.longitude].map((text) => listOf(text).map(Number));
  const [starts, ends] = [query.start_date, query.end_date].map(listOf);
  if (lats.length > 1 && starts.length > 1 && lats.length !== starts.length) {
    throw openMeteoRefusal('Number of dates and coordinates must be the same.');
  }

  const parts = Array.from({ length: Math.max(lats.length, starts.length) }, (_, index) => {
    const pick = (list) => list[index] ?? list[0];
    const dates = query.start_date && [pick(starts), pick(ends)];
    return replyFor(api, query, behaviour, { lat: pick(lats), lon: pick(lons), dates });
  });
  call.weight = parts.reduce((sum, { weight }) => sum + weight, 0);
  if (call.weight > HEAVIEST_CALL) throw openMeteoRefusal('Your API call requests too much data.');
  if (parts.length === 1) return parts[0].reply;
  return parts.map(({ reply }, index) => (index > 0 ? { ...reply, location_id: index } : reply));
}
