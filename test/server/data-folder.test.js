import { copyFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jwtVerify } from 'jose';
import { describe, expect, test } from 'vitest';
import { signedInUser } from '../support/accounts.js';
import { folderForTest, serverForTest } from '../support/server.js';
import { tokenOf } from '../support/tokens.js';

const CARD = { kind: 'card', code: 63 };
const OLD = 'the-old-signing-secret-0123456789abcdef';
const NEW = 'the-new-signing-secret-0123456789abcdef';

const healthOf = async (server) => (await server.request('/health')).json;
const messagesAt = ({ logs }, wanted) =>
  logs.filter(({ level }) => level === wanted).map(({ msg }) => msg);

describe('the signing-secret file', () => {
  function startWith(content) {
    const folder = folderForTest();
    writeFileSync(join(folder, 'signing-secret'), content);
    const env = { WEATHERGLASS_DATA_DIR: folder, WEATHERGLASS_SIGNING_SECRETS: '' };
    return serverForTest({ env });
  }

  async function pathSignedWith(secret) {
    const server = await serverForTest({ env: { WEATHERGLASS_SIGNING_SECRETS: secret } });
    return (await server.signedUrl(CARD)).replace(server.url, '');
  }

  async function expectSignsWith(server, secret) {
    const token = tokenOf(await server.signedUrl(CARD));
    const options = { currentDate: new Date(server.clock.now()) };
    await expect(jwtVerify(token, Buffer.from(secret), options)).resolves.toBeDefined();
  }

  test('rotates as the setting does, however the list is saved', async () => {
    const live = await pathSignedWith(OLD);
    const utf16 = Buffer.from(`\ufeff${NEW}, ${OLD},\r\n`, 'utf16le');
    for (const content of [`${NEW},${OLD}\n`, `${NEW}\r\n${OLD}\r\n`, utf16]) {
      const server = await startWith(content);
      expect((await server.request(live)).status).toBe(200);
      await expectSignsWith(server, NEW);
    }
    expect((await (await startWith(NEW)).request(live)).status).toBe(401);
  });

  test('stays one secret if a comma in it leaves a short part, and says so', async () => {
    const server = await startWith(`${OLD}, and more\n`);
    await expectSignsWith(server, `${OLD}, and more`);
    expect(messagesAt(server, 'warn')).toEqual([expect.stringContaining('read as one secret')]);
  });
});

describe('while serving', () => {
  const replace = (file) => {
    copyFileSync(file, `${file}.copy`);
    renameSync(`${file}.copy`, file);
  };

  test.each([
    ['the folder is deleted', (folder) => rmSync(folder, { recursive: true })],
    ['the journal is deleted', (folder) => rmSync(join(folder, 'weatherglass.db-wal'))],
    ['the database is replaced', (folder) => replace(join(folder, 'weatherglass.db'))],
  ])('%s: health says so, writes are refused and renders go on', async (_what, lose) => {
    const server = await serverForTest();
    const user = await signedInUser(server);
    lose(server.dataDir);

    expect(await healthOf(server)).toMatchObject({ status: 'degraded', checks: { store: 'down' } });
    const { status, json } = await user.post('/api/api-keys', { name: 'Lost' });
    expect([status, json.error]).toEqual([503, 'store_unavailable']);
    expect(server.logs.some(({ err }) => err?.message.includes('deleted or replaced'))).toBe(true);
    expect((await server.render(CARD)).status).toBe(200);
  });

  test('the secrets are deleted: health says so without accounts too, and the log once', async () => {
    const env = { WEATHERGLASS_ACCOUNTS: 'off', WEATHERGLASS_SIGNING_SECRETS: '' };
    const server = await serverForTest({ env });
    expect((await healthOf(server)).status).toBe('ok');
    rmSync(server.dataDir, { recursive: true });
    await healthOf(server);
    expect(await healthOf(server)).toMatchObject({
      status: 'degraded',
      checks: { secrets: 'degraded' },
    });
    expect(messagesAt(server, 'error')).toEqual([expect.stringContaining('Secrets are gone')]);
  });
});
