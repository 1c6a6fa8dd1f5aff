// Shows that each check can fail: it passes a sound specimen, and names the fault of a spoilt one.
import { hash } from 'node:crypto';
import { expect, it } from 'vitest';
import { findKind } from '../../src/kinds/index.ts';
import { gapsAsZero, json, oneLine, plainModel, strayValues } from './checks/data.js';
import { accessibleName, credit, notice, size } from './checks/frame.js';
import { CHART_CHECKS, CHECKS, faultsOf } from './checks/index.js';
import { labelPlaces, languages, rightToLeft, smallestFrame } from './checks/layout.js';
import { escaping, ownNames, weight } from './checks/markup.js';
import { inkAndContrast } from './checks/pixels.js';
import { unescapeHtml } from './labels.js';
import { drawing, SPECIMEN, withSpecimen } from './specimen.js';
import { createSubject, graphicsForSuite, withParts } from './subject.js';

const graphics = graphicsForSuite();
const ALL_CHECKS = Object.values({ ...CHECKS, ...CHART_CHECKS });
const SPOT = { x: 60, y: 30 };

const writing = (text, options) => drawing((pen) => pen.text(text, SPOT, options));
const zeroed = (model) => ({ ...model, highs: model.highs.map((high) => high ?? 0) });
const withModel = (more) => {
  const usual = (spec) => ({ ...SPECIMEN.sample.models.usual(spec), ...more });
  return { sample: { ...SPECIMEN.sample, models: { usual } } };
};

/** A renderer that draws another graphic than it is asked for. */
function swapping(swap) {
  return { renderer: { generate: (graphic, gzip) => graphics.generate(swap(graphic), gzip) } };
}

/** A renderer that spoils the markup of pages and fragments. */
function rewriting(rewrite) {
  async function generate(graphic, gzip) {
    const rendition = await graphics.generate(graphic, gzip);
    if (graphic.spec.format !== 'html') return rendition;
    return { ...rendition, body: Buffer.from(rewrite(rendition.body.toString())) };
  }
  return { renderer: { generate, fragment: (graphic) => rewrite(graphics.fragment(graphic)) } };
}

const widened = (graphic) => ({ ...graphic, spec: { ...graphic.spec, width: 250 } });

function drawNoise(pen) {
  const steps = Array.from({ length: 5000 }, (_, step) =>
    parseInt(hash('md5', `${step}`).slice(0, 8), 16),
  );
  pen.path(`M0 0l${steps.join(' ')}`, {});
}

/** The check, the start of what it should say, and the parts or the renderer that have the fault. */
const FAULTS = [
  [size, 'measures 250×100', swapping(widened)],
  [notice, 'has a notice of 250', swapping((one) => (one.model ? one : widened(one)))],
  [credit, 'has no link to the provider', swapping((one) => ({ ...one, credits: [] }))],
  [
    credit,
    'has no credit in the frame',
    { frames: () => [{ width: 60, height: 30 }, SPECIMEN.size()] },
  ],
  [accessibleName, 'has no words in its summary', { summarize: () => '' }],
  [accessibleName, 'is named [""', rewriting((html) => html.replaceAll('aria-labelledby', 'for'))],
  [escaping, 'lets a label in as markup', rewriting(unescapeHtml)],
  [
    escaping,
    'does not show a label as it was sent',
    rewriting((html) => html.replaceAll('&', '&amp;')),
  ],
  [escaping, 'lets a label in as markup', drawing((pen, { city }) => pen.path(city, {}))],
  [ownNames, 'uses the id mine twice', rewriting((html) => `${html}<a id="mine"></a>`)],
  [ownNames, 'refers to gone', drawing((pen) => pen.circle(SPOT, 4, { fill: 'url(#gone)' }))],
  [ownNames, 'shares the animation', rewriting((html) => `${html}<style>@keyframes a{}</style>`)],
  [
    ownNames,
    'has a rule that reaches outside it',
    rewriting((html) => `${html}<i class="a"><style>.a{}</style>`),
  ],
  [weight, 'bytes, over 13000', drawing(drawNoise)],
  [strayValues, 'has a stray value as html', writing(`${0 / 0} mm`)],
  [strayValues, 'null°', drawing((pen, { highs }) => pen.text(`${highs[1]}°`, SPOT))],
  [
    gapsAsZero,
    'is drawn as zero',
    { draw: (model, ...rest) => SPECIMEN.draw(zeroed(model), ...rest) },
  ],
  [gapsAsZero, 'is written as zero', { summarize: (model) => `Up to ${zeroed(model).highs[1]}°` }],
  [gapsAsZero, 'is 0 in data.highs', { data: { ...SPECIMEN.data, of: zeroed } }],
  [plainModel, 'not plain JSON', withModel({ coldest: Infinity })],
  [plainModel, 'not plain JSON', withModel({ seen: new Set([1]) })],
  [
    json,
    'is off its schema at highs.0',
    { data: { ...SPECIMEN.data, of: () => ({ highs: [NaN] }) } },
  ],
  [oneLine, 'is not one line', { summarize: () => 'Rain\nand snow' }],
  [
    rightToLeft,
    'is not on the other side',
    drawing((pen, _, { width }) =>
      pen.text('Mon', { x: pen.locale.direction === 'rtl' ? width - 40 : 40, y: 30 }),
    ),
  ],
  [rightToLeft, 'the page does not say', rewriting((html) => html.replace(' dir="rtl"', ''))],
  [languages, 'has no glyph for ᚠ', writing('ᚠ')],
  [languages, 'shows a raw message', writing('From {time}')],
  [languages, 'shows a raw message', drawing((pen) => pen.text(pen.locale.say('common.no'), SPOT))],
  [inkAndContrast, 'has a contrast of', writing('Grey', { color: '#888888' })],
  [inkAndContrast, '"scheme":"dark"}: "Black"', writing('Black', { color: '#333333' })],
  [inkAndContrast, '"Haloed" in #555555', writing('Haloed', { color: '#555555', halo: '#000000' })],
  [
    inkAndContrast,
    '"Prague" in',
    drawing((pen) => pen.rect({ x: 0, y: 0, width: 60, height: 16 }, { fill: pen.palette.muted })),
  ],
  [inkAndContrast, '"Prague" leaves no ink', swapping((one) => ({ ...one, model: { highs: [] } }))],
  [labelPlaces, 'collides with "Prague"', drawing((pen) => pen.text('Brno', { x: 20, y: 16 }))],
  [labelPlaces, 'collides with a symbol', drawing((pen) => pen.icon(0, { x: 20, y: 10 }, 30))],
  [labelPlaces, 'leaves the picture', drawing((pen) => pen.text('High', { x: 0, y: -30 }))],
  [labelPlaces, 'is set in 10 px', writing('Small', { size: 10 })],
  [smallestFrame, 'no frame fits in 160×100', { frames: () => [SPECIMEN.size()] }],
].map(([check, fault, spoilt]) => ({ name: check.name, check, fault, spoilt }));

it('passes a sound specimen', () =>
  withSpecimen(graphics, {}, async (subject) => {
    for (const check of ALL_CHECKS) expect(await faultsOf(check(subject))).toEqual([]);
  }));

it('has a spoilt specimen for every check', () => {
  expect(new Set(FAULTS.map(({ check }) => check))).toEqual(new Set(ALL_CHECKS));
});

it.each(FAULTS)('$name finds $fault', ({ check, fault, spoilt: { renderer, ...parts } }) =>
  withSpecimen({ ...graphics, ...renderer }, parts, async (subject) => {
    expect(await faultsOf(check(subject), 1)).toEqual([expect.stringContaining(fault)]);
  }),
);

it('finds the labels of a picture that do not reach its PNG', async () => {
  const kind = findKind('card');
  const { picture } = kind;
  const frozen = (graphic) => withParts(kind, { picture }, () => graphics.generate(graphic));
  const subject = createSubject(kind, { ...graphics, generate: frozen });
  expect(await faultsOf(inkAndContrast(subject), 1)).toEqual([
    expect.stringContaining('"Prague" leaves no ink'),
  ]);
});
