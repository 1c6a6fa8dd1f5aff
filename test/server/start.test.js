import { execFile } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { spawnServer } from '../support/cli.js';
import { openSocket, send } from '../support/http.js';
import { MINT, SERVER_KEY } from '../support/server.js';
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
    expect(first.output.stdout).toContain(
      `new secrets in ${first.cwd}/data (signing-secret, server-key)`,
    );
    expect(second.output.stdout).not.toContain('new secrets');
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
