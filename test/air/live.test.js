import { describe, expect, test } from 'vitest';
import { liveServer, maxAgeOf, PRAGUE } from '../weather/live-server.js';

/** 13:20 in Prague. */
const AT = '2026-12-21T12:20:00Z';
const TORONTO = { lat: 43.65, lon: -79.38 };

async function airServer(behaviour, env) {
  const server = await liveServer({ at: AT, env });
  server.provider.behave('air-quality', behaviour);
  const render = (fields) => server.render({ kind: 'air', place: PRAGUE, clock: 24, ...fields });
  const json = async (fields) => (await render({ format: 'json', ...fields })).json;
  return { ...server, air: render, json };
}

const afternoon = (during, otherwise) => ({
  index: ({ day, hour }) => (day === 0 && hour >= 15 && hour < 18 ? during : otherwise),
});

describe('live air quality', () => {
  test('gives the present hour, its worst pollutant and the day ahead, and credits CAMS', async () => {
    const server = await airServer({ ...afternoon(65, 45), worst: 'pm10' });
    const { summary, credit, data } = await server.json();
    expect(summary).toBe('Moderate air, poor from 15:00 to 18:00');
    expect(credit.text).toBe('Open-Meteo.com, CAMS');
    expect(data).toMatchObject({
      scale: 'eu',
      index: 45,
      band: 'moderate',
      worst_pollutant: 'pm10',
    });
    expect(data.pollutants[0]).toEqual({
      name: 'pm10',
      index: 45,
      band: 'moderate',
      concentration: 17,
    });
    expect(data.hours).toHaveLength(24);
    expect(data.hours[2]).toEqual({ time: '2026-12-21T15:00:00+01:00', index: 65, band: 'poor' });
  });

  test.each([
    ['Good air for the next 24 hours', { index: () => 10 }],
    ['Poor air, fair from 15:00 to 18:00', afternoon(30, 70)],
    [
      'Good air, poor from 06:00 tomorrow',
      { index: ({ day, hour }) => (day && hour > 5 ? 70 : 5) },
    ],
    ['Good air, very high pollen', { index: () => 10, pollen: { birch: 300 } }],
    ['Good air', afternoon(null, 10)],
    ['Air quality unknown now, fair from 15:00', afternoon(30, null)],
  ])('says "%s"', async (summary, behaviour) => {
    expect((await (await airServer(behaviour)).json()).summary).toBe(summary);
  });

  test.each([
    ['eu', [20, 40, 60, 80, 100], 'good fair moderate poor very_poor extremely_poor'],
    [
      'us',
      [50, 100, 150, 200, 300],
      'good moderate unhealthy_for_sensitive_groups unhealthy very_unhealthy hazardous',
    ],
  ])('puts each edge of the scale %s in the lower band', async (scale, edges, names) => {
    const indices = [0, ...edges.flatMap((edge) => [edge, edge + 1]), 900];
    const server = await airServer({
      index: ({ day, hour }) => indices[day * 24 + hour - 13] ?? 0,
    });
    const { hours } = (await server.json({ scale })).data;
    const twice = names.split(' ').flatMap((name) => [name, name]);
    expect(hours.slice(0, 12).map(({ band }) => band)).toEqual(twice);
  });

  test.each([
    ['eu', '50f0e6 50ccaa f0e641 ff5050 960032 7d2181'],
    ['us', '00e400 ffff00 ff7e00 ff0000 8f3f97 7e0023'],
  ])('keeps the official colours of %s in every theme and scheme', async (scale, colors) => {
    const server = await airServer();
    for (const look of [{}, { scheme: 'auto' }, { theme: 'sea_lithograph', scheme: 'auto' }]) {
      const { text } = await server.air({ scale, ...look });
      for (const color of colors.split(' ')) {
        expect(text).toContain(` fill="#${color}"`);
        expect(text).not.toContain(`[fill="#${color}"]`);
      }
    }
  });

  test('takes the European scale in Europe alone', async () => {
    const server = await airServer();
    const scaleAt = async (lat, lon) => (await server.json({ place: { lat, lon } })).data.scale;
    const inEurope = [scaleAt(64.15, -21.94), scaleAt(35.17, 33.36), scaleAt(37.5, 15.09)];
    expect(await Promise.all(inEurope)).toEqual(['eu', 'eu', 'eu']);
    expect([await scaleAt(36.8, 10.18), await scaleAt(43.65, -79.38)]).toEqual(['us', 'us']);
  });

  test('classes pollen, and names each scale that it uses', async () => {
    const pollen = { grass: 49.9, birch: 70, alder: 0.9, mugwort: 1, ragweed: 40, olive: 100 };
    const server = await airServer({ pollen });
    const levels = (await server.json()).data.pollen.map(({ level }) => level);
    expect(levels).toEqual(['moderate', 'high', 'none', 'low', 'very_high', 'moderate']);
    expect((await server.air()).text).toContain('Pollen scale: MeteoSwiss, Atmo France');
    expect((await server.air({ place: TORONTO })).text).not.toMatch(/pollen/i);
  });

  test('blames no pollutant when the one that sets the index is missing', async () => {
    const server = await airServer({ hourly: { european_aqi_ozone: () => null } });
    expect((await server.json()).data.worst_pollutant).toBeNull();
  });

  test('costs one request an hour, and asks for pollen only where there is any', async () => {
    const server = await airServer();
    expect(maxAgeOf(await server.air())).toBeLessThanOrEqual(40 * 60);
    await server.air({ lang: 'de', units: 'us' });
    await server.air({ place: TORONTO });
    expect(server.provider.calls().map(({ weight }) => weight)).toEqual([1.7, 1.3]);
  });

  test('tells a server without the data from an outage', async () => {
    const server = await airServer({ index: () => null });
    expect(await server.json()).toMatchObject({ status: 'not_covered', data: { index: null } });
    server.provider.behave('air-quality', { fault: 500 });
    expect((await server.air({ place: TORONTO })).status).toBe(503);
  });

  test('is refused without Open-Meteo', async () => {
    const server = await airServer({}, { WEATHERGLASS_PROVIDERS: 'metno' });
    const reply = await server.mint({ kind: 'air', place: PRAGUE });
    expect(reply.status).toBe(400);
    expect(reply.text).toContain('WEATHERGLASS_PROVIDERS');
  });
});
