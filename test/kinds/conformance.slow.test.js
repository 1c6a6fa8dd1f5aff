// The wide sweeps, and real boxes in Chromium. `-t NAME` runs one kind.
import { afterAll, describe, expect, it } from 'vitest';
import { once } from '../../src/core/memoize.ts';
import { KINDS } from '../../src/kinds/index.ts';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { autoScheme, realBoxes } from './checks/browser.js';
import { accessibleName, notice, size } from './checks/frame.js';
import { faultsOf } from './checks/index.js';
import { inEveryShape, labelPlaces } from './checks/layout.js';
import { escaping, ownNames } from './checks/markup.js';
import { inkAndContrast } from './checks/pixels.js';
import { drawing, withSpecimen } from './specimen.js';
import { combinations, createSubject, graphicsForSuite, LANGS, SIZES, THEMES } from './subject.js';

const graphics = graphicsForSuite();
const SUBJECTS = KINDS.map((kind) => [kind.name, createSubject(kind, graphics, THEMES)]);

/** The first two have the two typefaces, and the two ways to frame a chart. */
const TYPEFACES = THEMES.slice(0, 2);
const SCHEMES = ['light', 'dark'];
const LONG_CITY = 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch';

/** Requests whose labels are wider than the usual ones. */
function crowdedChoices({ kind }) {
  const city = 'city' in kind.fields ? LONG_CITY : undefined;
  return combinations({ theme: TYPEFACES, units: ['us'], clock: [12], city: [city] });
}

describe.each(SUBJECTS)('%s', (_, subject) => {
  const sample = subject.samples;

  if (subject.isChart) {
    it('keeps its labels apart in every language, at every size', async () => {
      const choices = inEveryShape([
        ...combinations({ sample, lang: LANGS, theme: TYPEFACES }),
        ...crowdedChoices(subject),
      ]);
      expect(await faultsOf(labelPlaces(subject, choices))).toEqual([]);
    });
  }

  it('has its size, notice, name, escaping and ids as an image in every theme', async () => {
    for (const check of [size, notice, accessibleName, escaping, ownNames])
      expect(await faultsOf(check(subject))).toEqual([]);
  });

  it('has ink and contrast in every sample, size and script', async () => {
    const choices = [
      ...combinations({ sample, theme: THEMES, scheme: SCHEMES }),
      ...combinations({ size: SIZES.slice(1, 4), theme: TYPEFACES }),
      ...combinations({ lang: ['ar', 'ja', 'uk'], theme: TYPEFACES, size: [SIZES[2]] }),
    ];
    expect(await faultsOf(inkAndContrast(subject, choices))).toEqual([]);
  });
});

describeInBrowser('in Chromium', () => {
  const browser = once(launchBrowser);
  afterAll(async () => (await browser()).close());

  async function faultsInPage(check, subject, choices) {
    const page = await (await browser()).newPage({ reducedMotion: 'reduce' });
    return faultsOf(check(subject, page, choices)).finally(() => page.close());
  }

  describe.each(SUBJECTS)('%s', (_, subject) => {
    it('has no label that collides, leaves the page or is too small', async () => {
      const choices = [
        ...combinations({ sample: subject.samples, theme: TYPEFACES }),
        ...combinations({ lang: ['de', 'uk', 'ja', 'ar'], theme: TYPEFACES }),
        ...crowdedChoices(subject),
      ];
      expect(await faultsInPage(realBoxes, subject, choices)).toEqual([]);
    });

    it('follows a dark viewer in the scheme auto', async () => {
      expect(await faultsInPage(autoScheme, subject)).toEqual([]);
    });
  });

  const writing = (at, options) => drawing((pen) => pen.text('Brno', at, options));
  const blendingByHand = drawing((pen) => {
    const fill = `${pen.palette.text.slice(0, 5)}00`;
    pen.rect({ x: 0, y: 20, width: 80, height: 40 }, { fill });
  });

  it.each([
    ['"Brno" collides with "Prague"', realBoxes, writing({ x: 4, y: 14 })],
    ['"Brno" leaves the picture', realBoxes, writing({ x: 0, y: -30 })],
    ['"Prague" is set in 6.0 px', realBoxes, { frames: () => [{ width: 320, height: 130 }] }],
    ['of auto is not as dark is', autoScheme, blendingByHand],
  ])('finds in a spoilt specimen: %s', (fault, check, parts) =>
    withSpecimen(graphics, parts, async (subject) => {
      const faults = await faultsInPage(check, subject, [{}]);
      expect(faults).toContainEqual(expect.stringContaining(fault));
    }),
  );
});
