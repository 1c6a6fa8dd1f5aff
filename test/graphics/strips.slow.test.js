import { expect, it } from 'vitest';
import { createLocales } from '../../src/languages/locale.ts';
import { describeInBrowser } from '../support/browser.js';
import { forecast, graphicsForSuite, LIVE, LONG_CITY, THEMES } from './fixtures.js';
import { layoutFaults, stageForSuite } from './stage.js';

const graphics = graphicsForSuite();
const locales = createLocales();

/** Runs in the browser: the visible labels, icons and bars. */
function readStrip() {
  const shown = (selector) =>
    [...document.querySelectorAll(`wg-chart ${selector}`)].filter((element) =>
      element.closest('wg-chart').checkVisibility(),
    );
  const labels = shown('text').map((label) => ({
    text: label.textContent.replace(/[\u2066-\u2069]/g, ''),
    left: label.getBoundingClientRect().left,
    size: parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a,
  }));
  return {
    labels,
    icons: shown('use').map((icon) => icon.width.baseVal.value * icon.getScreenCTM().a),
    bars: shown('line[stroke^=url]').length,
  };
}

/** Each day's labels, the most important first. */
function labelsOfDays({ daily, lang, units }) {
  const { weekday, degrees, number, percent } = locales({ lang, units });
  return daily.map(({ date, high, low, precipitationProbability }) => [
    weekday(date),
    degrees(high),
    degrees(low),
    percent(precipitationProbability),
    ...(daily.length > 7 ? [number(Number(date.slice(-2)))] : []),
  ]);
}

const comparable = (texts) => texts.map((text) => text.toLowerCase().replace(/\s/g, '')).sort();

describeInBrowser('a forecast strip in Chromium', () => {
  const { urlOf, withPage } = stageForSuite(graphics);

  async function show(page, strip, width, height) {
    await page.setViewportSize({ width, height });
    await page.goto(urlOf({ city: LONG_CITY, credit: LIVE.credit, ...strip }));
    const faults = await page.evaluate(layoutFaults, { selector: 'wg-chart text' });
    expect.soft(faults, `${width}×${height}`).toEqual([]);
    const { labels, ...marks } = await page.evaluate(readStrip);
    const city = labels.find(({ text }) => /^llan/i.test(text));
    const credit = labels.find(({ text }) => text === LIVE.credit.text);
    expect([city, credit]).not.toContain(undefined);
    return { ...marks, credit, labels: labels.filter((one) => one !== city && one !== credit) };
  }

  it.each(THEMES)('%s shows every part of every day from 320 px', (theme) =>
    withPage({}, async (page, errors) => {
      for (const [count, width, height, lang] of [
        [3, 320, 200, 'en'],
        [7, 320, 170, 'ar'],
        [7, 900, 120, 'en'],
        [16, 320, 320, 'de'],
        [16, 1190, 270, 'en'],
      ]) {
        const strip = forecast(count, { theme, lang });
        const days = labelsOfDays(strip);
        const { labels, icons, bars } = await show(page, strip, width, height);
        expect(comparable(labels.map(({ text }) => text))).toEqual(comparable(days.flat()));
        expect([icons.length, bars]).toEqual([count, count]);
        expect(Math.min(...labels.map(({ size }) => size))).toBeGreaterThan(10.9);

        const [first, second] = days.map(([weekday]) =>
          labels.find(({ text }) => text.toLowerCase() === weekday.toLowerCase()),
        );
        expect(first.left > second.left).toBe(lang === 'ar');
      }
      expect(errors).toEqual([]);
    }),
  );

  it.each(THEMES)('%s fills a small, a low and a roomy frame', (theme) =>
    withPage({}, async (page) => {
      const week = forecast(7, { theme });
      const small = await show(page, week, 160, 160);
      const weekdaysAndHighs = labelsOfDays(week).flatMap((day) => day.slice(0, 2));
      expect(comparable(small.labels.map(({ text }) => text))).toEqual(
        comparable(weekdaysAndHighs),
      );
      expect((await show(page, week, 900, 120)).icons[0]).toBeGreaterThan(44);
      const { credit, icons } = await show(page, forecast(3, { theme }), 1200, 400);
      expect(icons[0]).toBeGreaterThan(64);
      expect(credit.size).toBeLessThan(13.5);
    }),
  );

  it.each(['html', 'svg'])(
    'moves its icons as %s, unless the viewer prefers less motion',
    (format) =>
      withPage({ viewport: { width: 256, height: 270 } }, async (page) => {
        const moment = async (ms) => {
          // The icons are copies in closed shadow trees, where no script can set their time.
          await page.waitForTimeout(ms);
          return (await page.screenshot()).toString('base64');
        };
        for (const theme of ['alibrio', 'sea_lithograph']) {
          await page.emulateMedia({ reducedMotion: 'no-preference' });
          await page.goto(urlOf(forecast(3, { theme, format, motion: false })));
          const still = await moment(0);
          await page.goto(urlOf(forecast(3, { theme, format })));
          const first = await moment(0);
          await expect
            .poll(async () => (await moment(100)) !== first, { timeout: 20_000 })
            .toBe(true);

          await page.emulateMedia({ reducedMotion: 'reduce' });
          expect([(await moment(0)) === still, (await moment(300)) === still]).toEqual([
            true,
            true,
          ]);
        }
      }),
  );
});
