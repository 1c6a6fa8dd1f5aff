import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { decodeJwt } from 'jose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { describeInBrowser } from '../support/browser.js';
import { serveOnLoopback } from '../support/http.js';
import { findProgram, suiteNeeding } from '../support/programs.js';
import { folderForTest, SERVER_KEY, serverForTest } from '../support/server.js';
import { CARD, widgetsAt } from '../widgets/widgets.js';
import { choose, eventually, siteForSuite } from './visit.js';

const KEY = { WEATHERGLASS_KEY: SERVER_KEY };

/** Every sign that means something to a shell, TypeScript, Python or HTML. */
const LABELS = {
  city: 'L\'Haÿ "les" $HOME `pwd` </script> &amp; 東京 🌧',
  description: String.raw`C:\new \" \' \\ \u0041 #! %s """ ` + '${1 + 1} \\',
};

/** A folder in which `weatherglass-client` is installed, with `code` as its main file. */
function projectWith(code) {
  const folder = folderForTest();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('src/client'), join(folder, 'node_modules/weatherglass-client'), 'junction');
  writeFileSync(join(folder, 'main.mts'), code);
  return join(folder, 'main.mts');
}

async function specMintedBy(program, ...args) {
  const env = { PATH: process.env.PATH, PYTHONUTF8: '1', ...KEY };
  const { stdout } = await promisify(execFile)(program, args, { env });
  return decodeJwt(/\?t=([\w.-]+)/.exec(stdout)[1]).spec;
}

describeInBrowser('the playground’s snippets, when they are run', () => {
  const site = siteForSuite();
  const typed = { ...LABELS, night: true, motion: false, temperature: -4 };

  async function snippets() {
    const page = await site.visit('/playground?code=2&night=true');
    for (const [name, text] of Object.entries(LABELS)) await page.fill(`#${name}`, text);
    await page.fill('#temperature', '-4');
    await page.uncheck('[name=motion]');
    return { page, read: (name) => page.textContent(`#snippet-${name} code`) };
  }

  suiteNeeding('curl', findProgram('curl'))('curl', () => {
    test('mints what was typed', async () => {
      const { read } = await snippets();
      expect(await specMintedBy('sh', '-c', await read('curl'))).toMatchObject(typed);
    });
  });

  suiteNeeding('curl', findProgram('curl'))('the reference', () => {
    test('has an example for every route, which the server understands', async () => {
      // A server of its own, since the examples spend most of a minute's mints.
      const server = await serverForTest({ env: site.provider.env });
      const page = await site.browser.newPage();
      onTestFinished(() => page.close());
      await page.goto(`${server.url}/reference`);
      const examples = await page.locator('.snippet code').allTextContents();
      expect(examples).toHaveLength(await page.locator('article blockquote').count());
      const { id, url } = await widgetsAt(server).add();
      const { signed_url } = (await server.mint(CARD)).json;
      const TOKEN = new URL(signed_url).searchParams.get('t');
      const env = { PATH: process.env.PATH, ...KEY, ID: id, URL: url, TOKEN };
      const cwd = folderForTest();
      // What removes the widget goes last.
      const isRemoval = (example) => Number(example.includes('-X DELETE'));
      for (const example of examples.toSorted((a, b) => isRemoval(a) - isRemoval(b))) {
        const command = `${example} -s -w '%{http_code}'`;
        const { stdout } = await promisify(execFile)('sh', ['-c', command], { env, cwd });
        // There is no account here, which some routes need.
        const needsAccount = /cookies\.txt|embed-configs|usage/.test(example);
        expect(stdout.slice(-3), example).toMatch(needsAccount ? /20.|40[13]/ : /20./);
      }
    });
  });

  suiteNeeding('Python', findProgram('python3'))('Python', () => {
    test('mints what was typed, and days with missing values', async () => {
      const { page, read } = await snippets();
      expect(await specMintedBy('python3', '-c', await read('python'))).toMatchObject(typed);

      const daily = [{ date: '2026-01-05', code: null, high: 3, low: null }];
      await choose(page, 'kind', 'forecast');
      await choose(page, 'source', 'daily');
      await page.fill('#daily', JSON.stringify(daily));
      expect(await specMintedBy('python3', '-c', await read('python'))).toMatchObject({ daily });
    });
  });

  test('TypeScript mints what was typed', async () => {
    const { read } = await snippets();
    const main = projectWith(await read('typescript'));
    expect(await specMintedBy(process.execPath, main)).toMatchObject(typed);
  });

  /** Serves a route and a page as the snippets give them, and opens the page. */
  async function openApp(routeCode, html) {
    vi.stubEnv('WEATHERGLASS_KEY', SERVER_KEY);
    onTestFinished(vi.unstubAllEnvs);
    const { GET } = await import(pathToFileURL(projectWith(routeCode)).href);
    const app = await serveOnLoopback(async (request, response) => {
      if (request.url !== '/weather') {
        return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
      }
      const reply = await GET(new Request(app.url + request.url));
      return response.writeHead(reply.status, [...reply.headers].flat()).end(await reply.text());
    });
    const page = await site.browser.newPage();
    onTestFinished(() => page.close().then(app.close));
    await page.goto(app.url);
    return page;
  }

  const textInFrame = (page) => page.frameLocator('iframe').locator('main').textContent();

  test('HTML and its route show what was typed', async () => {
    const { read } = await snippets();
    const page = await openApp(await read('route'), await read('html'));
    await eventually(() => textInFrame(page)).toContain(LABELS.city);
    expect(await page.getAttribute('iframe', 'title')).toBe(`Weather in ${LABELS.city}`);
  });

  test('the home page’s lines show a live card', async () => {
    const home = await site.visit('/');
    const page = await openApp(...(await home.locator('.snippet code').allTextContents()));
    await eventually(() => textInFrame(page)).toMatch(/Oslo.*9\s°C/s);
  });
});
