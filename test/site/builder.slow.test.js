import axe from 'axe-core';
import { expect, onTestFinished, test } from 'vitest';
import { PASSWORD, signedInUser } from '../support/accounts.js';
import { describeInBrowser } from '../support/browser.js';
import { spawnServer } from '../support/cli.js';
import { serveOnLoopback } from '../support/http.js';
import { startProvider } from '../support/provider.js';
import { sizeOfPng } from '../widgets/widgets.js';
import { choose, eventually, siteForSuite } from './visit.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();

async function expectAccessibleOnPhone(page) {
  await page.waitForLoadState();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + html))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}

describeInBrowser('the builder', () => {
  const site = siteForSuite();

  async function newPage() {
    const viewport = { width: 360, height: 740 };
    const context = await site.browser.newContext({ reducedMotion: 'reduce', viewport });
    onTestFinished(() => context.close());
    return context.newPage();
  }

  async function openStaticPage(html) {
    const host = await serveOnLoopback((_request, response) => {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
    });
    onTestFinished(host.close);
    const page = await newPage();
    await page.goto(host.url);
    return page;
  }

  test('leads from a fresh start to a live widget elsewhere', { timeout: 120_000 }, async () => {
    const provider = await startProvider();
    onTestFinished(provider.close);
    const server = await spawnServer({ env: provider.env });
    const page = await newPage();
    await page.goto(server.url);
    await follow(page, 'Make a widget');
    await page.fill('#place', 'Oslo');
    await choose(page, 'theme', 'shore_lithograph');
    await eventually(() => page.innerText('#preview')).toMatch(/^(?=.*Oslo)(?=.*Sample)/is);
    await press(page, 'Sign in to save');
    await page.waitForURL('**/login?next=*');

    await page.goto(/http\S+\/login\/link\S+/.exec(server.output.stdout)[0]);
    await page.getByLabel('E-mail address').fill('ada@example.com');
    await page.getByLabel('Password').fill(PASSWORD);
    await press(page, 'Make account');
    await press(page, 'Accept the terms');
    await follow(page, 'Make your first widget');
    await eventually(() => page.innerText('#messages')).toContain('Live from Oslo');
    expect(await page.isChecked('[value=shore_lithograph]')).toBe(true);
    expect(await page.innerText('#save')).toContain('It is public');
    await press(page, 'Save widget');

    const snippets = page.locator('#host-html code, #host-markdown .snippet code');
    await snippets.first().waitFor();
    await expectAccessibleOnPhone(page);
    const host = await openStaticPage((await snippets.allTextContents()).join('\n'));
    const framed = () => host.frameLocator('iframe').locator('main').textContent();
    await eventually(framed).toMatch(/Oslo.*\d\s°C/s);
    const widths = await host.$$eval('img', (all) => all.map((image) => image.naturalWidth));
    expect(widths).toEqual([480, 480]);

    await choose(page, 'host', 'e-ink');
    const eInk = await page.request.get(await page.innerText('#host-e-ink .snippet code'));
    const body = await eInk.body();
    const bitDepth = body[24];
    expect([...sizeOfPng({ body }), bitDepth]).toEqual([800, 480, 1]);
    const download = page.waitForEvent('download');
    await follow(page, 'Download PNG');
    expect(await (await download).failure()).toBeNull();

    await follow(page, 'Settings');
    await expectAccessibleOnPhone(page);
    await follow(page, 'Edit Oslo');
    await page.selectOption('#units', 'us');
    await press(page, 'Save changes');
    await page.waitForURL('**?saved');
    const url = await page.innerText('#widget-url code');
    expect(await (await page.request.get(`${url}.txt`)).text()).toContain('°F');

    await follow(page, 'Settings');
    await press(page, 'Remove Oslo');
    expect((await page.request.get(url)).status()).toBe(200);
    await press(page, 'Remove widget');
    await page.getByText('The widget is removed.').waitFor();
    expect((await page.request.get(url)).status()).toBe(404);
  });

  test('keeps the form through the terms without storage, and through a refusal', async () => {
    const { cookie } = await signedInUser(site.server, { terms: false });
    const [name, value] = cookie.split('=');
    const page = await newPage();
    await page.context().addCookies([{ name, value, url: site.server.url }]);
    await page.addInitScript(() => (Storage.prototype.setItem = undefined));
    await page.goto(`${site.server.url}/playground?code=71`);
    await page.fill('#city', 'Plzeň & #1');
    await page.fill('#allowed_origins', 'https://example.com/blog');
    await press(page, 'Accept the terms to save');
    await press(page, 'Accept the terms');
    await press(page, 'Save widget');
    await eventually(() => page.innerText('#save-problem')).toContain('is not an origin');

    await page.fill('#allowed_origins', 'example.com');
    await press(page, 'Save widget');
    await page.waitForURL('**?saved');
    const { widgets } = await (await page.request.get(`${site.server.url}/api/widgets`)).json();
    expect(widgets).toMatchObject([
      { spec: { code: 71, city: 'Plzeň & #1' }, allowed_origins: ['https://example.com'] },
    ]);
  });
});
