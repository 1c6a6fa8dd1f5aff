// Graphics in other people's pages: dark mode, embedder policies, print and forced colours.
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { send, serveOnLoopback } from '../support/http.js';
import { NO_LIMITS, RENDER, startTestServer } from '../support/server.js';
import { liveServer } from '../weather/live-server.js';

// Playwright's own emulation forces a scheme on every frame, which no visitor's browser does.
const DARK_MODE = ['--force-dark-mode', '--blink-settings=preferredColorScheme=0'];
const SIZE = { width: 480, height: 300 };
const RED = 'ff0000';

const daily = [3, 61, 71].map((code, day) => {
  return { date: `2027-01-0${day + 4}`, code, high: 5 + day, low: -day };
});
const ICON = { kind: 'icon', code: 3 };
const CARD = { kind: 'card', code: 63, night: true, city: 'Prague', temperature: 9 };
const STRIP = { kind: 'forecast', city: 'Oslo', daily };
const GRAPHICS = [
  ['an icon', ICON],
  ['a card', CARD],
  ['a lithograph', { ...CARD, theme: 'sea_lithograph' }],
  ['a lithograph on dark paper', { ...CARD, theme: 'sea_lithograph', scheme: 'dark' }],
  ['a strip', STRIP],
  ['an engraved strip', { ...STRIP, theme: 'sea_lithograph' }],
];

const frameOf = (url, style = '') =>
  `<iframe src="${url}" width="480" height="300" style="border:0;display:block;${style}"></iframe>`;

/** Runs in a frame. One from another origin paints in its own time, after it has loaded. */
async function waitForPaint() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

async function pixelsOf(page) {
  // The element's frame runs no script, so a test of the element polls.
  const isSandboxed = (await page.locator('iframe[sandbox]').count()) > 0;
  if (!isSandboxed)
    for (const frame of page.frames().toReversed()) await frame.evaluate(waitForPaint);
  return sharp(await page.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer();
}

/** The colour of the top left pixel. A page of that colour alone has shown no graphic. */
async function cornerOf(page) {
  const pixels = await pixelsOf(page);
  const blank = Buffer.alloc(pixels.length, pixels.subarray(0, 3));
  return pixels.equals(blank) ? 'blank' : pixels.toString('hex', 0, 3);
}

const expectCorner = (page, color) =>
  expect.poll(() => cornerOf(page), { timeout: 20_000 }).toBe(color);

describeInBrowser('in another origin’s page', () => {
  let server, browser;
  beforeAll(async () => {
    server = await startTestServer({ env: NO_LIMITS });
    browser = await launchBrowser(DARK_MODE);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  const urlOf = (spec) => server.signedUrl({ motion: false, ...spec });
  const elementOf = (spec) =>
    `<script src="${server.url}/embed.js"></script><weather-glass style="width:480px;height:300px"` +
    ` src="/weather?${encodeURIComponent(JSON.stringify(spec))}"></weather-glass>`;

  async function open(html, { headers, ...options } = {}) {
    const host = await serveOnLoopback(async ({ url }, response) => {
      const [path, query] = url.split('?');
      if (path === '/weather') {
        const { json } = await server.mint(JSON.parse(decodeURIComponent(query)));
        return response.end(JSON.stringify({ ...json, expires_in: 899 }));
      }
      response.writeHead(200, { 'content-type': 'text/html', ...headers });
      return response.end(`<!doctype html><title>Host</title><body style="margin:0">${html}`);
    });
    const page = await browser.newPage({ colorScheme: null, viewport: SIZE, ...options });
    onTestFinished(() => page.close().then(host.close));
    await page.goto(host.url.replace('127.0.0.1', 'localhost'));
    if (html.includes('<weather-glass')) {
      await page.waitForFunction(() => {
        const frame = document.querySelector('weather-glass').shadowRoot.querySelector('iframe');
        return frame && getComputedStyle(frame).opacity === '1';
      });
    }
    return page;
  }

  describe('for a visitor in dark mode', () => {
    const redPage = (scheme) => `<style>:root{background:red;color-scheme:${scheme}}</style>`;
    const CLEAR_STRIP = { ...STRIP, background: 'transparent' };

    test.each([
      ['an icon', ICON, 'normal', ''],
      ['a round corner', { ...CARD, corners: 'round' }, 'normal', ''],
      ['a transparent strip', CLEAR_STRIP, 'normal', ''],
      ['an icon with a light frame', ICON, 'dark', 'color-scheme:light'],
      ['a light strip', { ...CLEAR_STRIP, scheme: 'light' }, 'normal', ''],
      [
        'a dark strip with a light frame',
        { ...CLEAR_STRIP, scheme: 'dark' },
        'normal',
        'color-scheme:light',
      ],
      ['an automatic icon', { ...ICON, scheme: 'auto' }, 'light dark', ''],
      ['a dark strip', { ...CLEAR_STRIP, scheme: 'dark' }, 'dark', ''],
      ['a dark strip', { ...CLEAR_STRIP, scheme: 'dark' }, 'light', ''],
    ])('%s is clear (case %#)', async (_name, spec, scheme, style) => {
      const page = await open(redPage(scheme) + frameOf(await urlOf(spec), style));
      expect(await cornerOf(page)).toBe(RED);
    });

    test.each([
      ['an icon', ICON, redPage('normal')],
      ['an icon', ICON, `${redPage('normal')}<meta name="color-scheme" content="dark">`],
      ['a dark strip', { ...CLEAR_STRIP, scheme: 'dark' }, redPage('dark')],
      ['an automatic strip', { ...CLEAR_STRIP, scheme: 'auto' }, redPage('normal')],
    ])('%s in the element is clear (case %#)', async (_name, spec, head) => {
      await expectCorner(await open(head + elementOf(spec)), RED);
    });

    test('an automatic graphic in the element is dark', async () => {
      const spec = { ...CARD, theme: 'sea_lithograph' };
      const framed = async (scheme) =>
        cornerOf(await open(frameOf(await urlOf({ ...spec, scheme }))));
      const dark = await framed('dark');
      expect(dark).not.toBe(await framed('light'));
      await expectCorner(await open(elementOf({ ...spec, scheme: 'auto' })), dark);
    });
  });

  test.each(['require-corp', 'credentialless'])('all shows under %s', async (policy) => {
    const [art] = /\/art\/[^"]+\.svg/.exec((await server.request('/gallery')).text);
    const images = [
      await urlOf({ ...CARD, format: 'png' }),
      await urlOf({ ...CARD, format: 'svg' }),
      server.url + art,
    ];
    const frames = [
      [await urlOf(CARD), 'Prague'],
      [`${server.url}${RENDER}?t=x`, 'not valid'],
      [await urlOf({ kind: 'card', place: { lat: 50, lon: 14 } }), 'unavailable'],
      [`${server.url}/api/weather/demo/2`, 'New York'],
    ];
    const html =
      elementOf({ ...CARD, city: 'Brno' }) +
      images.map((url) => `<img src="${url}">`).join('') +
      frames.map(([url]) => frameOf(url)).join('');
    const page = await open(html, { headers: { 'cross-origin-embedder-policy': policy } });

    const loaded = await page.locator('img').evaluateAll((all) => all.map((i) => i.naturalWidth));
    expect(loaded.map(Boolean)).toEqual([true, true, true]);
    for (const [index, [, text]] of [...frames, [null, 'Brno']].entries()) {
      const body = page.locator('iframe').nth(index).contentFrame().locator('body');
      expect(await body.textContent()).toContain(text);
    }
  });

  /** A PDF without what differs between two runs. */
  async function print(page, printBackground) {
    const pdf = await page.pdf({ printBackground, tagged: false });
    return pdf.toString('latin1').replace(/\(D:\d{14}[^)]*\)/g, '');
  }

  test.each(GRAPHICS)('%s prints whole when backgrounds are off', async (_name, spec) => {
    const page = await open(frameOf(await urlOf(spec)));
    expect((await print(page, false)) === (await print(page, true))).toBe(true);
  });

  test('a moving card prints its still', async () => {
    const page = await open(frameOf(await urlOf({ ...CARD, motion: true })));
    const countMoving = () => page.frames()[1].evaluate(() => document.getAnimations().length);
    expect(await countMoving()).toBeGreaterThan(0);
    await page.emulateMedia({ media: 'print' });
    await expect.poll(countMoving).toBe(0);
  });

  test.each(GRAPHICS.slice(1))('%s keeps its colours when others are forced', async (_, spec) => {
    const page = await open(frameOf(await urlOf(spec)));
    const usual = await pixelsOf(page);
    await page.emulateMedia({ forcedColors: 'active' });
    expect((await pixelsOf(page)).equals(usual)).toBe(true);
  });

  test.each([{ media: 'print' }, { forcedColors: 'active' }])(
    'pale text on a transparent strip gets a background for %j',
    async (media) => {
      const page = await open(frameOf(await urlOf({ ...STRIP, background: 'transparent' })));
      await page.emulateMedia({ colorScheme: 'light', ...media });
      expect(Math.max(...(await pixelsOf(page)).subarray(0, 3))).toBeLessThan(128);
    },
  );

  test.each(GRAPHICS)('%s is the same without container queries', async (_name, spec) => {
    const { text } = await send(await urlOf({ corners: 'round', ...spec }));
    // A browser drops a rule, a property or a unit that it does not know.
    const unknown =
      /@container|container-type|(?<=\d)cq(?=[whibm])|(?<=[{;])inset(?=:)|clamp(?=\()|\((width|height|aspect-ratio)(?=[<>])/g;
    const [modern, old] = [await open(''), await open('')];
    await modern.setContent(text);
    await old.setContent(text.replace(unknown, '$&x'));
    expect((await pixelsOf(old)).equals(await pixelsOf(modern))).toBe(true);
  });

  test('the demo’s fragment is readable without container queries', async () => {
    const { text } = await (await liveServer()).request('/api/weather/demo/2');
    const page = await open('');
    await page.setContent(text.replace(/@container|container-type|(?<=\d)cq(?=[whibm])/g, '$&x'));
    const [picture, label] = ['svg[role=img]', 'wg-temp'].map((part) => page.locator(part));
    expect((await picture.boundingBox()).height).toBeGreaterThan(200);
    const size = await label.evaluate((temperature) => getComputedStyle(temperature).fontSize);
    expect(parseFloat(size)).toBeGreaterThan(20);
  });
});
