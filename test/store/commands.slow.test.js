import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeOnPostgres, newSqliteStore, startOnSqlite } from '../accounts/stores.js';
import { runCli } from '../support/cli.js';
import { folderForTest } from '../support/server.js';
import { widgetsAt } from '../widgets/widgets.js';
import { contentsOf, databaseFile, runScript } from './connection.js';
import { expectFirstReleaseWhole, FIRST_TERMS, withFirstRelease } from './releases.js';

function refusal(words) {
  return { code: 1, stdout: '', stderr: expect.stringMatching(new RegExp(`^.*${words}.*\n$`)) };
}

describe('weatherglass backup', () => {
  it('says why it cannot, and neither overwrites nor leaves a file', async () => {
    const good = await withFirstRelease(newSqliteStore());
    const damaged = newSqliteStore();
    writeFileSync(databaseFile(damaged), 'not a database');
    const cwd = folderForTest();
    writeFileSync(join(cwd, 'taken.db'), 'precious');

    for (const [file, env, words] of [
      ['taken.db', good, 'exists already'],
      ['absent/new.db', good, 'its folder does not exist'],
      ['new.db', damaged, 'not a database'],
      ['new.db', {}, 'There is no database at'],
      ['new.db', { WEATHERGLASS_DATABASE_URL: 'postgres://db.invalid/accounts' }, 'pg_dump'],
    ]) {
      expect(await runCli(['backup', file], { cwd, env })).toMatchObject(refusal(words));
    }
    expect(readdirSync(cwd)).toEqual(['taken.db']);
    expect(readFileSync(join(cwd, 'taken.db'), 'utf8')).toBe('precious');
  });
});

describeOnPostgres('weatherglass migrate-store', (start, newStore) => {
  const move = (source, target) => runCli(['migrate-store'], { env: { ...source, ...target } });

  it('moves every row, also to where a server has started, and only once', async () => {
    const source = await withFirstRelease(newSqliteStore());
    const server = await start({ env: FIRST_TERMS });
    const firstLink = await server.services.accounts.links.issueFirst();

    const { code, stdout } = await move(source, server.store);
    expect([code, stdout]).toEqual([0, expect.stringContaining('users: 3\n')]);
    expect(await contentsOf(server.store)).toEqual(await contentsOf(source));
    expect((await server.request(firstLink)).status).toBe(404);
    await expectFirstReleaseWhole(server);

    expect(await move(source, server.store)).toMatchObject(refusal('has accounts already'));
  });

  it('moves widgets and calibrations, also to a server that has missed them', async () => {
    const old = await startOnSqlite();
    const { id, path } = await widgetsAt(old).add();
    await widgetsAt(old).patch(id, { name: 'Harbour' });
    await old.request(path);
    await old.close();
    await runScript(old.store, "insert into calibrations values ('roof', 1, '{}', 1)");
    const server = await start();
    const trial = await widgetsAt(server).add();
    expect.soft(await move(old.store, server.store)).toMatchObject(refusal('has widgets already'));
    await widgetsAt(server).remove(trial.id);
    expect((await server.request(path)).status).toBe(404);

    expect.soft((await move(old.store, server.store)).code).toBe(0);
    expect.soft(await contentsOf(server.store)).toEqual(await contentsOf(old.store));
    server.clock.advance(10);
    expect((await server.request(path)).status).toBe(200);
  });

  it('moves more rows than one statement takes, or none if one is refused', async () => {
    const source = await withFirstRelease(newSqliteStore());
    const target = await newStore();
    await runScript(
      source,
      `with recursive n (i) as (select 1 union all select i + 1 from n where i < 1200)
       insert into users (id, created_at) select 'user ' || i, i from n;
       update mint_counts set mints = 'many'`,
    );
    expect(await move(source, target)).toMatchObject(refusal('PostgreSQL .*"many"'));
    expect((await contentsOf(target)).users.size).toBe(0);

    await runScript(source, 'update mint_counts set mints = 5000000000');
    expect((await move(source, target)).code).toBe(0);
    expect((await contentsOf(target)).users.size).toBe(1203);
  });

  it('names the side that is missing or broken', async () => {
    const source = await withFirstRelease(newSqliteStore());
    const target = await newStore();
    expect(await move(source, {})).toMatchObject(refusal('Set WEATHERGLASS_DATABASE_URL'));
    expect(await move({}, target)).toMatchObject(refusal('There is no database at'));
    await runScript(source, 'drop table links');
    expect(await move(source, target)).toMatchObject(refusal('weatherglass.db is unavailable'));
  });
});
