import { afterEach, describe, expect, it, vi } from 'vitest';
import { createLocales } from '../../src/languages/locale.ts';
import { card, forecast, graphicsForSuite, LIVE, THEMES } from './fixtures.js';
import { readLayouts } from './reading.js';

const graphics = graphicsForSuite();
/** The labels of a page's last layout, which has every part. */
const labelsOf = async (strip) => readLayouts(await graphics.text(strip)).at(-1);
const withDays = (...days) =>
  forecast(0, { daily: days.map((day) => ({ date: '2026-03-23', code: 0, ...day })) });

afterEach(() => vi.unstubAllEnvs());

describe('a forecast strip', () => {
  it.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Europe/Prague'])(
    'has the calendar’s weekdays on a server in %s',
    (zone) => {
      vi.stubEnv('TZ', zone);
      const { weekday } = createLocales()({ lang: 'en', units: 'metric' });
      expect(
        forecast(8)
          .daily.map(({ date }) => weekday(date))
          .join(' '),
      ).toBe('Mon Tue Wed Thu Fri Sat Sun Mon');
    },
  );

  it('names weekdays in its language', async () => {
    const labels = await labelsOf(forecast(2, { lang: 'cs' }));
    expect(labels.filter((label) => /\p{L}/u.test(label))).toEqual(['po', 'út']);
  });

  it('adds the day of the month once weekdays repeat', async () => {
    const dates = async (count) =>
      (await labelsOf(forecast(count))).filter((label) => /^\d+$/.test(label));
    expect(await dates(7)).toEqual([]);
    expect((await dates(10)).slice(-2)).toEqual(['31', '1']);
  });

  it('shows a missing value as a dash, and zero as zero', async () => {
    const strip = withDays(
      { code: null, high: null, low: null, precipitationProbability: null },
      { high: 0, low: -0.4, precipitationProbability: 0 },
      { high: 1, low: -1 },
    );
    expect((await labelsOf(strip)).join(' ')).toBe('Mon – – – – Mon 0° 0° 0% Mon 1° −1° –');
  });

  it('has no row of chances when no day has one', async () => {
    expect(await labelsOf(withDays({ high: 1, low: 0 }))).toEqual(['Mon', '1°', '0°']);
  });

  it('draws its days by day', async () => {
    const shapes = (html) => html.match(/ d="[^"]*"| r="[^"]*"/g);
    const icon = async (night) =>
      shapes(await graphics.text(card({ kind: 'icon', code: 0, night })));
    const strip = shapes(await graphics.text(withDays({ high: 1, low: 0 })));
    expect(strip).toEqual(await icon(false));
    expect(strip).not.toEqual(await icon(true));
  });

  it('puts all days on one scale', async () => {
    const strip = withDays({ high: 20, low: 10 }, { high: 10, low: 0 }, { high: 0, low: 20 });
    const svg = await graphics.text({ ...strip, format: 'svg' });
    const [warm, cold, whole] = [
      ...svg.matchAll(/ y1="([\d.]+)" x2="[\d.]+" y2="([\d.]+)"[^>]*stroke="url/g),
    ].map(([, bottom, top]) => ({ top: Number(top), bottom: Number(bottom) }));
    expect(warm.top).toBe(whole.top);
    expect(cold.bottom).toBeCloseTo(whole.bottom, 1);
    expect(cold.top - whole.top).toBeCloseTo(whole.bottom - warm.bottom, 1);
    expect(cold.top).toBeGreaterThan(whole.top + 10);
  });

  it.each(THEMES)('in %s weighs at most 11,000 bytes as a page of 16 days', async (theme) => {
    const strip = forecast(16, { theme, city: 'Frankfurt am Main', credit: LIVE.credit });
    expect((await graphics.generate(strip, true)).body.length).toBeLessThanOrEqual(11_000);
  });

  it.each([
    { high: null, low: null },
    { high: 5, low: 5 },
    { high: 1e308, low: -1e308 },
  ])('draws a lone day of %j', async (day) => {
    for (const format of ['html', 'svg']) {
      expect(await graphics.text({ ...withDays(day), format })).not.toMatch(
        /NaN|undefined|Infinity/,
      );
    }
  });

  it.each(THEMES)('in %s is as wide as its days need, and taller when they wrap', async (theme) => {
    const size = async (count, fields) => {
      const { width, height } = await graphics.image(forecast(count, { theme, ...fields }));
      return [width, height];
    };
    expect(await size(1)).toEqual([256, 270]);
    expect(await size(7)).toEqual([544, 270]);
    expect(await size(16)).toEqual([1192, 270]);
    expect(await size(3, { width: 512 })).toEqual([512, 540]);
    expect((await size(16, { width: 320 }))[1]).toBeGreaterThan(300);
  });
});
