import { describe, expect, it } from 'vitest';
import { isCode, traitsOf } from '../../src/conditions/codes.ts';
import { resolveCondition } from '../../src/conditions/vocabularies/index.ts';
import { filesOf, present, readJson, readText } from './recordings.js';

function valuesOf(provider, key) {
  const pattern = new RegExp(`"${key}":\\s*"([^"]+)"`, 'g');
  return filesOf(provider).flatMap((file) =>
    [...readText(file).matchAll(pattern)].map((m) => m[1]),
  );
}

const metars = () => readText('metar/metars.txt').trim().split('\n');

describe.skipIf(!present)('recorded conditions', () => {
  it('gives all 475 METARs a code', () => {
    const codes = metars().map((metar) => resolveCondition(`metar:${metar}`).code);
    expect(codes.filter(isCode)).toHaveLength(475);
  });

  it('draws precipitation for just the METARs that report it at the station', () => {
    const falling = / [-+]?(VCTS|SH|TS|FZ)?(DZ|RA|SN|SG|IC|PL|GR|GS|UP)+[ =]/;
    for (const metar of metars()) {
      const [observed] = metar.split(/\b(?:RMK|TEMPO|BECMG|INTER|FM\d{4})\b/);
      const { code } = resolveCondition(`metar:${metar}`);
      expect(code >= 50, metar).toBe(falling.test(`${observed} `));
    }
  });

  it.each([
    ['current-london.json', { code: 63 }, { code: 63, night: true }],
    ['current-moscow-fr.json', { code: 80 }, { code: 81, night: false }],
  ])('reads the id and the icon of OpenWeatherMap in %s', (file, byId, byIcon) => {
    const [{ id, icon }] = readJson(`openweathermap/${file}`).weather;
    expect(resolveCondition(`openweathermap:${id}`)).toEqual(byId);
    expect(resolveCondition(`openweathermap:${icon}`)).toEqual(byIcon);
  });

  it('reads the icon URLs of the NWS, by day and by night', () => {
    const { periods } = readJson('nws/forecast.json').properties;
    const resolved = periods.map(({ icon }) => resolveCondition(`nws:${icon}`));
    expect(resolved.map(({ night }) => !night)).toEqual(periods.map((period) => period.isDaytime));
    expect(resolved.map(({ code }) => code)).toEqual([
      73, 73, 2, 1, 2, 2, 3, 3, 2, 3, 63, 63, 63, 73,
    ]);
  });

  it.each([
    ['pirate-weather', 'icon', 'darksky'],
    ['met-norway', 'symbol_code', 'metno'],
  ])('reads every condition of %s', (provider, key, source) => {
    const values = valuesOf(provider, key);
    expect(values.length).toBeGreaterThan(100);
    for (const value of values) {
      const { code, night = false } = resolveCondition(`${source}:${value}`);
      expect(night, value).toBe(value.endsWith('night'));
      expect('precipitation' in traitsOf(code), value).toBe(/rain|snow|sleet/.test(value));
    }
  });
});
