import { describe, expect, test } from 'vitest';
import { readForecastChanges } from '../../src/kinds/accuracy/dataset.ts';
import { readArchiveDays } from '../../src/kinds/climate/datasets.ts';
import { present, readJson } from './recordings.js';

describe.skipIf(!present)('Open-Meteo’s past', () => {
  test('the archive gives its days, with null for what was not asked', () => {
    expect(readArchiveDays(readJson('open-meteo/archive-daily-1953.json')).days).toEqual([
      { date: '1953-01-31', high: null, low: null, precipitation: 11.9 },
      { date: '1953-02-01', high: null, low: null, precipitation: 12.5 },
    ]);
  });

  test('earlier forecasts give the mean change of each lead that they have', () => {
    const reply = readJson('open-meteo/previous-runs.json');
    const [first, second, third] = readForecastChanges(
      reply,
      Date.parse('2026-10-03T18:30Z'),
    ).leads;
    expect(first.temperature).toBeCloseTo((0.4 + 0.4 + 0) / 3);
    expect(second.temperature).toBeCloseTo((0.6 + 0.9 + 1.3) / 3);
    expect([first.precipitation, third.temperature]).toEqual([0, null]);
  });
});
