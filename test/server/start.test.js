import { execFile } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli, spawnServer } from '../support/cli.js';
import { openSocket, send, serveOnLoopback } from '../support/http.js';
import { folderForTest, MINT, SERVER_KEY } from '../support/server.js';
import { tokenOf } from '../support/tokens.js';

const printedUrl = ({ output }) => /http\S+render\?t=\S+/.exec(output.stdout)[0];

describe('a first start', () => {
  test('makes its secrets, prints a URL and a curl that work, and tells no secret', async () => {
    const env = { WEATHERGLASS_DATA_DIR: "Jo's data", WEATHERGLASS_LOG_LEVEL: 'debug' };
    const server = await spawnServer({ env });
    expect((await send(printedUrl(server))).text).toContain('Prague');

    const [curl] = /curl .*/.exec(server.output.stdout);
    const minted = JSON.parse((await promisify(execFile)('sh', ['-c', curl])).stdout);
    expect((await send(minted.signed_url)).text).toContain('Prague');
    await send(`${minted.signed_url}x`);

    const { code, stdout, stderr } = await server.stop();
    expect([code, stderr]).toEqual([0, '']);
    for (const name of ['server-key', 'signing-secret']) {
      const file = join(server.cwd, env.WEATHERGLASS_DATA_DIR, name);
      expect(statSync(file).mode & 0o777).toBe(0o600);
      expect(stdout).not.toContain(readFileSync(file, 'utf8').trim());
    }
    expect(stdout).not.toContain(tokenOf(minted.signed_url));

    const lines = stdout.split('\n').filter((line) => line.startsWith('{'));
    const requests = lines.map((line) => JSON.parse(line)).filter(({ msg }) => msg === 'request');
    expect(requests.map(({ status }) => status)).toEqual([200, 200, 200, 401]);
  });

  test('leaves secrets with which its URLs live through a restart', async () => {
    const first = await spawnServer();
    const { pathname, search } = new URL(printedUrl(first));
    await first.stop('SIGKILL');
    const second = await spawnServer({ cwd: first.cwd });
    expect((await second.request(pathname + search)).status).toBe(200);
  });
});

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

test('SIGTERM finishes the request in flight, and takes no new one', async () => {
  const server = await spawnServer({ env: { WEATHERGLASS_SERVER_KEY: SERVER_KEY } });
  const body = '{"kind":"card","code":0}';
  const { socket, reply } = await openSocket(server.url);
  const head = `POST ${MINT} HTTP/1.1\r\nHost: x\r\nX-API-Key: ${SERVER_KEY}\r\n`;
  socket.write(`${head}Expect: 100-continue\r\nContent-Length: ${body.length}\r\n\r\n`);
  await new Promise((resolve) => socket.once('data', resolve));

  const stopped = server.stop();
  await expect.poll(() => server.output.stdout, { timeout: 10_000 }).toContain('stopping');
  await expect(server.request('/health')).rejects.toThrow('ECONNREFUSED');
  socket.write(body);
  expect(await reply).toContain('signed_url');
  expect((await stopped).code).toBe(0);
});
