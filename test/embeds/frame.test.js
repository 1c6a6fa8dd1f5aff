import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { serveOnLoopback } from '../support/http.js';
import { serverForTest } from '../support/server.js';

const CARD = { kind: 'card', code: 2, city: 'Prague', temperature: 18 };

describeInBrowser('a card in a frame on another origin', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function framed(url, colorScheme) {
    const host = await serveOnLoopback((_request, response) => {
      response.setHeader('content-type', 'text/html');
      response.end(
        `<!doctype html><link rel="icon" href="data:,"><body style="color-scheme:${colorScheme}">` +
          `<iframe src="${url}" width="480" height="300" style="border:0"></iframe>`,
      );
    });
    const page = await browser.newPage({ colorScheme });
    onTestFinished(() => page.close().then(host.close));
    const messages = [];
    const requests = [];
    page.on('console', (message) => messages.push(message.text()));
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(host.url);
    return { page, frame: page.frames()[1], messages, requests: requests.slice(1) };
  }

  test.each(['light', 'dark'])('shows in a %s page, in one request', async (colorScheme) => {
    const url = await (await serverForTest()).signedUrl(CARD);
    const { frame, messages, requests } = await framed(url, colorScheme);
    expect(await frame.locator('body').innerText()).toMatch(/Prague\s+18\s°C\s+Partly cloudy/);
    const box = await frame.locator('svg').first().boundingBox();
    expect([box.width, box.height]).toEqual([480, 300]);
    expect(messages).toEqual([]);
    expect(requests).toEqual([url]);
  });

  test('says so quietly once it has expired, and the page can see why', async () => {
    const server = await serverForTest();
    const url = await server.signedUrl(CARD);
    server.clock.advance(900);
    const { page, frame, messages } = await framed(url, 'dark');
    expect(await frame.locator('body').innerText()).toContain('has expired');
    expect(messages.join()).not.toContain('Content Security Policy');

    const seen = await page.evaluate(async (address) => {
      const reply = await fetch(address, { method: 'HEAD' });
      return [reply.status, reply.headers.has('date')];
    }, url);
    expect(seen).toEqual([401, true]);
  });
});
