import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { partPath } from '../../src/graphics/files/paths.ts';
import { signedInUserAt } from '../support/accounts.js';
import { runCli, spawnServer } from '../support/cli.js';
import { findProgram, suiteNeeding } from '../support/programs.js';
import { folderForTest, NO_LIMITS, SERVER_KEY, serverForTest } from '../support/server.js';

const CARD = { kind: 'card', code: 63 };
const PART = partPath({ theme: 'alibrio', drawing: 'scene', code: 63, night: false });
const PRLIMIT = findProgram('prlimit');

describe('a damaged pre-rendered file', () => {
  function copyOfPregenerated() {
    const folder = folderForTest();
    cpSync('pregenerated', folder, { recursive: true });
    return folder;
  }

  test('that was cut short stops the start, by name', async () => {
    const pregenerated = copyOfPregenerated();
    truncateSync(join(pregenerated, PART), 100);
    await expect(serverForTest({ pregenerated })).rejects.toMatchObject({
      name: 'SetupError',
      message: expect.stringContaining(PART),
    });
  });

  test('with one byte changed costs its own graphic, and nothing else', async () => {
    const pregenerated = copyOfPregenerated();
    const bytes = readFileSync(join(pregenerated, PART));
    bytes[bytes.length >> 1] ^= 1;
    writeFileSync(join(pregenerated, PART), bytes);
    const { render, request, logs } = await serverForTest({ pregenerated });

    const { status, json } = await render(CARD);
    expect([status, json.message]).toEqual([503, expect.stringContaining('damaged')]);
    expect(logs.some(({ msg }) => msg.includes(PART))).toBe(true);
    expect((await render({ ...CARD, code: 61 })).status).toBe(200);
    expect((await request('/health')).json.checks.graphics).toBe('degraded');
  });
});

// A limit on the size of files makes writes fail as a full disk does, without needing a mount.
suiteNeeding('prlimit', PRLIMIT)('a disk with no room', () => {
  test('at first start gives one line, and leaves no half secret', async () => {
    const under = [PRLIMIT, '--fsize=0'];
    const { code, stderr, cwd } = await runCli(['serve'], { env: { PORT: '0' }, under });
    expect(code).toBe(1);
    expect(stderr).toMatch(/^Cannot use the data folder .*\n$/);
    expect(readdirSync(join(cwd, 'data'))).toEqual([]);
  });

  test('while serving refuses writes, keeps rendering, and loses nothing', async () => {
    const server = await spawnServer({
      env: { ...NO_LIMITS, WEATHERGLASS_SERVER_KEY: SERVER_KEY },
    });
    const user = await signedInUserAt(server.url, { cwd: server.cwd });
    const limitFiles = (bytes) =>
      execFileSync(PRLIMIT, [`--pid=${server.child.pid}`, `--fsize=${bytes}:unlimited`]);
    await user.createKey({ name: 'Before' });

    limitFiles(0);
    const refused = await user.post('/api/api-keys', { name: 'During' });
    expect([refused.status, refused.json.error]).toEqual([503, 'store_unavailable']);
    expect((await server.render(CARD)).status).toBe(200);

    limitFiles('unlimited');
    await user.createKey({ name: 'After' });
    const { keys } = (await user.request('/api/api-keys')).json;
    expect(keys.map(({ name }) => name)).toEqual(['Before', 'After']);
  });
});
