import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { vocabularyDocs } from '../../scripts/vocabulary-docs.ts';
import { isCode, traitsOf } from '../../src/conditions/codes.ts';
import {
  resolveCondition,
  SOURCES,
  VOCABULARIES,
} from '../../src/conditions/vocabularies/index.ts';
import { outcomeOf } from './outcome.js';

const termsOf = (source) => Object.keys(VOCABULARIES[source].terms);

describe.each(SOURCES)('%s', (source) => {
  it('gives each identifier its own row of the table, in any letter case', () => {
    for (const [term, entry] of Object.entries(VOCABULARIES[source].terms)) {
      const resolved = resolveCondition(`${source}:${term}`);
      expect(isCode(resolved.code), term).toBe(true);
      expect(resolved.code, term).toBe(entry.code ?? entry);
      for (const text of [
        `${source}:${term}`.toUpperCase(),
        ` ${source} : ${term.toLowerCase()}\n`,
      ]) {
        const { code, night } = resolveCondition(text);
        expect({ code, night }, text).toEqual({ code: resolved.code, night: resolved.night });
      }
    }
  });

  it.each(['', 'constructor', '__proto__', 'purple', '-1'])(
    'refuses "%s" with a suggestion that works',
    (value) => {
      const error = outcomeOf(`${source}:${value}`);
      expect(error).toMatchObject({ code: 'invalid_request', field: 'condition' });
      const [, suggestion] = /Did you mean "(.+)"\?/.exec(error.message);
      expect(isCode(resolveCondition(suggestion).code)).toBe(true);
    },
  );
});

it.each([
  ['openweathermap', 55 + 19 + 18],
  ['metno', 83 + 21 + 2 * 4],
  ['darksky', 13 + 37],
  ['nws', 34],
  ['homeassistant', 15 + 2],
  ['weatherkit', 34],
  ['weatherapi', 48 + 12],
  ['wmo4680', 100 - 21],
])('knows as many identifiers as %s has', (source, count) => {
  expect(termsOf(source)).toHaveLength(count);
});

it.each(['metno', 'darksky', 'nws', 'homeassistant', 'weatherkit'])(
  'draws what the words of %s say',
  (source) => {
    for (const term of termsOf(source)) {
      const { code, night, approximation } = resolveCondition(`${source}:${term}`);
      const { precipitation, lightning } = traitsOf(code);
      expect(night === true, term).toBe(/night|twilight/.test(term));
      if (approximation) continue;
      expect(Boolean(lightning), term).toBe(/thunder|lightning|tsra|storms/i.test(term));
      expect(Boolean(precipitation?.freezing), term).toBe(/freezing|fzra/i.test(term));
      if (lightning) continue;
      if (/^light/.test(term)) expect(precipitation.intensity, term).toBe('light');
      if (/^heavy/i.test(term)) expect(precipitation.intensity, term).toBe('heavy');
      if (/showers/i.test(term)) expect(precipitation.rhythm, term).toBe('showers');
      if (/(?<!blowing)snow|flurries/i.test(term))
        expect(precipitation.forms, term).toContain('snow');
      if (/rain/i.test(term)) expect(precipitation.forms, term).toContain('rain');
    }
  },
);

it.each([
  ['openweathermap:500', { code: 61 }],
  ['openweathermap:511', { code: 67 }],
  ['openweathermap:611', { code: 79 }],
  ['openweathermap:01d', { code: 0, night: false }],
  ['OpenWeatherMap:10N', { code: 63, night: true }],
  ['openweathermap：８００', { code: 0 }],
  ['metno:sleet', { code: 69 }],
  ['met.no:fair', { code: 1 }],
  ['metno:lightssnowshowersandthunder_day', { code: 95, night: false }],
  ['metno:lightsnowshowersandthunder_night', { code: 95, night: true }],
  ['darksky:Partly Cloudy Night', { code: 2, night: true }],
  ['nws:rain_showers_hi', { code: 80 }],
  ['nws:rain,50', { code: 63 }],
  ['nws:night/sct', { code: 2, night: true }],
  [
    'nws:https://api.weather.gov/icons/land/night/rain,50/tsra,30?size=medium',
    { code: 63, night: true },
  ],
  ['NWS:/ICONS/LAND/DAY/FEW?SIZE=SMALL', { code: 1, night: false }],
  ['home-assistant:partly_cloudy', { code: 2 }],
  ['weatherkit:mostlyClear', { code: 1 }],
  ['darksky:freezing-drizzle', { code: 56 }],
  ['darksky:light-freezing-rain', { code: 66 }],
  ['darksky:heavy-freezing-rain', { code: 67 }],
  ['weatherapi:1012', { code: 5 }],
  ['weatherapi:1015', { code: 6 }],
  ['weatherapi:1018', { code: 7 }],
  ['weatherapi:1021', { code: 31 }],
  ['weatherapi:1024', { code: 31 }],
  ['weatherapi:1027', { code: 34 }],
  ['weatherapi:1033', { code: 4 }],
  ['weatherapi:1045', { code: 6 }],
  ['weatherapi:1048', { code: 6 }],
  ['weatherapi:1204', { code: 68 }],
  ['weatherapi:1237', { code: 79 }],
  ['wmo4680:62', { code: 63 }],
  ['wmo4680:04', { code: 5 }],
  ['wmo4680:163', { code: 65 }],
])('reads %s', (text, expected) => {
  expect(resolveCondition(text)).toStrictEqual(expected);
});

it.each([
  ['nws:hot', '0 (Clear sky)'],
  ['homeassistant:windy', '18 (Squalls)'],
  ['weatherkit:Hurricane', '97 (Heavy thunderstorm)'],
  ['darksky:dangerous-windy', '18 (Squalls)'],
  ['darksky:possible-freezing-rain-night', '66 (Light freezing rain)'],
])('takes the nearest code for %s, and says so', (text, shown) => {
  expect(resolveCondition(text).approximation).toBe(
    `No WMO code means "${text}". The nearest is shown: ${shown}.`,
  );
});

it.each([
  ['metno:lightrian', '"metno:lightrain"'],
  ['weatherkit:thunderstorm', '"weatherkit:Thunderstorms"'],
  ['openweathermap:505', '"openweathermap:504"'],
  ['wmo4680:97', '"wmo4680:96"'],
  ['nws:https://api.weather.gov/icons/land/day/blizard,20', '"nws:blizzard"'],
  ['openwether:500', '"openweathermap"'],
  ['lightrain', 'source:value'],
])('answers %s with %s', (text, advice) => {
  expect(outcomeOf(text).message).toContain(advice);
});

it('has current docs: run `node scripts/vocabulary-docs.ts`', async () => {
  expect(readFileSync('docs/vocabularies.md', 'utf8')).toBe(await vocabularyDocs());
});
