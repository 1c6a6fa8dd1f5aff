import { describe, expect, test } from 'vitest';
import { isWhole } from '../../src/calibration/files/series.ts';
import { pairUp } from '../../src/calibration/statistics/pairs.ts';
import { fitModel } from '../../src/calibration/statistics/samos.ts';
import { scoreModel } from '../../src/calibration/statistics/scores.ts';
import { forecastsIn, observationsIn } from '../calibration/station.js';
import { present, readText } from './recordings.js';

/** By lead: the raw CRPS and coverage, and the CRPS of an independent implementation of SAMOS. */
const REFERENCE = [
  [24, 0.676, 0.56, 0.644],
  [72, 0.818, 0.66, 0.8],
  [120, 1.102, 0.71, 1.102],
];

describe.skipIf(!present)('ECMWF’s ensemble at Hannover', () => {
  test('fitted to 2015–2018, has a band that holds about 80% in 2019–2020', () => {
    const text = readText('calibration/hannover-ecmwf-2015-2020.csv');
    const pairs = pairUp(forecastsIn(text).entries.filter(isWhole), observationsIn(text).entries);
    const cut = pairs.findIndex(({ time }) => time >= Date.parse('2019-01-01'));
    const { byLead } = scoreModel(fitModel(pairs.slice(0, cut)), pairs.slice(cut));

    expect(byLead.map(({ toHours }) => toHours)).toEqual([24, 48, 72, 96, 120]);
    for (const { calibrated } of byLead) {
      expect(calibrated.coverage).toBeGreaterThanOrEqual(0.76);
      expect(calibrated.coverage).toBeLessThanOrEqual(0.85);
    }
    for (const [hours, rawCrps, rawCoverage, crps] of REFERENCE) {
      const { raw, calibrated } = byLead.find(({ toHours }) => toHours === hours);
      expect(raw.crps).toBeCloseTo(rawCrps, 3);
      expect(raw.coverage).toBeCloseTo(rawCoverage, 2);
      expect(calibrated.crps).toBeLessThan(crps * 1.01);
    }
  }, 60_000);
});
