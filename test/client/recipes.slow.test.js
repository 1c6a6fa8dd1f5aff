// The guide's recipes, with the client that the server offers for download.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { freePort, send } from '../support/http.js';
import { codeBlocks, runCommands, sectionOf } from '../support/markdown.js';
import { folderForTest, SERVER_KEY } from '../support/server.js';
import { liveServer } from '../weather/live-server.js';
import { openHost } from './host.js';

const TSC = [resolve('node_modules/typescript/bin/tsc'), '--strict', '--noEmit'];

/** A project that has followed the guide's `npm install`, and has `linked` packages besides. */
async function newProject(...linked) {
  const server = await liveServer();
  const guide = (await server.request('/api/docs/developer-integration')).json.markdown;
  const cwd = folderForTest();
  writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
  const install = codeBlocks(sectionOf(guide, 'In JavaScript and TypeScript'), 'bash');
  const env = { HOME: cwd, npm_config_audit: 'false', npm_config_update_notifier: 'false' };
  await runCommands(install, { cwd, env });
  mkdirSync(join(cwd, 'node_modules/@types'));
  for (const name of linked) {
    symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name));
  }
  return { cwd, recipe: (title, language) => codeBlocks(sectionOf(guide, title), language) };
}

async function typeErrors(cwd, ...args) {
  const checking = promisify(execFile)(process.execPath, [...TSC, ...args], { cwd });
  return (await checking.catch((failure) => failure)).stdout;
}

const inExpress = ([route]) =>
  `import express from 'express'; const app = express(); ${route} app.listen(3000);`;

test.each([
  ['Express', inExpress],
  ['node:http', ([, program]) => program],
])('the recipe for %s serves a URL that renders', async (_name, programOf) => {
  const { cwd, recipe } = await newProject('express');
  const [client] = recipe('In JavaScript and TypeScript', 'js');
  const program = programOf(recipe('With Express or node:http', 'javascript'));
  const port = await freePort();
  const listening = program.replace('listen(3000', `listen(${port}, '127.0.0.1', console.log`);
  writeFileSync(join(cwd, 'app.js'), client + listening);
  const child = spawn(process.execPath, ['app.js'], { cwd, env: { WEATHERGLASS_KEY: SERVER_KEY } });
  onTestFinished(() => void child.kill());
  await once(child.stdout, 'data');

  const { json } = await send(`http://127.0.0.1:${port}/weather`);
  expect(json.expires_in).toBeGreaterThan(800);
  expect((await send(json.signed_url)).text).toContain('Prague');
});

test('the types hold in a project without React', async () => {
  const { cwd } = await newProject('@types/node');
  const code = `
    import { createServer, type IncomingMessage } from 'node:http';
    import { createClient } from 'weatherglass-client';
    import 'weatherglass-client/element';

    const client = createClient({ baseUrl: '', apiKey: '' });
    createServer(client.nodeHandler({ kind: 'icon', code: 3 }));
    createServer(client.nodeHandler((request: IncomingMessage) => request.headers && null));
    const glass = document.createElement('weather-glass');
    glass.label = glass.src.trim();
    glass.addEventListener('error', ({ detail }) => detail.message.trim());
    glass.addEventListener('click', ({ clientX }) => clientX.toFixed());
    export const element: HTMLElement = glass;
    // @ts-expect-error A label is text.
    glass.label = 1;`;
  writeFileSync(join(cwd, 'app.ts'), code);
  expect(await typeErrors(cwd, '--module', 'nodenext', '--types', 'node', 'app.ts')).toBe('');
});

describeInBrowser('the recipe for React', () => {
  test('type-checks, waits for its src, and hears an error', async () => {
    const { cwd, recipe } = await newProject('react', 'react-dom', '@types/react');
    const misuse = `
      export const styled = <weather-glass className="wide" style={{ width: 9 }} key="a" />;
      // @ts-expect-error A label is text.
      export const numbered = <weather-glass label={1} />;
      // @ts-expect-error React would never call it.
      export const deaf = <weather-glass onError={() => {}} />;`;
    writeFileSync(join(cwd, 'weather.tsx'), recipe('In React', 'tsx') + misuse);
    const options = ['--jsx', 'react-jsx', '--module', 'preserve'];
    expect(await typeErrors(cwd, ...options, 'weather.tsx')).toBe('');

    const contents = `
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      import { Weather } from './weather.tsx';
      const root = createRoot(document.querySelector('main'));
      window.show = (shop) => flushSync(() => root.render(<Weather shop={shop} />));`;
    const stdin = { contents, resolveDir: cwd, loader: 'jsx' };
    const bundle = await build({ stdin, bundle: true, jsx: 'automatic', write: false });

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const { page, site, heard } = await openHost(browser, { body: '<main></main>' });
    await page.addScriptTag({ content: bundle.outputFiles[0].text });
    const [fetched, warnings] = [[], []];
    page.on('request', (request) => request.resourceType() === 'fetch' && fetched.push(request));
    page.on('console', (line) => line.type() === 'warning' && warnings.push(line.text()));
    const show = (shop) => page.evaluate((value) => window.show(value), shop);

    await show(undefined);
    await show('prague');
    await heard('load');
    expect(await page.locator('iframe').getAttribute('title')).toBe('Weather at the shop');
    await show(undefined);
    expect(await page.locator('iframe').count()).toBe(0);
    site.offer = () => [500];
    await show('lisbon');
    await expect.poll(() => warnings).toEqual(['HTTP 500']);
    const queries = fetched.map((request) => new URL(request.url()).search);
    expect(queries).toEqual(['?shop=prague', '?shop=lisbon']);
  });
});
