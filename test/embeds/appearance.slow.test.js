import sharp from 'sharp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { differingPixels } from '../art/pictures.js';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { BODIES, PANELS, PROBES, shadeOf, SIZE } from './appearance.js';
import { liveServerForSuite } from './live-suite.js';

describeInBrowser('`scheme`, `background` and `corners` in Chromium', () => {
  const server = liveServerForSuite();
  let browser, page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: SIZE, reducedMotion: 'reduce' });
  });
  afterAll(() => browser.close());

  async function look(body, colorScheme = 'light') {
    await page.emulateMedia({ colorScheme });
    await page.goto(await server.signedUrl({ ...(body.format === 'svg' && SIZE), ...body }));
    const shot = await page.screenshot({ omitBackground: true });
    const pixels = await sharp(shot).ensureAlpha().raw().toBuffer();
    const shadeAt = ([x, y]) => shadeOf(pixels.subarray((y * SIZE.width + x) * 4));
    return { corner: shadeAt(PROBES.corner), edge: shadeAt(PROBES.edge), pixels };
  }

  test.each(PANELS)('a page of a $kind in $theme follows `scheme`', async ({ usual, ...body }) => {
    expect((await look(body, usual === 'dark' ? 'light' : 'dark')).edge).toBe(usual);
    expect((await look({ ...body, scheme: 'light' }, 'dark')).edge).toBe('light');
    expect((await look({ ...body, scheme: 'dark' }, 'light')).edge).toBe('dark');
  });

  test.each(PANELS)(
    '`auto` gives a $kind in $theme the viewer’s scheme',
    async ({ usual: _, ...body }) => {
      for (const format of ['html', 'svg']) {
        for (const scheme of ['light', 'dark']) {
          const auto = await look({ ...body, format, scheme: 'auto' }, scheme);
          const asked = await look({ ...body, format, scheme }, scheme);
          expect(auto.edge).toBe(scheme);
          expect(differingPixels(auto.pixels, asked.pixels), `${format}, ${scheme}`).toBe(0);
        }
      }
    },
  );

  test.each(['visual', 'card', 'forecast'])('a page of a %s follows `corners`', async (kind) => {
    for (const theme of ['alibrio', 'sea_lithograph']) {
      const areClear = [];
      for (const corners of [undefined, 'round', 'square']) {
        areClear.push((await look({ ...BODIES[kind], theme, corners })).corner === 'clear');
      }
      expect(areClear, theme).toEqual([false, true, false]);
    }
  });

  test.each(['forecast', 'icon'])('a page of a %s can be transparent', async (kind) => {
    for (const theme of ['alibrio', 'sea_lithograph']) {
      expect((await look({ ...BODIES[kind], theme, background: 'transparent' })).edge).toBe(
        'clear',
      );
    }
  });
});
