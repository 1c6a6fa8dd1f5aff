import { describe, expect, test } from 'vitest';
import { liveServer, maxAgeOf } from '../weather/live-server.js';

/** 13:20 in Biarritz. */
const AT = '2026-12-21T12:20:00Z';
const BIARRITZ = { lat: 43.48, lon: -1.56 };
const KMH_PER_KNOT = 1.852;

async function seaServer(behaviour, knots) {
  const server = await liveServer({ at: AT });
  server.provider.behave('marine', behaviour);
  const hourly = knots && { wind_speed_10m: (step) => knots(step) * KMH_PER_KNOT };
  server.provider.behave('open-meteo', { hourly });
  const sea = (fields) => server.render({ kind: 'marine', place: BIARRITZ, clock: 24, ...fields });
  const json = async (fields) => (await sea({ format: 'json', ...fields })).json;
  return { ...server, sea, json };
}

const fromNow = ({ day, hour }) => day * 24 + hour - 13;
const inTurn = (values) => (step) => values[fromNow(step)] ?? 0;

describe('the live sea', () => {
  test('gives the present hour, for two calls that both ask for a cell at sea', async () => {
    const server = await seaServer();
    const { credit, data } = await server.json();
    expect(data).toMatchObject({
      wave_height: 1.2,
      wave_period: 7.5,
      wave_direction: 290,
      swell_height: 0.9,
      swell_period: 11,
      swell_direction: 310,
      wind_knots: 10,
      gust_knots: 17,
      beaufort: 3,
      wind_direction: 270,
      sea_temperature: 15,
    });
    expect(data.hours).toHaveLength(48);
    expect(data.hours[0].time).toBe('2026-12-21T13:00:00+01:00');
    expect(credit.text).toBe('Open-Meteo.com, DWD');
    expect((await server.json({ hours: 168 })).data.hours).toHaveLength(168);
    const calls = server.provider
      .calls()
      .map(({ query, weight }) => [query.cell_selection, weight]);
    expect(calls).toEqual(Array(2).fill(['sea', 1]));
  });

  test('has feet and °F for us alone, and always knots', async () => {
    const server = await seaServer();
    const { data } = await server.json({ units: 'us' });
    expect(data).toMatchObject({ wave_height: 3.94, sea_temperature: 59, wind_knots: 10 });
    expect(data.tides[0].level).toBeCloseTo(4.92, 1);
    for (const units of ['uk', 'si']) {
      expect((await server.json({ units })).data).toMatchObject({
        wave_height: 1.2,
        wind_knots: 10,
      });
    }
  });

  test('finds high and low water between the hours', async () => {
    const { tides } = (await (await seaServer()).json({ hours: 18 })).data;
    expect(tides.map(({ type, time }) => `${type} ${time.slice(11, 16)}`)).toEqual([
      'high 16:20',
      'low 22:30',
      'high 04:50',
    ]);
    for (const { level } of tides) expect(Math.abs(level)).toBeCloseTo(1.5, 1);
  });

  test.each([
    ['a ripple', [0, 0.04, 0, 0.05, 0.01, 0.04], []],
    ['a double high water', [0, 0.5, 1, 0.96, 0.98, 0.5], ['high']],
    ['a gap', [0, 0.5, 1, null, 0.9, 0.5], []],
  ])('invents no tide from %s', async (_, levels, types) => {
    const level = (step) => (fromNow(step) in levels ? levels[fromNow(step)] : 0);
    const server = await seaServer({ hourly: { sea_level_height_msl: level } });
    expect((await server.json()).data.tides.map(({ type }) => type)).toEqual(types);
  });

  test.each([
    ['Waves of about 1.2 m for the next 48 hours', {}],
    ['Waves build to 3 m tomorrow around 06:00', { waves: (at) => (fromNow(at) === 17 ? 3 : 1) }],
    ['Waves ease to 0.5 m around 18:00', { waves: (at) => (fromNow(at) < 5 ? 2 : 0.5) }],
    ['Waves of about 1 m', { waves: (at) => (fromNow(at) < 5 ? 1 : null) }],
    ['Wind up to force 8 from 15:00 to 18:00, waves to 1.2 m', {}, inTurn([9, 27, 28, 35, 30])],
    ['Wind up to force 7 until 15:00, waves to 1.2 m', {}, inTurn([30, 30])],
  ])('says "%s"', async (headline, behaviour, knots = undefined) => {
    const { summary } = await (await seaServer(behaviour, knots)).json();
    expect(summary).toBe(`${headline} · Not for navigation`);
  });

  test('changes force and sea state at the edges of their scales', async () => {
    const starts = [1, 4, 7, 11, 17, 22, 28, 34, 41, 48, 56, 64];
    const limits = [0.1, 0.5, 1.25, 2.5, 4, 6, 9, 14];
    const waves = inTurn(limits.flatMap((limit) => [limit, limit + 0.01]));
    const server = await seaServer(
      { waves },
      inTurn(starts.flatMap((start) => [start - 1, start])),
    );
    const { hours } = (await server.json()).data;
    const forces = starts.flatMap((_, force) => [force, force + 1]);
    expect(hours.slice(0, 24).map(({ beaufort }) => beaufort)).toEqual(forces);
    const states = 'calm smooth slight moderate rough very_rough high very_high phenomenal';
    const twice = states.split(' ').flatMap((state) => [state, state]);
    expect(hours.slice(0, 16).map((hour) => hour.sea_state)).toEqual(twice.slice(1, -1));
  });

  test.each([
    [{ inland: true }],
    [{ fault: 400, reason: 'No data is available for this location' }],
  ])('does not cover a place inland: %o', async (behaviour) => {
    const server = await seaServer(behaviour);
    expect(await server.json()).toMatchObject({
      status: 'not_covered',
      data: { wave_height: null },
    });
    const page = await server.sea();
    expect(page.status).toBe(200);
    expect(page.text).toContain('No sea forecast for this place');
    expect(server.provider.calls('marine')).toHaveLength(1);
  });

  test.each([500, 400])('is an outage when the waves fail with %i', async (fault) => {
    expect((await (await seaServer({ fault, reason: 'Invalid timezone' })).sea()).status).toBe(503);
  });

  test('is drawn without the wind while only that fails, and not for long', async () => {
    const server = await seaServer();
    server.provider.behave('open-meteo', { fault: 500 });
    const page = await server.sea();
    expect(page.status).toBe(200);
    expect(maxAgeOf(page)).toBeLessThanOrEqual(60);
    expect((await server.json()).data).toMatchObject({
      wave_height: 1.2,
      wind_knots: null,
      beaufort: null,
    });
  });
});
