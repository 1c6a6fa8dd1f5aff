import { createHash } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serverForTest, startTestServer } from '../support/server.js';
import { MISSING_PAGE, PUBLIC_PAGES } from './pages.js';

const GZIP = { headers: { 'accept-encoding': 'gzip' } };
const FOR_GOOD = 'public, max-age=31536000, immutable';

let server;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const linksIn = (html, folder) => html.match(new RegExp(`(?<=")/${folder}/[^"]+`, 'g'));

describe('pages', () => {
  test.each(PUBLIC_PAGES)('%s is gzipped and guarded', async (path) => {
    const { status, headers, text } = await server.request(path, GZIP);
    expect(status).toBe(path === MISSING_PAGE ? 404 : 200);
    expect(headers).toMatchObject({
      'content-encoding': 'gzip',
      'content-type': 'text/html; charset=utf-8',
      'referrer-policy': 'same-origin',
      vary: 'Accept-Encoding',
      'x-content-type-options': 'nosniff',
    });
    expect(headers['content-security-policy'].split('; ')).toEqual(
      expect.arrayContaining([
        "default-src 'none'",
        "script-src 'self'",
        "frame-ancestors 'none'",
        "form-action 'self'",
      ]),
    );
    expect((await server.request(path)).body.toString()).toBe(text);
  });

  test('HEAD and a closing slash work', async () => {
    for (const path of ['/', '/gallery/', '/demo/', '/playground']) {
      expect((await server.request(path, { method: 'HEAD', ...GZIP })).status).toBe(200);
    }
  });

  test.each(PUBLIC_PAGES.filter((path) => path !== MISSING_PAGE))(
    '%s refuses other methods',
    async (path) => {
      for (const method of ['POST', 'DELETE', 'OPTIONS']) {
        const { status, headers } = await server.request(path, { method });
        expect([status, headers.allow]).toEqual([405, 'GET, HEAD']);
      }
    },
  );

  test.each(['/_image', '/%5Fimage', '/_image?href=/favicon.svg&f=svg', '/_server-islands/card'])(
    'Astro’s own %s is no route',
    async (path) => {
      const { status, text } = await server.request(path);
      expect([status, text]).toEqual([404, expect.stringContaining('No such page')]);
    },
  );

  test('a pre-rendered page is revalidated, and its hashed files never are', async () => {
    const { headers, text } = await server.request('/');
    expect(headers['cache-control']).toBe('no-cache');
    const again = await server.request('/', { headers: { 'if-none-match': headers.etag } });
    expect(again.status).toBe(304);

    for (const path of linksIn(text, '_astro')) {
      const file = await server.request(path, GZIP);
      expect(file.headers['cache-control']).toBe(FOR_GOOD);
      expect(file.headers['content-encoding']).toBe(path.endsWith('.woff2') ? undefined : 'gzip');
    }
  });

  test('a fragment of the API keeps its own headers', async () => {
    const { headers } = await server.request('/api/weather/demo/1');
    expect(headers['x-frame-options']).toBeUndefined();
    expect(headers['content-security-policy']).not.toContain('script-src');
  });

  test('the account link is there only while accounts are on', async () => {
    const without = await serverForTest({ env: { WEATHERGLASS_ACCOUNTS: 'off' } });
    for (const path of PUBLIC_PAGES) {
      expect((await server.request(path)).text).toContain('href="/settings"');
      expect((await without.request(path)).text).not.toMatch(/href="\/(settings|login|terms)/);
    }
  });

  test('snippets name the configured base URL', async () => {
    const elsewhere = await serverForTest({
      env: { WEATHERGLASS_BASE_URL: 'https://sky.example' },
    });
    for (const path of ['/', '/demo', '/playground']) {
      const { text } = await elsewhere.request(path);
      expect(text).toContain('https://sky.example/');
      expect(text).not.toMatch(/\.invalid|127\.0\.0\.1/);
    }
  });

  test('the demo says so when its card is a sample', async () => {
    const { text } = await server.request('/demo?city=9&theme=nope');
    expect(text).toContain('<title>Prague');
    expect(text).toMatch(/the card is a\s+sample/);
  });
});

describe('the gallery’s files', () => {
  async function stillsOf(path) {
    return linksIn((await server.request(path)).text, 'art');
  }

  test('twelve views show 1,200 pictures', async () => {
    const stills = new Set();
    for (const theme of server.services.graphics.themes) {
      for (const view of ['scene/day', 'scene/night', 'icon/day', 'icon/night']) {
        for (const path of await stillsOf(`/gallery/${theme}/${view}`)) stills.add(path);
      }
    }
    expect(stills.size).toBe(1200);
  });

  test('a URL holds the hash of its content, and is cached for good', async () => {
    const still = (await stillsOf('/gallery'))[63];
    const moving = still.replace('.still', '');
    const { headers, text } = await server.request(moving, GZIP);
    expect(moving).toContain(createHash('sha256').update(text).digest('hex').slice(0, 10));
    expect(headers).toMatchObject({ 'cache-control': FOR_GOOD, 'content-encoding': 'gzip' });
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; style-src 'sha256-/);
    expect(text).toContain('@keyframes');
    expect((await server.request(still)).text).not.toContain('@keyframes');
  });

  test('another landscape has pictures of its own, which lead to the playground', async () => {
    const view = '/gallery/alibrio/scene/city-winter/night';
    expect((await server.request('/gallery/alibrio/scene/night')).text).toContain(view);
    expect((await server.request(view)).text).toMatch(/landscape=city&(amp;|#38;)?season=winter/);
    const [city, lake] = await Promise.all(
      [view, '/gallery/alibrio/scene/night'].map(async (path) =>
        server.request((await stillsOf(path))[63]),
      ),
    );
    expect([city.status, city.headers['cache-control']]).toEqual([200, FOR_GOOD]);
    expect(city.text).not.toBe(lake.text);
  });

  test('they use no render limit', async () => {
    for (const path of (await stillsOf('/gallery')).slice(0, 30)) {
      expect((await server.request(path)).status).toBe(200);
    }
    expect((await server.render({ kind: 'icon', code: 0 })).status).toBe(200);
  });

  test.each(['alibrio/scene/63-day.0123456789.svg', 'alibrio/scene/63-day.svg', 'themes.json'])(
    '/art/%s is not found',
    async (path) => {
      const { status, headers } = await server.request(`/art/${path}`);
      expect([status, headers['cache-control']]).toEqual([404, 'no-store']);
    },
  );
});
