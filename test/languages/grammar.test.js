import { expect, it } from 'vitest';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { cutsFor } from '../../src/graphics/fonts/faces.ts';
import { createFontLoader } from '../../src/graphics/fonts/loader.ts';
import { capitalize } from '../../src/languages/capitalize.ts';
import { createPhrasebook, TRANSLATIONS } from '../../src/languages/index.ts';
import { createLocale } from '../../src/languages/locale.ts';
import { sayPeriod } from '../../src/languages/periods.ts';

const MONDAY = { timeZone: 'UTC', reference: Date.parse('2026-04-13T09:00Z'), isNow: true };
const ON_WEDNESDAY = {
  start: Date.parse('2026-04-15T15:00Z'),
  end: Date.parse('2026-04-15T18:00Z'),
};
const UNTIL_FRIDAY = { ...ON_WEDNESDAY, end: Date.parse('2026-04-17T18:00Z') };

it.each([
  ['ru', 'в среду с 15:00 до 18:00', 'с 15:00 среды до 18:00 пятницы'],
  ['el', 'την Τετάρτη από 15:00 έως 18:00', 'από Τετάρτη 15:00 έως Παρασκευή 18:00'],
  ['hu', 'szerdán 15:00 és 18:00 között', 'szerdán 15:00 után, péntek 18:00-ig'],
  ['tr', 'Çarşamba 15:00–18:00 arası', 'Çarşamba 15:00 itibarıyla Cuma 18:00 saatine kadar'],
  ['ko', '수요일 15:00부터 18:00까지', '수요일 15:00부터 금요일 18:00까지'],
])('%s puts weekdays into a sentence', (lang, ...expected) => {
  const locale = createLocale({ lang, units: 'metric', clock: 24 });
  const said = [ON_WEDNESDAY, UNTIL_FRIDAY].map((period) => sayPeriod(period, MONDAY, locale));
  expect(said).toEqual(expected);
});

it.each([
  ['ru', 1, 'в ближайший час'],
  ['ru', 21, 'в ближайший 21 час'],
  ['ru', 24, 'в ближайшие 24 часа'],
  ['ru', 12, 'в ближайшие 12 часов'],
  ['ro', 12, 'în următoarele 12 ore'],
  ['ro', 24, 'în următoarele 24 de ore'],
])('%s counts %i hours', (lang, hours, expected) => {
  expect(createPhrasebook(lang)('meteogram.nextHours', { hours })).toBe(expected);
});

it.each(['fa', 'ar-EG'])('%s counts in its own digits', (lang) => {
  const say = createPhrasebook(lang);
  expect(say('nowcast.startsIn', { weather: '', minutes: 15 })).toMatch(/۱۵|١٥/);
  expect(say('accuracy.daysShort', { days: 3 })).toMatch(/[۳٣]/);
});

it.each([
  ['tr', 'iyi', 'İyi'],
  ['el', 'άνεμος', 'Άνεμος'],
  ['ka', 'წვიმა', 'წვიმა'],
  ['en', 'ice', 'Ice'],
])('%s starts a title with the right letter', (lang, text, expected) => {
  expect(capitalize(text, lang)).toBe(expected);
});

const fonts = createFontLoader(openPregenerated());

it.each(['vi', 'ro', 'tr', 'hu', 'el', 'ru'])('each typeface has all letters of %s', (lang) => {
  const words = JSON.stringify(TRANSLATIONS[lang]);
  const letters = [...new Set((words + words.toLocaleUpperCase(lang)).match(/\p{L}/gu))].join('');
  for (const [typeface, family] of Object.entries({ sans: 'inter', serif: 'eb-garamond' })) {
    for (const role of ['title', 'body', 'aside']) {
      const { text, paths } = fonts.choose(letters, cutsFor(typeface, role, letters, lang));
      expect(text).toBe(letters);
      expect(paths.filter((path) => !path.startsWith(`fonts/${family}/`))).toEqual([]);
    }
  }
});
