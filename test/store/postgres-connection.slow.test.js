import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { signedInUser } from '../support/accounts.js';
import { createCertificates } from '../support/certificates.js';
import { runCli } from '../support/cli.js';
import { describeWithPostgres, queryPostgres, startPostgres } from '../support/postgres.js';
import { serverForTest } from '../support/server.js';

const PASSWORD = '12/a?b#c%d@e+=';

async function postgresForTest(files) {
  const postgres = await startPostgres(files);
  onTestFinished(postgres.close);
  return postgres;
}

/** The error that a start on this URL logs, if any. */
async function findStartError(url) {
  const server = await serverForTest({ env: { WEATHERGLASS_DATABASE_URL: url } });
  await server.close();
  return server.logs.find(({ level }) => level === 'error')?.msg;
}

describeWithPostgres('connecting to PostgreSQL', () => {
  it('works with a private authority, or names the cure', async () => {
    const { caFile, key, cert } = createCertificates();
    const { port } = await postgresForTest({
      'server.key': key,
      'server.crt': cert,
      'postgresql.auto.conf': 'ssl = on\n',
      'pg_hba.conf': 'host postgres all 127.0.0.1/32 trust\nhostssl all all 127.0.0.1/32 trust\n',
    });
    const urlOf = (host, query) => `postgres://weatherglass@${host}:${port}/template1?${query}`;
    const trusted = `sslrootcert=${caFile}`;
    const stranger = `sslrootcert=${createCertificates().caFile}`;

    for (const [host, query, cure] of [
      ['localhost', '', 'add sslmode=require'],
      ['localhost', 'sslmode=require', 'add sslrootcert='],
      ['localhost', 'sslrootcert=system', 'add sslrootcert='],
      ['localhost', `sslmode=verify-ca&${stranger}`, 'add sslrootcert='],
      ['localhost', `sslmode=require&${trusted}.absent`, 'name a file'],
      ['localhost', `sslmode=require&${trusted}`],
      ['localhost', 'sslmode=no-verify'],
      ['127.0.0.1', `sslmode=verify-ca&${trusted}`],
    ]) {
      const expected = cure && expect.stringContaining(`In WEATHERGLASS_DATABASE_URL, ${cure}`);
      expect(await findStartError(urlOf(host, query)), query).toEqual(expected);
    }
    expect(await findStartError(urlOf('127.0.0.1', `sslmode=require&${trusted}`))).toContain(
      'sslmode=verify-ca',
    );

    const env = { WEATHERGLASS_DATABASE_URL: urlOf('localhost', `sslmode=require&${trusted}`) };
    expect((await runCli(['user', 'list'], { env })).stderr).toBe('There are no accounts.\n');
  });

  it('takes any password as Compose passes it, or escaped, and otherwise names the cure', async () => {
    const { url, port } = await postgresForTest({
      'pg_hba.conf':
        'host postgres all 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n',
    });
    await queryPostgres(url, 'create database weatherglass');
    await queryPostgres(url, `alter role weatherglass password '${PASSWORD}'`);
    const urlWith = (password) =>
      `postgres://weatherglass:${password}@127.0.0.1:${port}/weatherglass`;

    const compose = readFileSync(new URL('../../deploy/compose.yaml', import.meta.url), 'utf8')
      .replaceAll('${POSTGRES_PASSWORD:?}', PASSWORD)
      .replace('@postgres/', `@127.0.0.1:${port}/`);
    const lines = compose.matchAll(/(WEATHERGLASS_DATABASE_URL|PGPASSWORD): (.*)/g);
    const env = Object.fromEntries([...lines].map(([, name, value]) => [name, value]));
    expect((await runCli(['user', 'list'], { env })).code).toBe(0);

    expect(await findStartError(urlWith(encodeURIComponent(PASSWORD)))).toBeUndefined();
    await expect(findStartError(urlWith(PASSWORD))).rejects.toThrow('written as %2F');
    expect(await findStartError(urlWith('wrong'))).toContain('check the password');
    expect(await findStartError(`${url}?sslmode=require`)).toContain('use sslmode=disable');
  });

  it('leaves a connection that is read-only, as after a failover', async () => {
    const postgres = await postgresForTest();
    const url = await postgres.createDatabase();
    const setReadOnly = (value) =>
      queryPostgres(
        postgres.url,
        `alter role weatherglass in database test_1 set default_transaction_read_only = ${value}`,
      );
    const user = await signedInUser(
      await serverForTest({ env: { WEATHERGLASS_DATABASE_URL: url } }),
    );

    // The setting holds for connections made from now on, and stays with each.
    await setReadOnly('on');
    const server = await serverForTest({ env: { WEATHERGLASS_DATABASE_URL: url } });
    await setReadOnly('off');
    const create = () =>
      server.request('/api/api-keys', {
        method: 'POST',
        json: { name: 'Key' },
        headers: user.headers,
      });
    expect([(await create()).status, (await create()).status]).toEqual([503, 201]);
  });
});
