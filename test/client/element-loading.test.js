import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { serverForTest } from '../support/server.js';
import { ELEMENT, openHost } from './host.js';

test('/embed.js is at most 2 KB gzipped, and any origin may load and keep it', async () => {
  const { request } = await serverForTest();
  const { headers, body } = await request('/embed.js', { headers: { 'accept-encoding': 'gzip' } });
  expect(body.length).toBeLessThanOrEqual(2000);
  expect(gunzipSync(body).toString()).toContain('weather-glass');
  expect(headers['access-control-allow-origin']).toBe('*');
  const again = await request('/embed.js', { headers: { 'if-none-match': headers.etag } });
  expect(again.status).toBe(304);
});

describeInBrowser('<weather-glass>', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test.each(['module', 'text/javascript'])('loads from a %s script', async (scriptType) => {
    const body = ELEMENT.replace('>', ' label="Weather in Prague">');
    const { page, renders, heard, pass } = await openHost(browser, { scriptType, body });
    await heard('load');
    await pass(1);
    const frame = page.locator('iframe');
    expect(await frame.contentFrame().locator('wg-city').textContent()).toBe('Prague');
    expect(await frame.getAttribute('title')).toBe('Weather in Prague');
    expect(await frame.getAttribute('srcdoc')).toBeNull();
    expect(await frame.boundingBox()).toMatchObject({ width: 480, height: 300 });
    expect(await page.locator('slot').count()).toBe(0);
    expect(renders).toEqual(['GET']);
  });
});
