import { describe, expect, it } from 'vitest';
import { readSea, seaForecast } from '../../src/kinds/marine/datasets.ts';
import { NOT_COVERED } from '../../src/weather/index.ts';
import { present, readJson } from './recordings.js';

const reply = (name) => readJson(`open-meteo/marine-${name}.json`);
const hoursOf = (name) => seaForecast.schema.parse(readSea(reply(name))).hours;

describe.skipIf(!present)('the recorded sea', () => {
  it('has waves, swell, temperature and level in the North Sea', () => {
    expect(hoursOf('north-sea-all-variables')[0]).toEqual({
      time: Date.parse('2026-10-03T00:00+02:00'),
      waves: { height: 0.76, period: 3.8, direction: 222 },
      swell: { height: 0.44, period: 3.8, direction: 248 },
      temperature: 18.4,
      level: -0.16,
    });
  });

  it("turns Monterey's feet into metres, and has no level there", () => {
    const hours = hoursOf('monterey-feet');
    expect(hours).toHaveLength(24);
    expect(hours[0].waves.height).toBeCloseTo(2.02);
    expect(hours[0].swell.height).toBeCloseTo(1.94);
    expect(hours[0]).toMatchObject({ temperature: 14.9, level: null });
  });

  it('does not cover Amsterdam', () => {
    expect(readSea(reply('amsterdam-null'))).toBe(NOT_COVERED);
  });
});
