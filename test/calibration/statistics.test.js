import { describe, expect, test } from 'vitest';
import { dayWave, makeUpPairs, yearWave } from '../../scripts/bench/made-up-pairs.ts';
import { fitAndScore } from '../../src/calibration/fit.ts';
import { predict } from '../../src/calibration/statistics/model.ts';
import { crps } from '../../src/calibration/statistics/normal.ts';
import { holdOutLastFifth, pairUp } from '../../src/calibration/statistics/pairs.ts';
import { fitModel } from '../../src/calibration/statistics/samos.ts';
import { judge } from '../../src/calibration/verdict.ts';

const MINUTE = 60_000;

function fit(pairs, change = (pair) => pair) {
  const changed = pairs.map(change);
  const readings = changed.map(({ time, observed }) => ({ time, value: observed }));
  return fitAndScore({ observations: { entries: readings }, forecasts: { entries: changed } });
}

describe('the closed-form CRPS', () => {
  /** The squared gap between the distribution, summed from its density, and the observation's step. */
  function integrate({ mean, sd }, value) {
    const step = sd / 2000;
    let [below, total] = [0, 0];
    for (let index = -40_000; index < 40_000; index += 1) {
      const z = (value + (index + 0.5) * step - mean) / sd;
      const weight = (Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / sd) * step;
      total += (below + weight / 2 - (index < 0 ? 0 : 1)) ** 2 * step;
      below += weight;
    }
    return total;
  }

  test.each([
    [0, 1, 0],
    [12, 0.3, 13.1],
    [-5, 4, -11],
  ])('of N(%d, %d) at %d equals the integral', (mean, sd, value) => {
    expect(crps({ mean, sd }, value)).toBeCloseTo(integrate({ mean, sd }, value), 5);
  });

  test('is the absolute error without a spread', () => {
    expect(crps({ mean: 3, sd: 0 }, 1)).toBe(2);
  });
});

describe('a fit', () => {
  test('recovers a seasonal and a daily bias, and the true spread', () => {
    const bias = (time) => 1 + 2 * yearWave(time) - 1.5 * dayWave(time);
    const model = fitModel(makeUpPairs({ days: 730, stepHours: 4, leads: [24], bias }));
    for (const when of ['01-01T00', '01-01T12', '04-15T06', '07-01T00', '07-01T13', '10-10T18']) {
      const time = Date.parse(`2026-${when}:00Z`);
      const mean = 12 - 8 * yearWave(time) - 4 * dayWave(time);
      for (const spread of [0.3, 0.6]) {
        const normal = predict(model, { time, leadHours: 24, mean, spread });
        expect(Math.abs(normal.mean - mean - bias(time))).toBeLessThan(0.25);
        expect(Math.abs(normal.sd / (2 * spread) - 1)).toBeLessThan(0.1);
      }
    }
  });

  test.each([
    ['zero', () => 0],
    ['absent', () => null],
  ])('takes the width from past errors when the spread is %s', (_, spread) => {
    const { model, notes } = fit(makeUpPairs(), (pair) => ({ ...pair, spread: spread() }));
    const forecast = { time: Date.parse('2024-03-01'), leadHours: 24, mean: 2, spread: 5 };
    expect(predict(model, forecast).sd).toBeCloseTo(0.85, 0.5);
    expect(notes.join()).toContain('past errors');
  });

  test('is not broken by a spread that is zero now and then', () => {
    const withZeros = (pair, index) => (index % 7 ? pair : { ...pair, spread: 0 });
    const { calibrated } = fit(makeUpPairs({ days: 200 }), withZeros).scores.overall;
    expect(Math.abs(calibrated.coverage - 0.8)).toBeLessThan(0.07);
  });

  test('stays finite for a forecast that is never wrong', () => {
    const { scores } = fit(makeUpPairs(), (pair) => ({ ...pair, mean: pair.observed }));
    expect(scores.overall.calibrated.crps).toBeLessThan(0.02);
  });

  test('interpolates between leads, and keeps the nearest outside them', () => {
    const model = fitModel(makeUpPairs());
    const sdAt = (leadHours) => predict(model, { time: 0, leadHours, mean: 3, spread: null }).sd;
    expect(sdAt(36)).toBeCloseTo(Math.sqrt(sdAt(24) * sdAt(48)), 1);
    expect(sdAt(36)).toBeGreaterThan(sdAt(24));
    expect([sdAt(0), sdAt(200)]).toEqual([sdAt(24), sdAt(48)]);
  });

  test('pools neighbouring leads that have few pairs, and leaves out a lone one', () => {
    const pairs = makeUpPairs({ days: 20, stepHours: 24, leads: [1, 2, 3, 4, 5, 100] });
    const model = fitModel(pairs);
    expect(model.leads.map(({ hours }) => hours)).toEqual([1.5, 4]);
    expect(model.longestLeadHours).toBe(5);
  });

  test.each([
    [90, 0],
    [300, 1],
    [365, 2],
  ])('of %d days has %d harmonics of the year, and says so if that is few', (days, year) => {
    const { model, notes } = fit(makeUpPairs({ days, stepHours: 24, leads: [24] }));
    expect(model.harmonics).toMatchObject({ year, day: 0 });
    expect(notes.join().includes('under a year')).toBe(year < 2);
  });

  test.each([
    ['Calibration helps', {}],
    ['Calibration does not help', { bias: () => 0, inflation: 1 }],
    ['Calibration does not help', { bias: (time) => (time < Date.parse('2024-06-09') ? 3 : 0) }],
  ])('says "%s"', (headline, recipe) => {
    expect(judge(fit(makeUpPairs({ days: 200, ...recipe })).scores).headline).toBe(headline);
  });

  test.each([
    [/Too few pairs: 24 .* 2024-01-01 to 2024-01-03/, { days: 3 }, undefined],
    [/observations look like °F/, {}, (pair) => ({ ...pair, observed: pair.observed * 1.8 + 32 })],
    [/forecasts look like °F/, {}, (pair) => ({ ...pair, mean: pair.mean * 1.8 + 32 })],
    [/observations never change/, {}, (pair) => ({ ...pair, observed: 4 })],
  ])('is refused with %s', (message, recipe, change) => {
    expect(() => fit(makeUpPairs(recipe), change)).toThrow(message);
  });
});

test('a forecast is paired with the nearest reading within half an hour', () => {
  const forecasts = [180, 60, 120].map((minute) => ({ time: minute * MINUTE }));
  const readings = [52, 57, 62, 151, 20].map((value) => ({ time: value * MINUTE, value }));
  const pairs = pairUp(forecasts, readings).map(({ time, observed }) => [time / MINUTE, observed]);
  expect(pairs).toEqual([
    [60, 62],
    [180, 151],
  ]);
});

test('the held-out fifth is the last, and shares no moment with the rest', () => {
  const { training, heldOut } = holdOutLastFifth(makeUpPairs({ days: 10 }));
  expect([training.length, heldOut.length]).toEqual([64, 16]);
  expect(heldOut[0].time).toBeGreaterThan(training.at(-1).time);
});
