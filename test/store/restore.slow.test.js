import { chownSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { listDataTables } from '../../src/store/schema.ts';
import { userWithSecondFactor } from '../accounts/second-factor.js';
import { CARD, describeOnPostgres, newSqliteStore, startOnSqlite } from '../accounts/stores.js';
import { bearer, signedInUserAt } from '../support/accounts.js';
import { runCli, spawnServer } from '../support/cli.js';
import { folderForTest } from '../support/server.js';
import { contentsOf, databaseFile, runScript } from './connection.js';
import { expectFirstReleaseWhole, FIRST_TERMS, withFirstRelease } from './releases.js';

const restore = (file, env) => runCli(['restore', file], { env });

async function backUp(env) {
  const { cwd } = await runCli(['backup', 'backup.db'], { env });
  return join(cwd, 'backup.db');
}

async function firstReleaseFile(script = '') {
  const store = await withFirstRelease(newSqliteStore());
  await runScript(store, script);
  return databaseFile(store);
}

describe('weatherglass restore', () => {
  it('waits for the server to stop, drops the journal of its crash, and keeps what it replaced', async () => {
    const env = newSqliteStore();
    const server = await spawnServer({ env });
    const user = await signedInUserAt(server.url, { env });
    const before = await user.createKey();
    const backup = await backUp(env);
    const after = await user.createKey();

    expect(await restore(backup, env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Stop the server first'),
    });
    await server.stop('SIGKILL');
    const { code, stdout, stderr } = await restore(backup, env);
    expect([code, stderr.includes('no secrets')]).toEqual([0, false]);

    const restored = await startOnSqlite({ beside: { store: env } });
    expect((await restored.mint(CARD, bearer(before.key))).status).toBe(200);
    expect((await restored.mint(CARD, bearer(after.key))).status).toBe(401);
    await restored.close();

    await restore(/kept as (.*)\./.exec(stdout)[1], env);
    const undone = await startOnSqlite({ beside: { store: env } });
    expect((await undone.mint(CARD, bearer(after.key))).status).toBe(200);
  });

  it("puts the first release's backup on a new machine, and says that secrets are missing", async () => {
    const store = { WEATHERGLASS_DATA_DIR: join(folderForTest(), 'new', 'data') };
    const { code, stderr } = await restore(await firstReleaseFile(), store);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/no secrets.*signing-secret/)]);
    expect(statSync(databaseFile(store)).mode & 0o777).toBe(0o600);
    await expectFirstReleaseWhole(await startOnSqlite({ beside: { store }, env: FIRST_TERMS }));
  });

  it("replaces a damaged database, with a file that belongs to the folder's owner", async () => {
    const store = newSqliteStore();
    const folder = store.WEATHERGLASS_DATA_DIR;
    if (process.getuid() === 0) chownSync(folder, 1234, 1234);
    writeFileSync(databaseFile(store), 'not a database\n'.repeat(500));
    expect((await restore(await firstReleaseFile(), store)).code).toBe(0);
    expect(statSync(databaseFile(store)).uid).toBe(statSync(folder).uid);
    expect((await contentsOf(store)).users.size).toBe(3);
  });

  it('says why a file will not do, and changes nothing', async () => {
    const store = await withFirstRelease(newSqliteStore());
    const good = readFileSync(databaseFile(store));
    const fileOf = (bytes) => {
      const file = join(folderForTest(), 'backup.db');
      writeFileSync(file, bytes);
      return file;
    };

    for (const [file, words] of [
      ['absent.db', 'no such file'],
      [folderForTest(), 'it is a folder'],
      [fileOf(''), 'not a Weatherglass database'],
      [fileOf(gzipSync(good)), 'unpack it first'],
      [fileOf(good.subarray(0, good.length / 2)), 'damaged or incomplete'],
      [await firstReleaseFile('drop table links'), 'table links is missing'],
      [await firstReleaseFile('insert into migrations values (9999)'), 'newer release'],
    ]) {
      const { code, stderr } = await restore(file, store);
      expect([code, stderr.match(/.+/g)]).toEqual([1, [expect.stringContaining(words)]]);
    }
    expect(readdirSync(store.WEATHERGLASS_DATA_DIR)).toEqual(['weatherglass.db']);
    expect(readFileSync(databaseFile(store)).equals(good)).toBe(true);
  });
});

describeOnPostgres('weatherglass restore', (_start, newStore) => {
  it('loads every table of a backup into an empty database, and only into that', async () => {
    const source = await withFirstRelease(newSqliteStore());
    const server = await startOnSqlite({ beside: { store: source } });
    await server.services.accounts.invitations.add('ada@example.com');
    await userWithSecondFactor(server);
    await server.close();
    const backup = await backUp(source);

    const target = await newStore();
    const { code, stdout } = await restore(backup, target);
    expect([code, stdout.match(/^\w+(?=: \d+$)/gm)]).toEqual([0, listDataTables()]);
    expect(await contentsOf(target)).toEqual(await contentsOf(source));
    expect((await restore(backup, target)).stderr).toContain('has accounts already');
  });
});
