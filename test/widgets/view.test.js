import { describe, expect, it } from 'vitest';
import { startOnSqlite, times } from '../accounts/stores.js';
import { DETROIT } from '../alerts/places.js';
import { createHeldGenerator } from '../support/generator.js';
import { tally } from '../support/http.js';
import { serverForTest } from '../support/server.js';
import { liveServer, maxAgeOf, PRAGUE } from '../weather/live-server.js';
import { AS_FRAME, CARD, sizeOfPng, widgetsAt } from './widgets.js';

const STALE = 'stale-while-revalidate=60, stale-if-error=3600';
const LIVE_CARD = { kind: 'card', place: PRAGUE };

/** Draws a page for every format, so that a test of limits needs no rasteriser. */
const withoutRasteriser = (real) => (graphic, gzip) =>
  real({ ...graphic, spec: { ...graphic.spec, format: 'html' } }, gzip);

describe('a view', () => {
  it('gives the saved format or the ending’s, the same through Astro', async () => {
    const env = { WEATHERGLASS_BASE_URL: 'https://weather.example.com' };
    const server = await startOnSqlite({ env });
    const viaAstro = await startOnSqlite({ env, beside: server, direct: false });
    const { path } = await widgetsAt(server).add({ ...CARD, format: 'text', width: 64 });
    const types = {
      '': 'text/plain',
      '.html': 'text/html',
      '.json': 'application/json',
      '.txt': 'text/plain',
      '.gif': 'application/json',
    };
    for (const [ending, type] of Object.entries(types)) {
      const [direct, routed] = await Promise.all(
        [server, viaAstro].map(({ request }) => request(path + ending)),
      );
      expect(direct.status).toBe(ending === '.gif' ? 404 : 200);
      expect(direct.headers['content-type']).toContain(type);
      expect(routed.text).toBe(direct.text);
      expect({ ...routed.headers, date: '' }).toEqual({ ...direct.headers, date: '' });
    }
    expect(sizeOfPng(await server.request(`${path}.png`))).toEqual([64, 40]);
    expect(sizeOfPng(await server.request(`${path}.png?height=32`))).toEqual([64, 32]);
    expect((await server.request(`${path}.svg?width=80`)).text).toContain('width="80"');
  });

  it('keeps its greys in a page, for its PNG', async () => {
    const server = await serverForTest();
    const page = { ...CARD, format: 'html', width: 64, greys: 2 };
    const { path, spec, warnings } = await widgetsAt(server).add(page, { allow: ['greys'] });
    expect([spec.greys, warnings]).toEqual([2, undefined]);
    const bitsOf = async (rest) => (await server.request(path + rest)).body[24];
    expect([await bitsOf('.png'), await bitsOf('.png?greys=4')]).toEqual([1, 2]);
    expect((await server.request(path)).headers['content-type']).toContain('text/html');
  });

  it('takes from the query only what is allowed and valid', async () => {
    const server = await serverForTest();
    const { add } = widgetsAt(server);
    const usual = await add();
    const open = await add({ ...CARD, theme: 'sea_lithograph' }, { allow: ['lang', 'theme'] });
    const show = async ({ path }, query = '') => (await server.request(path + query)).text;
    for (const query of ['?lang=de&city=Brno&place=Oslo&code=0', '?scheme=pink&width=9&height=%']) {
      expect(await show(usual, query)).toBe(await show(usual));
    }
    expect(await show(usual, '?x=1&amp;Scheme=DARK')).toContain('color-scheme:light dark');
    expect(await show(open, '?scheme=dark&theme=neon&lang=%22%3E')).toBe(await show(open));
    expect(await show(open, '?lang=de_AT&theme=neon')).toContain('lang="de-AT"');
  });

  it('converts the owner’s own numbers to the units of the query', async () => {
    const server = await serverForTest();
    const { add } = widgetsAt(server);
    const celsius = await add({ ...CARD, temperature: 10 }, { allow: ['units'] });
    const fahrenheit = await add({ ...CARD, temperature: 10, units: 'us' });
    expect((await server.request(`${celsius.path}.txt?units=imperial`)).text).toContain('50 °F');
    expect((await server.request(`${fahrenheit.path}.txt`)).text).toContain('10 °F');
  });

  it('may be cached while its weather is fresh, from 30 to 300 s', async () => {
    const server = await liveServer({ env: { WEATHERGLASS_WEATHER_CACHE_SECONDS: '400' } });
    const { path } = await widgetsAt(server).add(LIVE_CARD);
    const { headers } = await server.request(path);
    expect(headers).toMatchObject({
      'cache-control': `public, max-age=300, ${STALE}`,
      refresh: '300',
    });
    expect(headers).not.toHaveProperty('set-cookie');
    server.clock.advance(280);
    const again = await server.request(path, { headers: { 'if-none-match': headers.etag } });
    expect([again.status, maxAgeOf(again), again.headers.refresh]).toEqual([304, 120, '120']);
    server.clock.advance(110);
    expect(maxAgeOf(await server.request(path))).toBe(30);
    expect((await server.request(`${path}.txt`)).headers).not.toHaveProperty('refresh');
  });

  it('of warnings is never stale, nor kept past ten minutes of age', async () => {
    const server = await liveServer();
    const { path } = await widgetsAt(server).add({ kind: 'alerts', place: DETROIT });
    expect((await server.request(path)).headers['cache-control']).toBe('public, max-age=300');
    server.provider.behave('nws', { fault: 500 });
    server.clock.advance(290);
    expect((await server.request(path)).headers['cache-control']).toBe('public, max-age=30');
    server.clock.advance(311);
    expect((await server.request(path)).status).toBe(503);
  });

  it('of a board with warnings is never stale either', async () => {
    const server = await liveServer();
    const { path } = await widgetsAt(server).add({ kind: 'board', place: DETROIT });
    const { text, headers } = await server.request(`${path}.txt`);
    expect(text).toContain('No warnings as of');
    expect(headers['cache-control']).toBe('public, max-age=300');
  });

  it('is sent anew to a cache that holds it with other origins', async () => {
    const server = await serverForTest();
    const { add, patch } = widgetsAt(server);
    const { id, path } = await add();
    let { etag } = (await server.request(path)).headers;
    const revalidate = () => server.request(path, { headers: { 'if-none-match': etag } });
    for (const allowed_origins of [['https://a.example'], ['https://b.example'], []]) {
      await patch(id, { allowed_origins });
      const { status, headers } = await revalidate();
      expect(status).toBe(200);
      ({ etag } = headers);
      expect((await revalidate()).status).toBe(304);
    }
  });

  it('does not tell the name of a place that an empty city hides', async () => {
    const server = await liveServer();
    const { path, url } = await widgetsAt(server).add({ kind: 'card', place: 'Prague', city: '' });
    expect((await server.request(`/api/oembed?url=${url}`)).json.title).toBe('Weather');
    expect((await server.request(path)).text).not.toContain('Prague');
  });

  it('looks up a place’s name once, on saving', async () => {
    const server = await liveServer();
    const { path, spec, place } = await widgetsAt(server).add({ kind: 'card', place: 'Hallstatt' });
    expect([spec.place, place.country]).toEqual(['Hallstatt', 'AT']);
    server.provider.reset();
    expect((await server.request(path)).text).toContain('Hallstatt');
    expect(server.provider.calls('geocoding')).toEqual([]);
  });

  it('without weather is a 200 notice as an image, and else a 503 that refreshes', async () => {
    const server = await liveServer();
    const { path } = await widgetsAt(server).add({ ...LIVE_CARD, width: 160 });
    server.failAll();
    const image = await server.request(`${path}.png`);
    expect([image.status, image.headers['cache-control']]).toEqual([200, 'public, max-age=30']);
    expect(sizeOfPng(image)).toEqual([160, 100]);
    const { status, headers } = await server.request(path);
    expect([status, headers['cache-control']]).toEqual([503, 'no-store']);
    expect(headers.refresh).toMatch(/^[1-9]\d*$/);
    expect(headers.refresh).toBe(headers['retry-after']);

    server.provider.reset();
    server.clock.advance(600);
    expect((await server.request(path)).status).toBe(200);
  });

  it('that is refused carries Refresh, and a frame gets a quiet page', async () => {
    const server = await serverForTest({ env: { WEATHERGLASS_LIMIT_WIDGET_VIEWS_IP: '2' } });
    const { path } = await widgetsAt(server).add();
    const gone = await server.request('/w/nothing', AS_FRAME);
    expect([gone.status, gone.headers.refresh]).toEqual([404, '3600']);
    expect(gone.text).toContain('not available');
    expect((await server.request(path, { method: 'HEAD' })).status).toBe(200);
    server.clock.advance(15);
    expect(await server.request(path, AS_FRAME)).toMatchObject({
      status: 429,
      headers: { refresh: '45', 'retry-after': '45', 'cache-control': 'no-store' },
      text: expect.stringContaining('back shortly'),
    });
  });
});

describe('new images of a widget', () => {
  it('count by their pixels; what is cached or saved still serves', async () => {
    const env = { WEATHERGLASS_LIMIT_WIDGET_DRAWS: '6' };
    const server = await serverForTest({ env, generator: withoutRasteriser });
    const { add } = widgetsAt(server);
    const large = { ...CARD, format: 'png', width: 2000, height: 1000 };
    const { path } = await add(large, { allow: ['width', 'height', 'scheme', 'lang'] });
    const statusOf = async (rest) => (await server.request(path + rest)).status;
    // They count 3, 4, 2, 1 and 1.
    expect(await statusOf('?width=1001')).toBe(200);
    expect(await statusOf('?width=1501')).toBe(429);
    expect(await statusOf('?width=1000')).toBe(200);
    expect(await statusOf('?lang=de')).toBe(200);
    expect(await statusOf('?width=16')).toBe(429);
    for (const rest of ['?width=1001', '?scheme=light', '.svg?width=2000', '.html?lang=fr']) {
      expect(await statusOf(rest), rest).toBe(200);
    }
    const other = await add(large);
    expect((await server.request(`${other.path}?width=16`)).status).toBe(200);
    server.clock.advance(60);
    expect(await statusOf('?width=16')).toBe(200);
  });

  it('wait their turn, and hold up no page', async () => {
    const held = createHeldGenerator();
    const generator = (real) => {
      const slowly = held.generator(withoutRasteriser(real));
      return (graphic, gzip) => (graphic.spec.format === 'png' ? slowly : real)(graphic, gzip);
    };
    const server = await serverForTest({ generator });
    const { path } = await widgetsAt(server).add();
    const images = times(25, (index) => server.request(`${path}.png?width=${100 + index}`));
    await held.holding(1);
    expect((await server.request(path)).status).toBe(200);
    expect((await server.render(CARD)).status).toBe(200);
    held.release();
    expect(tally(await images)).toEqual({ 200: 25 });
  });
});
