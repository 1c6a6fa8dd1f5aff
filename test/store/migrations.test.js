import { readFileSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listDataTables } from '../../src/store/schema.ts';
import { describeOnEachStore, newSqliteStore, startOnSqlite, times } from '../accounts/stores.js';
import { signedInUser } from '../support/accounts.js';
import { runCli } from '../support/cli.js';
import { connectTo, contentsOf, databaseFile, runScript } from './connection.js';
import { expectFirstReleaseWhole, FIRST_TERMS, withFirstRelease } from './releases.js';

const FROM_THE_FUTURE = 'insert into migrations values (9999)';

describeOnEachStore('migrations', (start, newStore) => {
  it("open the first release's database whole", async () => {
    const store = await withFirstRelease(await newStore());
    await expectFirstReleaseWhole(await start({ beside: { store }, env: FIRST_TERMS }));
  });

  it('run once when instances start together, and make the tables that are copied', async () => {
    const store = await newStore();
    const servers = await times(4, () => start({ beside: { store } }));
    for (const server of servers) {
      expect(server.logs.filter(({ level }) => level === 'error')).toEqual([]);
      await signedInUser(server);
    }
    const { migrations, ...data } = await contentsOf(store);
    expect(migrations).toContainEqual({ version: 1 });
    expect(Object.keys(data).sort()).toEqual(listDataTables().sort());
    expect(data.users.size).toBe(4);
  });

  it('run once when processes start together', async () => {
    const env = await newStore();
    const results = await times(3, (n) => runCli(['user', 'add', `${n}@example.com`], { env }));
    expect(results).toMatchObject([{ code: 0 }, { code: 0 }, { code: 0 }]);
    expect((await contentsOf(env)).users.size).toBe(3);
  });

  it('leave nothing behind when one fails halfway', async () => {
    const store = await newStore();
    await runScript(store, 'create table api_keys (of_another_program text)');
    const { logs } = await start({ beside: { store } });
    expect(logs).toContainEqual({
      level: 'error',
      msg: expect.stringMatching(/api_keys.* exists/),
    });
    expect(Object.keys(await contentsOf(store))).toEqual(['api_keys']);
  });

  it("refuse a newer release's database, and leave it untouched", async () => {
    const store = await withFirstRelease(await newStore());
    await runScript(store, FROM_THE_FUTURE);
    const before = await contentsOf(store);
    for (const args of [['serve'], ['user', 'add', 'new@example.com']]) {
      const { code, stderr } = await runCli(args, { env: { PORT: '0', ...store } });
      expect([code, stderr]).toEqual([1, expect.stringMatching(/^.* newer release .*9999.*\n$/)]);
    }
    expect(await contentsOf(store)).toEqual(before);
  });
});

describe('the SQLite file', () => {
  it('keeps every byte when it is from a newer release', async () => {
    const store = await withFirstRelease(newSqliteStore());
    await runScript(store, FROM_THE_FUTURE);
    const before = readFileSync(databaseFile(store));
    await expect(startOnSqlite({ beside: { store } })).rejects.toThrow('newer release');
    expect(readFileSync(databaseFile(store)).equals(before)).toBe(true);
  });

  it("is in WAL mode, and with its journal is its owner's alone", async () => {
    const { store } = await startOnSqlite();
    for (const suffix of ['', '-wal', '-shm']) {
      expect(statSync(databaseFile(store) + suffix).mode & 0o777).toBe(0o600);
    }
    const { rows } = await connectTo(store);
    expect(await rows('pragma journal_mode')).toEqual([{ journal_mode: 'wal' }]);
  });
});
