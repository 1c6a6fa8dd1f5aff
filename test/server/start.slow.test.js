import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli, spawnServer } from '../support/cli.js';
import { serveOnLoopback } from '../support/http.js';
import { folderForTest, SERVER_KEY } from '../support/server.js';

describe('a start that cannot go on gives one clear line', () => {
  async function expectOneLine(options, words) {
    const result = await runCli(['serve'], { ...options, env: { PORT: '0', ...options.env } });
    expect([result.code, result.stdout]).toEqual([1, '']);
    expect(result.stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(words)]);
    return result;
  }

  test('for a busy port', async () => {
    const other = await serveOnLoopback();
    onTestFinished(other.close);
    const { cwd } = await expectOneLine({ env: { PORT: String(other.port) } }, 'port is in use');
    expect(existsSync(join(cwd, 'data'))).toBe(false);
  });

  test('for a data folder that cannot be made', async () => {
    const cwd = folderForTest();
    writeFileSync(join(cwd, 'file'), '');
    const env = { WEATHERGLASS_DATA_DIR: 'file/data' };
    await expectOneLine({ cwd, env }, 'Cannot use the data folder');
  });

  test('for a secret file that was emptied', async () => {
    const cwd = folderForTest();
    writeFileSync(join(cwd, 'signing-secret'), '\n');
    await expectOneLine({ cwd, env: { WEATHERGLASS_DATA_DIR: '.' } }, 'signing-secret must hold');
  });

  test('for a bad setting', async () => {
    await expectOneLine({ env: { WEATHERGLASS_TTL_MAX: 'long' } }, 'WEATHERGLASS_TTL_MAX');
  });

  test('for a .env in a code page', async () => {
    const cwd = folderForTest();
    writeFileSync(join(cwd, '.env'), 'WEATHERGLASS_DATA_DIR=données', 'latin1');
    await expectOneLine({ cwd }, 'Save it as UTF-8');
  });
});

describe('a .env file', () => {
  const text = [
    'WEATHERGLASS_TTL_MAX=420',
    '# A comment',
    `WEATHERGLASS_SERVER_KEY = "${SERVER_KEY}" `,
    'WEATHERGLASS_SIGNING=off',
    'export WEATHERGLASS_DATA_DIR=données',
  ].join('\r\n');

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}\r\n`, 'utf16le')],
  ])('saved on Windows as %s is read, under the environment', async (_how, bytes) => {
    const cwd = folderForTest();
    writeFileSync(join(cwd, '.env'), bytes);
    const env = { WEATHERGLASS_SIGNING: 'on', WEATHERGLASS_TTL_MAX: '' };
    const server = await spawnServer({ cwd, env });
    expect((await server.mint({ kind: 'card', code: 0 })).json.ttl_seconds).toBe(420);
    expect(existsSync(join(cwd, 'données/signing-secret'))).toBe(true);
    expect(server.output.stdout).not.toContain(SERVER_KEY);
  });
});
