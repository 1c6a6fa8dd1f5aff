import { afterEach, describe, expect, it, vi } from 'vitest';
import { column, liveServer } from './live-server.js';

const KIRITIMATI = { lat: 1.872, lon: -157.428 };
const APIA = { lat: -13.833, lon: -171.767 };
const PAGO_PAGO = { lat: -14.276, lon: -170.702 };
const KATHMANDU = { lat: 27.702, lon: 85.321 };
const NEW_YORK = { lat: 40.714, lon: -74.006 };

const hourIn = (timeZone, instant) =>
  Number(new Date(instant).toLocaleString('en-GB', { timeZone, hour: 'numeric' }));

afterEach(() => vi.unstubAllEnvs());

describe('a live strip', () => {
  it('has seven days, or as many as asked for', async () => {
    const { strip } = await liveServer();
    expect(column(await strip(), 'code')).toEqual([2, 61, 3, 0, 80, 95, 1]);
    expect((await strip({ days: 16 })).model.days).toHaveLength(16);
    expect((await strip({ days: 2, units: 'us', format: 'json' })).json.data.days).toMatchObject([
      { date: '2026-12-21', code: 2, high: 57.2, low: 41, precipitation_probability: 0 },
      { date: '2026-12-22', code: 61, high: 59, low: 42.8, precipitation_probability: 35 },
    ]);
  });

  it('looks the same at 23:00 as at noon', async () => {
    const { strip, clock } = await liveServer({ at: '2026-12-21T12:00+01:00' });
    const atNoon = await strip();
    clock.set('2026-12-21T23:00+01:00');
    expect(atNoon.status).toBe(200);
    expect((await strip()).text).toBe(atNoon.text);
  });

  it('keeps a missing value missing', async () => {
    const { strip, provider } = await liveServer();
    const edit = ({ daily }) => {
      daily.temperature_2m_max[1] = null;
      daily.temperature_2m_min.length = 1;
      daily.precipitation_probability_max[1] = null;
    };
    provider.behave('open-meteo', { hourlyCode: (day) => (day === 1 ? null : 3), edit });
    const { model, text } = await strip({ days: 2, units: 'us' });
    const missing = { code: null, high: null, low: null, precipitationProbability: null };
    expect(model.days[1]).toEqual({ date: '2026-12-22', ...missing });
    expect(text).toContain('–');
    expect(text).not.toContain('32°');
  });

  it("moves on at the place's midnight, without another call", async () => {
    const { strip, card, clock, provider } = await liveServer({ at: '2026-12-21T23:55+01:00' });
    expect(column(await strip({ days: 1 }), 'date')).toEqual(['2026-12-21']);
    clock.advance(300);
    expect(column(await strip({ days: 1 }), 'date')).toEqual(['2026-12-22']);
    expect((await card()).model.readings).toMatchObject({ high: 15, low: 6 });
    expect(provider.calls()).toHaveLength(1);
  });
});

it("takes a day's condition from its daytime", async () => {
  const during = (from, to, code, otherwise) => (hour) =>
    hour >= from && hour < to ? code : otherwise;
  const days = [
    ['one foggy hour', during(8, 9, 45, 0), 0],
    ['a foggy morning', during(0, 14, 45, 0), 45],
    ['a storm in the night', during(1, 6, 95, 1), 1],
    ['one stray hour of thunder', during(15, 16, 95, 0), 0],
    ['a stormy afternoon after light rain', (hour) => (hour >= 15 && hour < 18 ? 95 : 61), 95],
    ['heavy snow with one light shower', during(12, 13, 80, 75), 75],
    ['a trace of drizzle', during(10, 12, 51, 2), 2],
    ['three hours of rain', during(10, 13, 63, 3), 63],
    ['freezing rain before drizzle', during(7, 9, 66, 51), 66],
    ['sun, then cloud', during(0, 13, 0, 3), 2],
    ['gaps in the data', during(0, 15, null, 71), 71],
  ];
  const { strip, provider } = await liveServer();
  provider.behave('open-meteo', { hourlyCode: (day, hour) => days[day % days.length][1](hour) });
  const codes = column(await strip({ days: days.length }), 'code');
  expect(days.map(([name], day) => [name, codes[day]])).toEqual(
    days.map(([name, , code]) => [name, code]),
  );
});

describe.each(['open-meteo', 'metno'])('days from %s', (source) => {
  const env = { WEATHERGLASS_PROVIDERS: source };

  it.each(['Pacific/Kiritimati', 'America/Los_Angeles'])(
    "are the place's own on both sides of the date line, on a server in %s",
    async (zone) => {
      vi.stubEnv('TZ', zone);
      const { strip, provider } = await liveServer({ at: '2026-12-21T10:30Z', env });
      const today = async (place) => column(await strip({ place }), 'date')[0];
      expect(await today(KIRITIMATI)).toBe('2026-12-22');
      expect(await today(KATHMANDU)).toBe('2026-12-21');
      expect(await today(APIA)).toBe('2026-12-21');
      provider.behave('open-meteo', { timeZone: 'Pacific/Pago_Pago' });
      expect(await today(PAGO_PAGO)).toBe('2026-12-20');
    },
  );

  it.each([
    ['2026-03-06T23:30-05:00', ['03-06', '03-07', '03-08', '03-09', '03-10']],
    ['2026-10-30T00:30-04:00', ['10-30', '10-31', '11-01', '11-02', '11-03']],
  ])('are neither lost nor doubled by a change of the clocks after %s', async (at, dates) => {
    const { strip } = await liveServer({ at, env });
    const reply = await strip({ place: NEW_YORK, days: 5 });
    expect(column(reply, 'date')).toEqual(dates.map((date) => `2026-${date}`));
    expect(column(reply, 'code')).not.toContain(null);
  });
});

it("sums up MET Norway's steps into the whole days that it has", async () => {
  const { strip, provider } = await liveServer({ env: { WEATHERGLASS_PROVIDERS: 'metno' } });
  const hour = (instant) => hourIn('Europe/Prague', instant);
  provider.behave('metno', {
    symbol: (instant) => (hour(instant) < 7 || hour(instant) >= 19 ? 'heavyrain' : 'fair_day'),
    temperature: (instant) => ({ 4: -2, 15: 8 })[hour(instant)] ?? 3,
  });
  const reply = await strip({ days: 16 });
  expect(column(reply, 'code')).toEqual(Array(9).fill(1));
  expect(column(reply, 'high')).toEqual(Array(9).fill(8));
  expect(column(reply, 'low')).toEqual([3, ...Array(8).fill(-2)]);
  expect(reply.model.days[0]).not.toHaveProperty('precipitationProbability');
});

describe('a regional model', () => {
  const env = { WEATHERGLASS_OPEN_METEO_MODEL: 'meteoswiss_icon_ch1' };

  /** Both models answer, and the regional one ends at 15:00 tomorrow. */
  function addRegionalModel({ hourly, daily }) {
    hourly.weather_code_meteoswiss_icon_ch1 = hourly.time.map((_, hour) => (hour < 39 ? 71 : null));
    daily.temperature_2m_max_meteoswiss_icon_ch1 = daily.time.map((_, day) => (day < 2 ? 1 : null));
    for (const block of [hourly, daily]) {
      for (const key of Object.keys(block).filter((name) => !/^time$|ch1$/.test(name))) {
        block[`${key}_best_match`] = block[key];
        block[key] = undefined;
      }
    }
  }

  it('gives the days that it has whole, and the default model the rest', async () => {
    const { strip, provider } = await liveServer({ env });
    provider.behave('open-meteo', { edit: addRegionalModel });
    const reply = await strip({ days: 3 });
    expect(provider.calls()[0].query.models).toBe('meteoswiss_icon_ch1,best_match');
    expect(column(reply, 'code')).toEqual([71, 61, 3]);
    expect(column(reply, 'high')).toEqual([1, 15, 16]);
    expect(column(reply, 'precipitationProbability')).toEqual([0, 35, 70]);
  });

  it('leaves a place outside it to the default model', async () => {
    const { strip } = await liveServer({ env });
    expect(column(await strip({ place: NEW_YORK, days: 3 }), 'high')).toEqual([14, 15, 16]);
  });
});
