import { describe, expect, it } from 'vitest';
import { CODES } from '../../src/conditions/codes.ts';
import { liveServer, maxAgeOf, PRAGUE } from './live-server.js';

const SVALBARD = { lat: 78.223, lon: 15.647 };
const SOUTH_POLE = { lat: -90, lon: 0 };
const CREDIT = /<a [^>]*href="https:\/\/open-meteo\.com\/"[^>]*>Open-Meteo\.com</;

describe('a live card', () => {
  it('shows the name, temperature, condition, high, low and wind', async () => {
    const { card } = await liveServer();
    const { status, text } = await card({ place: 'Prague' });
    expect(status).toBe(200);
    for (const words of ['Prague', '9 °C', 'Light rain', '14°', '5°', '18 km/h']) {
      expect(text).toContain(words);
    }
  });

  it('speaks `lang`', async () => {
    const { card } = await liveServer();
    const { text } = await card({ place: 'Prague', lang: 'cs' });
    expect(text).toContain('Praha');
    expect(text).toContain('Slabý déšť');
  });

  it.each([
    ['us', ['49 °F', '57°', '41°', '11 mph']],
    ['imperial', ['49 °F', '11 mph']],
    ['uk', ['9 °C', '14°', '11 mph']],
    ['si', ['9 °C', '14°', '5 m/s']],
  ])('converts to %s units', async (units, expected) => {
    const { card } = await liveServer();
    const { text } = await card({ units });
    for (const words of expected) expect(text).toContain(words);
  });

  it('lets sent labels and a sent night win, empty and zero ones too', async () => {
    const { card } = await liveServer();
    const sent = { city: 'Home', temperature: 0, description: '', night: true };
    const { model, text } = await card({ place: 'Prague', ...sent });
    expect(model).toMatchObject({ ...sent, code: 61 });
    expect(text).toMatch(/>0\s°C/);
    expect(text).not.toMatch(/Prague|9\s°C/);
  });

  it('shows a dash for a missing value, and 0 for 0', async () => {
    const { card, provider } = await liveServer();
    const edit = ({ daily }) => daily.temperature_2m_max.fill(null);
    provider.behave('open-meteo', { temperature: null, wind: null, edit });
    const missing = await card();
    expect(missing.model.readings).toEqual({ temperature: null, high: null, low: 5, wind: null });
    expect(missing.text).toContain('>–<');
    provider.behave('open-meteo', { code: 0, temperature: 0, wind: 0 });
    const { text } = await card({ place: SVALBARD });
    for (const words of ['Clear sky', '0 °C', '0 km/h']) expect(text).toContain(words);
  });

  it("takes any code, 97 and the others outside Open-Meteo's list included", async () => {
    const { card, provider } = await liveServer();
    for (const code of CODES) {
      provider.behave('open-meteo', { code });
      const { model } = await card({ place: { lat: 10, lon: code } });
      expect(model.code).toBe(code);
    }
  });

  it.each([null, undefined, 100, -1, 61.5, 'rain'])(
    "takes the hour's code when the present one is %s",
    async (code) => {
      const { card, provider } = await liveServer();
      provider.behave('open-meteo', {
        hourlyCode: (day, hour) => (day === 0 && hour === 13 ? 73 : 0),
        edit: ({ current }) => (current.weather_code = code),
      });
      expect((await card()).model.code).toBe(73);
    },
  );

  it.each([
    [0, 0, '0', '0'],
    [-0.0001, 14.42149, '0', '14.421'],
    [90, 180, '90', '180'],
    [-90, -180, '-90', '-180'],
  ])('takes %d, %d for a place, with either provider', async (lat, lon, latitude, longitude) => {
    const { card, provider } = await liveServer();
    provider.behave('open-meteo', { fault: 500 });
    expect((await card({ place: { lat, lon } })).status).toBe(200);
    expect(provider.calls('open-meteo')[0].query).toMatchObject({ latitude, longitude });
    expect(provider.calls('metno')[0].query).toEqual({ lat: latitude, lon: longitude });
  });
});

it.each(['visual', 'card', 'icon', 'forecast'])('a live %s credits its source', async (kind) => {
  const { show } = await liveServer();
  expect((await show(kind)).text).toMatch(CREDIT);
  for (const format of ['svg', 'png']) {
    const { status, graphic } = await show(kind, { format });
    expect([status, graphic.credits[0].text]).toEqual([200, 'Open-Meteo.com']);
  }
});

describe('night', () => {
  it.each([
    ['Prague at 23:00', PRAGUE, '2026-12-21T23:00+01:00', true],
    ['Prague at 17:00 in December', PRAGUE, '2026-12-21T17:00+01:00', true],
    ['Prague at 21:00 in June', PRAGUE, '2026-06-21T21:00+02:00', false],
    ['Auckland at 23:00', { lat: -36.85, lon: 174.76 }, '2026-12-21T23:00+13:00', true],
    ['Honolulu at noon', { lat: 21.31, lon: -157.86 }, '2026-12-21T12:00-10:00', false],
    ['noon in the polar night', SVALBARD, '2026-12-21T12:00+01:00', true],
    ['midnight in the polar day', SVALBARD, '2026-06-21T00:00+02:00', false],
    ['the South Pole in December', SOUTH_POLE, '2026-12-21T00:00Z', false],
    ['the South Pole in June', SOUTH_POLE, '2026-06-21T12:00Z', true],
  ])('follows the sun: %s', async (_name, place, at, night) => {
    const { card, provider } = await liveServer({ at });
    provider.behave('open-meteo', { code: 0 });
    expect((await card({ place })).model).toMatchObject({ code: 0, night });
  });

  it('falls at sunset, in the same embed and without another call', async () => {
    // The sun sets over Prague at 16:02 that day.
    const server = await liveServer({ at: '2026-12-21T15:57+01:00' });
    const url = await server.signedUrl({ kind: 'icon', place: PRAGUE });
    server.provider.behave('open-meteo', { code: 0 });
    const byDay = await server.request(url);
    expect(maxAgeOf(byDay)).toBeGreaterThan(240);
    expect(maxAgeOf(byDay)).toBeLessThan(360);

    server.clock.advance(maxAgeOf(byDay) - 1);
    expect((await server.request(url)).text).toBe(byDay.text);
    server.clock.advance(1);
    expect((await server.request(url)).text).not.toBe(byDay.text);
    expect(server.provider.calls()).toHaveLength(1);
  });
});
