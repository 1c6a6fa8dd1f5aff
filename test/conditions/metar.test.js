import { expect, it } from 'vitest';
import { resolveCondition } from '../../src/conditions/vocabularies/index.ts';
import { GROUPS, report } from './metar-groups.js';
import { outcomeOf } from './outcome.js';

it.each(GROUPS)('reads %s as %i, alone and in a report', (groups, code) => {
  expect(resolveCondition(`metar:${groups}`)).toEqual({ code });
  expect(resolveCondition(`metar:${report(groups).toLowerCase()}=`)).toEqual({ code });
});

it.each([
  'RMK',
  'TEMPO',
  'BECMG',
  'NOSIG',
  'INTER 1000/1200',
  'FM1300',
  'PROB30',
  '=',
  'BLU',
  'BLU+',
  'BLACKYLO1',
  'WHT/GRN',
])('stops reading at %s', (end) => {
  expect(resolveCondition(`metar:${report('FEW030')} ${end} +TSRA OVC005`).code).toBe(1);
});

it('does not read the forecast that follows a colour state', () => {
  const text = 'EHVK 221025Z 24008KT 9999 FEW030 12/08 Q1012 BLU 24010KT 4000 RA BKN008';
  expect(resolveCondition(`metar:${text}`)).toEqual({ code: 1 });
});

it.each([
  'SASA 211200Z 24008KT CAVOK 24/12 Q1013',
  'METAR COR DRSA 211200Z AUTO 24008KT CAVOK',
  '2026/12/21 12:00\nTSRA 211200Z 24008KT\n  CAVOK',
  'SASA 24008KT CAVOK',
  'METAR LKPR CAVOK',
])('does not take the station for weather in %j', (text) => {
  expect(resolveCondition(`metar:${text}`)).toEqual({ code: 0 });
});

it.each([
  ['METAR LKPR NIL=', 'says nothing of the weather'],
  [report('// //////'), 'says nothing of the weather'],
  [report('UP'), 'The nearest is shown'],
])('warns that %s leaves the weather open', (text, words) => {
  expect(resolveCondition(`metar:${text}`).approximation).toContain(words);
});

it('passes over national groups in a report, but not over a typing error in bare groups', () => {
  expect(resolveCondition(`metar:${report('SCT020')} BLACKBLU`)).toEqual({ code: 2 });
  expect(resolveCondition(`metar:${report('SCT020')} MTOBSC`)).toEqual({ code: 2 });
  expect(outcomeOf('metar:-SHRAA BKN020').message).toContain('"metar:-SHRA"');
});
