import { expect, it } from 'vitest';
import { seeded } from '../../src/art/kit/random.ts';
import { isCode } from '../../src/conditions/codes.ts';
import { resolveCondition } from '../../src/conditions/vocabularies/index.ts';
import { outcomeOf } from './outcome.js';

const report = (groups) => `METAR LKPR 211200Z 24008KT 9999 ${groups} 04/02 Q1013`;

const GROUPS = [
  ['-RA BKN020', 61],
  ['RA BR', 63],
  ['+RA FG VV002', 65],
  ['-DZ', 51],
  ['-RADZ', 58],
  ['-RASN', 68],
  ['SN RA', 69],
  ['-SN +BLSN', 71],
  ['+BLSN', 39],
  ['-FZRA SN', 66],
  ['FZDZ', 57],
  ['-RA FZFG', 61],
  ['-RAPL', 79],
  ['-SHRA', 80],
  ['SHRASN', 84],
  ['+SHSN', 86],
  ['-SHRAGS', 87],
  ['SHGR', 90],
  ['TS', 17],
  ['TS VCSH', 17],
  ['-TSRA', 95],
  ['TS +RA', 97],
  ['+TSRAGR', 99],
  ['TSRA +DS', 98],
  ['+FC TSRA', 19],
  ['VCTS SCT030CB', 13],
  ['-VCTSRA', 95],
  ['VCSH OVC020', 16],
  ['-RA VCSH', 61],
  ['VCFG', 40],
  ['BCFG BR', 41],
  ['MIFG', 12],
  ['FZFG', 48],
  ['+SS', 34],
  ['BLDU', 7],
  ['FEW020 RERA', 21],
  ['BR RERA', 10],
  ['-RA RETS', 91],
  ['CAVOK', 0],
  ['FEW010 SCT040TCU', 2],
  ['FEW010/// OVC///', 3],
  ['−RA', 61],
];

it.each(GROUPS)('reads %s as %i, alone and in a report', (groups, code) => {
  expect(resolveCondition(`metar:${groups}`)).toEqual({ code });
  expect(resolveCondition(`metar:${report(groups).toLowerCase()}=`)).toEqual({ code });
});

it.each(['RMK', 'TEMPO', 'BECMG', 'NOSIG', 'INTER 1000/1200', 'FM1300', 'PROB30', '='])(
  'stops reading at %s',
  (end) => {
    expect(resolveCondition(`metar:${report('FEW030')} ${end} +TSRA OVC005`).code).toBe(1);
  },
);

it.each([
  'SASA 211200Z 24008KT CAVOK 24/12 Q1013',
  'METAR COR DRSA 211200Z AUTO 24008KT CAVOK',
  '2026/12/21 12:00\nTSRA 211200Z 24008KT\n  CAVOK',
  'SASA 24008KT CAVOK',
  'METAR LKPR CAVOK',
])('does not take the station for weather in %j', (text) => {
  expect(resolveCondition(`metar:${text}`)).toEqual({ code: 0 });
});

it.each(['METAR LKPR NIL=', report('// //////'), report('UP')])(
  'warns that %s is a guess',
  (text) => {
    expect(resolveCondition(`metar:${text}`).approximation).toContain('The nearest is shown');
  },
);

it('passes over national groups in a report, but not over a typing error in bare groups', () => {
  expect(resolveCondition(`metar:${report('SCT020')} BLACKBLU`)).toEqual({ code: 2 });
  expect(outcomeOf('metar:-SHRAA BKN020').message).toContain('"metar:-SHRA"');
});

it('gives 100,000 mutated reports a code or a refusal', () => {
  const random = seeded(4677);
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  const insertions = [...'+-/= \n\0\ud800ßİ09AZ', 'RMK ', 'VC', 'RE', 'TS', 'METAR '];
  const mutate = (text) => {
    const at = below(text.length);
    return (
      text.slice(0, at) + pick(['', pick(insertions), pick(GROUPS)[0]]) + text.slice(at + below(4))
    );
  };

  let codes = 0;
  for (let run = 0; run < 100_000; run++) {
    const [groups] = pick(GROUPS);
    const text = mutate(mutate(run % 8 ? report(groups) : groups));
    if (isCode(outcomeOf(`metar:${text}`).code)) codes++;
  }
  expect(codes).toBeGreaterThan(50_000);
  expect(codes).toBeLessThan(100_000);
});
