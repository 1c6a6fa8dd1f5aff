import { describe, expect, it } from 'vitest';
import { findSpell } from '../../src/kinds/nowcast/model.ts';
import { readQuarterHours, readRadar } from '../../src/weather/datasets/nowcast.ts';
import { present, readJson } from './recordings.js';

describe.skipIf(!present)('recorded nowcasts', () => {
  it('has rain in Trondheim from 19:00 UTC, with no end in sight', () => {
    const steps = readRadar(readJson('met-norway/nowcast-trondheim.json'));
    expect(steps).toHaveLength(23);
    expect(findSpell(steps)).toMatchObject({
      start: Date.parse('2023-08-14T19:00Z'),
      end: null,
      peak: 2.5,
      form: 'rain',
    });
  });

  it('begins a quarter hour before its stamp', () => {
    const steps = readQuarterHours(readJson('open-meteo/minutely-15-four-steps.json'));
    expect(steps.map(({ rate }) => rate)).toEqual([0, 0, 0, 0]);
    expect(steps[0].start).toBe(Date.parse('2026-10-03T12:15+02:00'));
  });

  it('does not take no rain on Mont Blanc for no precipitation', () => {
    const body = readJson('open-meteo/minutely-15-mont-blanc-3-days.json');
    expect(() => readQuarterHours(body)).toThrow('no precipitation');
  });
});
