import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { times } from '../accounts/stores.js';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { serveOnLoopback } from '../support/http.js';
import { liveServer, PRAGUE } from '../weather/live-server.js';
import { widgetsAt } from './widgets.js';

const SOON = { timeout: 30_000, interval: 50 };

let browser;

async function hostPage(html) {
  const host = await serveOnLoopback((_request, response) => {
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>${html}`);
  });
  onTestFinished(host.close);
  // Another site than the server's 127.0.0.1.
  return `http://localhost:${host.port}`;
}

async function newVisitor() {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  return context.newPage();
}

/**
 * Passes a frame's requests to the server one by one, each when the test says. It changes nothing
 * but the seconds of a `Refresh` that the server sent, so that the test need not wait for minutes.
 */
async function startRelay(server) {
  const waiting = [];
  const relay = await serveOnLoopback((request, response) => waiting.push({ request, response }));
  onTestFinished(relay.close);

  async function passNext() {
    await expect.poll(() => waiting.length, SOON).toBeGreaterThan(0);
    const { request, response } = waiting.shift();
    const { status, headers, body } = await server.request(request.url, {
      headers: request.headers,
    });
    if (headers.refresh) headers.refresh = headers.refresh.replace(/^\d+/, '1');
    response.writeHead(status, headers).end(body);
    return status;
  }
  return { url: relay.url, passNext };
}

function pastedByHand(_server, { path }) {
  return path;
}

/** WordPress asks oEmbed for the frame, and adds a fragment. */
async function pastedInWordPress(server, { url }) {
  const { html } = (await server.request(`/api/oembed?url=${url}`)).json;
  return `${/src="([^"]+)"/.exec(html)[1].replace(server.url, '')}#?secret=abc`;
}

describeInBrowser('widgets in Chromium', () => {
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test.each([
    ['', pastedByHand],
    ['allow-scripts', pastedByHand],
    ['allow-scripts', pastedInWordPress],
  ])('a frame with sandbox="%s" refreshes through a 429 and a 503: %o', async (sandbox, paste) => {
    const server = await liveServer({ limits: { WEATHERGLASS_LIMIT_WIDGET_VIEWS_IP: '2' } });
    const widgets = widgetsAt(server);
    const widget = await widgets.add({ kind: 'card', place: PRAGUE, city: 'Before' });
    const path = await paste(server, widget);
    server.clock.advance(60);
    const { url, passNext } = await startRelay(server);
    const page = await newVisitor();
    const frame = `<iframe sandbox="${sandbox}" src="${url}${path}"></iframe>`;
    await page.goto(await hostPage(frame), { waitUntil: 'commit' });

    expect([await passNext(), await passNext(), await passNext()]).toEqual([200, 304, 429]);
    server.clock.advance(60);
    await widgets.patch(widget.id, {
      spec: { kind: 'card', place: { lat: 1, lon: 1 }, city: 'After' },
    });
    server.failAll();
    expect(await passNext()).toBe(503);
    server.provider.reset();
    server.clock.advance(600);
    expect(await passNext()).toBe(200);
    await page.frameLocator('iframe').locator('main').getByText('After').waitFor();
  });

  test('15 visitors behind one address each see 12 new PNGs', { timeout: 180_000 }, async () => {
    const server = await liveServer({ limits: {} });
    const urls = [];
    for (let index = 0; index < 12; index += 1) {
      // Saving has the mint's limit of ten a minute.
      server.clock.advance(10);
      const spec = { kind: 'card', place: { lat: 40 + index, lon: 10 }, format: 'png', width: 240 };
      urls.push((await widgetsAt(server).add({ ...spec, city: `Town ${index}` })).url);
    }
    const host = await hostPage(urls.map((url) => `<img src="${url}">`).join(''));
    const pages = await times(15, newVisitor);
    const seen = await Promise.all(
      pages.map(async (page) => {
        const notices = [];
        page.on('response', (reply) => {
          if (reply.headers()['server-timing']?.startsWith('refused')) notices.push(reply.url());
        });
        await page.goto(host, { timeout: 150_000 });
        const widths = await page.$$eval('img', (all) => all.map((image) => image.naturalWidth));
        return { widths, notices };
      }),
    );
    expect(seen).toEqual(Array(15).fill({ widths: Array(12).fill(240), notices: [] }));
  });
});
