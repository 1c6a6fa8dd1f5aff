import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { HOUR, liveServer, maxAgeOf } from './live-server.js';

const demo = (id) => `/api/weather/demo/${id}`;

it.each([
  ['1', 'Prague', '50.088'],
  ['2', 'New York', '40.714'],
  ['3', 'Singapore', '1.29'],
])('demo %s is the live card of %s, as a fragment', async (id, city, latitude) => {
  const { request, provider } = await liveServer({ at: '2026-12-21T18:00Z' });
  const reply = await request(demo(id));
  expect(reply.status).toBe(200);
  expect(reply.headers['content-type']).toBe('text/html; charset=utf-8');
  expect(reply.headers['access-control-allow-origin']).toBe('*');
  expect(maxAgeOf(reply)).toBe(900);
  for (const words of [city, '9 °C', 'Light rain', 'href="https://open-meteo.com/"']) {
    expect(reply.text).toContain(words);
  }
  expect(reply.text).not.toMatch(/<(!doctype|html|body|script)|sample/i);
  expect(provider.calls()[0].query.latitude).toBe(latitude);
});

it.each(['0', '4', '01', '1.0', 'prague', 'constructor'])('demo %s is a 404', async (id) => {
  const { request, provider } = await liveServer();
  const { status, json } = await request(demo(id));
  expect([status, json.error]).toEqual([404, 'not_found']);
  expect(provider.calls()).toEqual([]);
});

it('uses no render limit, and one call in 900 s', async () => {
  const { request, provider, clock } = await liveServer({ limits: {} });
  for (let visit = 0; visit < 30; visit++) {
    expect(maxAgeOf(await request(demo(1)))).toBe(900 - visit);
    clock.advance(1);
  }
  expect(provider.calls()).toHaveLength(1);
});

it('is gzipped for a client that takes it', async () => {
  const { request } = await liveServer();
  const zipped = await request(demo(1), { headers: { 'accept-encoding': 'gzip' } });
  expect(zipped.headers['content-encoding']).toBe('gzip');
  expect(zipped.text).toBe((await request(demo(1))).text);
});

it('takes a theme, and the default for an unknown one', async () => {
  const { request } = await liveServer();
  const inTheme = async (theme) => (await request(`${demo(1)}?theme=${theme}`)).text;
  expect(await inTheme('sea_lithograph')).not.toBe(await inTheme('alibrio'));
  expect(await inTheme('../other')).toBe(await inTheme('alibrio'));
});

it('says that it is a sample when there is no weather, but prefers old weather', async () => {
  const { request, failAll, clock } = await liveServer();
  await request(demo(1));
  failAll();
  clock.advance(HOUR);
  expect((await request(demo(1))).text).toContain('As of 1:00 PM');

  const sample = await request(demo(2));
  expect(sample.status).toBe(200);
  expect(maxAgeOf(sample)).toBeLessThanOrEqual(30);
  expect(sample.text).toContain('Sample');
  expect(sample.text).not.toMatch(/°|Open-Meteo/);
});

describeInBrowser('demo fragments in a page', () => {
  it('look side by side as each does alone, and leave the page alone', async () => {
    const { request, provider } = await liveServer();
    const fragments = [];
    for (const [index, code] of [95, 0, 73].entries()) {
      provider.behave('open-meteo', { code });
      fragments.push((await request(demo(index + 1))).text);
    }
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ reducedMotion: 'reduce' });

    async function pictures(cells) {
      const boxes = [...cells, '<p>The <a href="#">page</a> itself</p>'].map(
        (cell) => `<section style="float:left;width:400px;height:250px">${cell}</section>`,
      );
      await page.setContent(`<!doctype html>${boxes.join('')}`);
      const shots = [];
      for (const box of await page.locator('body > section').all())
        shots.push(await box.screenshot());
      return shots;
    }

    const together = await pictures(fragments);
    expect(together[3].equals((await pictures(['', '', '']))[3])).toBe(true);
    for (const [index, fragment] of fragments.entries()) {
      const alone = await pictures(['', '', ''].with(index, fragment));
      expect(alone[index].equals(together[index]), `demo ${index + 1}`).toBe(true);
      expect(alone[index].equals(alone[(index + 1) % 3])).toBe(false);
    }
  });
});
