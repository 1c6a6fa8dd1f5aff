import { afterEach, describe, expect, it, vi } from 'vitest';
import { createLocales } from '../../src/languages/locale.ts';
import { card, contentsOf, forecast, graphicsForSuite, THEMES } from './fixtures.js';

const graphics = graphicsForSuite();
const partsOf = async (strip, part) => contentsOf(await graphics.text(strip), `wg-${part}`);
const withDays = (...days) =>
  forecast(0, { days: days.map((day) => ({ date: '2026-03-23', code: 0, ...day })) });

afterEach(() => vi.unstubAllEnvs());

describe('a forecast strip', () => {
  it.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Europe/Prague'])(
    'has the calendar’s weekdays on a server in %s',
    (zone) => {
      vi.stubEnv('TZ', zone);
      const { weekday } = createLocales()('en');
      expect(
        forecast(8)
          .days.map(({ date }) => weekday(date))
          .join(' '),
      ).toBe('Mon Tue Wed Thu Fri Sat Sun Mon');
    },
  );

  it('names weekdays in its language', async () => {
    expect(await partsOf(forecast(2, { lang: 'cs' }), 'weekday')).toEqual(['po', 'út']);
  });

  it('adds the day of the month once weekdays repeat', async () => {
    expect(await partsOf(forecast(7), 'date')).toEqual([]);
    expect((await partsOf(forecast(10), 'date')).slice(-2)).toEqual(['31', '1']);
  });

  it('shows a missing value as a dash, and zero as zero', async () => {
    const strip = withDays(
      { code: null, high: null, low: null, precipitationProbability: null },
      { high: 0, low: -0.4, precipitationProbability: 0 },
      { high: 1, low: -1 },
    );
    expect(await partsOf(strip, 'high')).toEqual(['–', '0°', '1°']);
    expect(await partsOf(strip, 'low')).toEqual(['–', '0°', '−1°']);
    expect(await partsOf(strip, 'chance')).toEqual(['–', '0%', '–']);
    expect((await partsOf(strip, 'icon'))[0]).toBe('–');
  });

  it('has no row of chances when no day has one', async () => {
    expect(await partsOf(withDays({ high: 1, low: 0 }), 'chance')).toEqual([]);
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
      ...svg.matchAll(/ y="([\d.]+)" width="\d+" height="([\d.]+)"[^>]*-bar\d/g),
    ].map(([, top, height]) => ({ top: Number(top), bottom: Number(top) + Number(height) }));
    expect(warm.top).toBe(whole.top);
    expect(cold.bottom).toBeCloseTo(whole.bottom, 1);
    expect(cold.top - whole.top).toBeCloseTo(whole.bottom - warm.bottom, 1);
    expect(cold.top).toBeGreaterThan(whole.top + 10);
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
