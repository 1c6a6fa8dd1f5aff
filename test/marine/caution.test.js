import { expect, test } from 'vitest';
import { marine } from '../../src/kinds/marine/index.ts';
import { frameLayouts, imageLayout, labelsIn } from '../kinds/labels.js';
import { CREDIT, createSubject, graphicsForSuite, LANGS, localeOf } from '../kinds/subject.js';

const SIZES = [
  [80, 60],
  [100, 50],
  [120, 70],
  [160, 48],
  [160, 100],
  [200, 64],
  [320, 180],
  [600, 40],
];

const subject = createSubject(marine, graphicsForSuite());
const withoutSpaces = (text) => text.replaceAll(' ', '');

test.each(LANGS)('every size says whole that it is not for navigation, in %s', (lang) => {
  for (const theme of ['alibrio', 'sea_lithograph']) {
    // Old data and both credits make the small print as long as it gets.
    const credits = [CREDIT, { text: 'DWD', url: 'https://www.dwd.de/' }];
    const graphicOf = (fields) => ({
      ...subject.graphic({ lang, theme, hours: 6, ...fields }),
      credits,
      staleIn: 'UTC',
    });
    const page = graphicOf({});
    const images = SIZES.map(([width, height]) => graphicOf({ format: 'png', width, height }));
    const caution = withoutSpaces(localeOf(page.spec).say('marine.caution'));
    for (const layout of [...frameLayouts(page), ...images.map((image) => imageLayout(image))]) {
      const said = labelsIn(layout).map(({ words }) => withoutSpaces(words));
      expect(said.join(''), `${theme} ${layout.width}×${layout.height}`).toContain(caution);
    }
  }
});
