import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SCOPES } from '../../src/accounts/caller.ts';
import { folderWithClient } from '../client/linked.js';
import { send } from '../support/http.js';
import { codeBlocks, runCommands, sectionOf } from '../support/markdown.js';
import { findProgram, suiteNeeding } from '../support/programs.js';
import { folderForTest, SERVER_KEY, serverForTest } from '../support/server.js';
import { liveServer } from '../weather/live-server.js';

const JSON_PATH = '/api/docs/developer-integration';
const WITH_KEY = { WEATHERGLASS_KEY: SERVER_KEY };

async function guideOf(server) {
  return (await server.request(JSON_PATH)).json.markdown;
}

async function guideWith(env) {
  return guideOf(await serverForTest({ env }));
}

suiteNeeding('curl', findProgram('curl'))('the guide’s commands', () => {
  test('mint, render and fetch a PNG, within the default limits', async () => {
    const cwd = folderForTest();
    mkdirSync(join(cwd, 'data'));
    const env = { WEATHERGLASS_DATA_DIR: join(cwd, 'data'), WEATHERGLASS_SERVER_KEY: undefined };
    const guide = await guideWith(env);
    const { stdout } = await runCommands(codeBlocks(guide, 'sh'), { cwd });

    const file = (name) => readFileSync(join(cwd, name));
    const [shownReply] = codeBlocks(guide, 'json').map((text) => JSON.parse(text));
    expect(Object.keys(JSON.parse(file('reply.json')))).toEqual(Object.keys(shownReply));
    expect(String(file('card.html'))).toContain('Prague');
    const png = file('weather.png');
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([960, 600]);
    expect(stdout).toMatch(/^HTTP\/1.1 200 .*"signed_url"/s);
    expect(stdout).not.toContain('warnings');
  });
});

suiteNeeding('Python', findProgram('python3'))('the guide’s Python', () => {
  test('mints once for two calls', async () => {
    const [code] = codeBlocks(await guideWith(), 'python');
    const calls = 'print(json.dumps([weather({"kind": "icon", "code": 3}) for _ in range(2)]))';
    const env = { ...WITH_KEY, CODE: `${code}\n${calls}` };
    const { stdout } = await runCommands(['python3 -c "$CODE"'], { env });
    const [first, second] = JSON.parse(stdout);
    expect(second.signed_url).toBe(first.signed_url);
    expect(second.expires_in).toBeGreaterThan(880);
    expect((await send(first.signed_url)).status).toBe(200);
  });
});

describe('the guide', () => {
  test('has JavaScript that runs', async () => {
    const cwd = folderWithClient();
    const use = `
      const ask = (handler, query) => handler(new Request('http://shop.test/weather' + query));
      const replies = [GET, shopWeather].map((handler) => ask(handler, '?shop=prague'));
      const offers = await Promise.all(replies.map(async (reply) => (await reply).json()));
      console.log([signed_url, ...offers.map((offer) => offer.signed_url)].join(' '));`;
    const blocks = codeBlocks(await guideOf(await liveServer()), 'js');
    writeFileSync(join(cwd, 'app.mjs'), [...blocks, use].join('\n'));
    const { stdout } = await runCommands(['node app.mjs'], { cwd, env: WITH_KEY });
    const renders = await Promise.all(
      stdout
        .trim()
        .split(' ')
        .map((url) => send(url)),
    );
    expect(renders.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(renders[2].text).toContain('Prague');
  });

  test('shows the formats text and json as the server gives them', async () => {
    const server = await liveServer();
    const guide = await guideOf(server);
    const [line] = codeBlocks(guide, 'text');
    expect((await server.card({ place: 'Prague', format: 'text' })).text).toBe(line.trim());
    const shown = codeBlocks(guide, 'json')
      .map((text) => JSON.parse(text))
      .find(({ kind }) => kind);
    const { json } = await server.show(shown.kind, { format: 'json' });
    expect(json).toEqual({ ...shown, updated_at: expect.stringMatching(/^[\d-]+T[\d:]+Z$/) });
  });

  test('shows an error as the server gives it', async () => {
    const server = await serverForTest();
    const [shown] = codeBlocks(sectionOf(await guideOf(server), 'Errors'), 'json');
    expect((await server.mint({ kind: 'card', code: 100 })).json).toEqual(JSON.parse(shown));
  });

  test('names every warning that the server can give, and no other', async () => {
    const given = globSync('src/{embeds,kinds,widgets}/**/*.ts').flatMap((path) => [
      ...readFileSync(path, 'utf8').matchAll(/\{\s+code: '(\w+)'/g),
    ]);
    const named = [...sectionOf(await guideWith(), 'Warnings').matchAll(/^\| `(\w+)`/gm)];
    const codes = (matches) => new Set(matches.map(([, code]) => code));
    expect(codes(named)).toEqual(codes(given));
    expect(named.length).toBeGreaterThan(0);
  });

  test('lists every endpoint and every scope', async () => {
    const server = await serverForTest();
    const guide = await guideOf(server);
    const { paths } = (await server.request('/api/openapi.json')).json;
    const endpoints = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
    );
    const firstCells = (title) => sectionOf(guide, title).match(/(?<=^\| `)[^`]+/gm);
    expect(new Set(firstCells('Endpoints'))).toEqual(new Set(endpoints));
    expect(firstCells('Get a key')).toEqual(SCOPES);
  });

  test('shows this deployment’s address, lifetimes and limits', async () => {
    const guide = await guideWith({
      WEATHERGLASS_BASE_URL: 'https://weather.example.com',
      WEATHERGLASS_TTL_MAX: '1800',
      WEATHERGLASS_LIMIT_MINT_KEY: '77',
      WEATHERGLASS_LIMIT_RENDER_IP: 'off',
    });
    expect(guide).toContain('-sS https://weather.example.com/api/weather-graphics/signed-url');
    expect(guide).toContain('expires within 30 minutes');
    expect(guide).toContain(
      '| Mints a minute, for each personal key | **77** | Refused with 429 |',
    );
    expect(guide).toContain('| Renders a minute from one address | No limit |');
    expect(guide).toContain('| `code` | 0 to 99 | WMO code');
    expect(guide).not.toMatch(/127\.0\.0\.1|\{\{|<!--|undefined|Infinity|no accounts|signing off/);
  });

  test('says so when accounts and signing are off', async () => {
    const guide = await guideWith({ WEATHERGLASS_ACCOUNTS: 'off', WEATHERGLASS_SIGNING: 'off' });
    expect(guide).toMatch(/turned signing off.*has no accounts/s);
    expect(guide).not.toMatch(/\/login|\/settings|each personal key|<!--/);
  });

  test('is the same as JSON and at /doc', async () => {
    const server = await serverForTest();
    const { json } = await server.request(JSON_PATH);
    expect(json).toMatchObject({ language: 'en', human_documentation_url_path: '/doc' });
    const { text } = await server.request('/doc');
    const shown = [...text.matchAll(/<h2 id="[\w-]+"[^>]*>([^<]+)/g)].map(([, title]) => title);
    expect(shown).toEqual([...json.markdown.matchAll(/^## (.+)/gm)].map(([, title]) => title));
    expect(shown).toContain('Why URLs expire');
  });
});
