import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bearer, PASSWORD, signIn } from '../support/accounts.js';
import { send } from '../support/http.js';
import { scratchFolder } from '../support/server.js';
import { projectWith, run, serve } from './outside.js';

const CHECKOUT = resolve('.');
const PAGES = '/ /demo /gallery /playground /doc /reference /login /embed.js /api/openapi.json';
const EMAIL = 'ada@example.com';

const BACKEND = `
import { createClient, WeatherglassError, type Spec } from 'weatherglass-client';
import 'weatherglass-client/element';

declare const process: { env: Record<string, string | undefined> };
export const route = (): string => document.createElement('weather-glass').src;
// @ts-expect-error There is no such kind.
const wrong: Spec = { kind: 'poster' };

const weatherglass = createClient({ baseUrl: process.env.URL, apiKey: process.env.KEY });
const handler = weatherglass.handler({ kind: 'card', code: 63, city: 'Packed' });
const offer = await (await handler(new Request('http://localhost/'))).json();
const refusal = await weatherglass.mint(wrong).catch((error: unknown) => error);
console.log(offer.signed_url, refusal instanceof WeatherglassError && refusal.field);
`;

let folder, server, client;

async function pack(source) {
  const { stdout } = await run(folder, ['npm', 'pack', '--json', source]);
  const [{ filename, size, files }] = Object.values(JSON.parse(stdout));
  return { tarball: join(folder, filename), size, paths: files.map(({ path }) => path) };
}

beforeAll(async () => {
  folder = scratchFolder();
  server = await pack(CHECKOUT);
  client = await pack(join(CHECKOUT, 'src/client'));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const serverKeyIn = (cwd) => readFileSync(join(cwd, 'data/server-key'), 'utf8').trim();

async function expectMainJob(running, key) {
  async function render(format) {
    const spec = { kind: 'card', code: 63, city: 'Praha 東京', format };
    return send((await running.mint(spec, bearer(key))).json.signed_url);
  }
  expect((await render('html')).text).toContain('Praha 東京');
  expect((await render('png')).body.toString('latin1', 1, 4)).toBe('PNG');
}

async function expectSite({ request }) {
  for (const path of PAGES.split(' ')) {
    const { status, text } = await request(path);
    expect(status, path).toBe(200);
    const [, file] = /"(\/(?:art|_astro)\/[^"]+)"/.exec(text) ?? [];
    if (file) expect((await request(file)).status, file).toBe(200);
  }
}

test('the tarballs are small, and hold what runs and nothing private', () => {
  const tops = ({ paths }) =>
    [...new Set(paths.map((path) => path.split('/')[0]))].sort().join(' ');
  expect(server.size).toBeLessThan(35e6);
  expect(tops(server)).toBe('LICENSE README.md bin deploy dist docs package.json pregenerated');
  expect(server.paths.filter((path) => /node_modules|(^|\/)\.env$/.test(path))).toEqual([]);
  expect(tops(client)).toBe('LICENSE README.md dist package.json');
});

// npm builds from git in a folder that it then removes, so no path of the build can matter.
test.each([
  ['the tarball', () => server.tarball],
  ['a git URL', () => `git+${pathToFileURL(CHECKOUT)}`],
])('installed from %s, npx weatherglass serve does it all', async (_name, source) => {
  const cwd = await projectWith(source());
  expect(existsSync(join(cwd, 'node_modules/better-sqlite3/build'))).toBe(false);
  expect(existsSync(join(cwd, 'node_modules/astro'))).toBe(false);

  const running = await serve(cwd, ['npx', 'weatherglass', 'serve']);
  await expectMainJob(running, serverKeyIn(cwd));
  await expectSite(running);

  const addUser = ['npx', 'weatherglass', 'user', 'add', EMAIL, '--password-stdin'];
  await run(cwd, addUser, { input: PASSWORD });
  const user = await signIn(running.url, EMAIL);
  await user.acceptTerms();
  await expectMainJob(running, (await user.createKey()).key);
  expect((await user.request('/settings')).text).toContain(EMAIL);

  expect((await running.stop('SIGTERM')).output).toContain('"stopped"');
});

test('the packed client type-checks, and mints from the packed server', async () => {
  const home = await projectWith(server.tarball);
  const weatherglass = join(home, 'node_modules/.bin/weatherglass');
  const running = await serve(home, [weatherglass, 'serve']);

  const cwd = await projectWith(`${running.url}/weatherglass-client.tgz`);
  writeFileSync(join(cwd, 'backend.ts'), BACKEND);
  const tsc = [process.execPath, join(CHECKOUT, 'node_modules/typescript/bin/tsc')];
  await run(cwd, [...tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'backend.ts']);
  const env = { URL: running.url, KEY: serverKeyIn(home) };
  const [url, field] = (await run(cwd, ['node', 'backend.js'], { env })).stdout.trim().split(' ');
  expect((await send(url)).text).toContain('Packed');
  expect(field).toBe('kind');

  expect(await running.stop('SIGTERM')).toMatchObject({ code: 0 });
  await expect(run(home, [weatherglass, 'no-such-command'])).rejects.toMatchObject({ code: 1 });
});
