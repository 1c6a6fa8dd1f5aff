import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { signedInUser, signIn } from '../support/accounts.js';
import { runCli } from '../support/cli.js';
import { signInAs, startWithIssuer, walkToCallback } from './issuers.js';
import { userWithSecondFactor } from './second-factor.js';
import { startOnSqlite } from './stores.js';
import { columnsOf, commandsFor } from './user-commands.js';

describe('weatherglass user', () => {
  it('reads a password as shells pipe it, keeping its spaces', async () => {
    const server = await startOnSqlite();
    const password = ' crème brûlée ';
    const inputs = [`${password}\n`, Buffer.from(`\ufeff${password}\r\n`, 'utf16le')];
    for (const [n, input] of inputs.entries()) {
      const email = `${n}@example.com`;
      await commandsFor(server)(['add', email, '--password-stdin'], input);
      expect((await signIn(server.url, email, password)).email).toBe(email);
    }
  });

  it('refuses a mistake in one line, and changes nothing', async () => {
    const server = await startOnSqlite();
    await signedInUser(server, { email: 'ada@example.com' });
    for (const [args, input, words] of [
      [['add', 'ADA@example.com'], '', 'has an account already'],
      [['add', 'ada'], '', 'is not an e-mail address'],
      [['add', 'new@example.com', '--password-stdin'], '', '8 to 256 characters'],
      [['add', 'new@example.com', '--password-stdin'], 'first line\nsecond', 'one line'],
      [['link', 'new@example.com'], '', 'has no account'],
      [['remove', 'new@example.com'], '', 'has no account'],
    ]) {
      const { code, stderr } = await commandsFor(server)(args, input);
      expect([code, stderr.match(/.+/g)]).toEqual([1, [expect.stringContaining(words)]]);
    }
    expect(await server.services.accounts.users.list()).toHaveLength(1);
  });

  it('makes no database in the wrong folder, or with accounts off', async () => {
    for (const [args, env, words] of [
      [['list'], {}, 'There is no database at'],
      [['add', 'ada@example.com'], { WEATHERGLASS_ACCOUNTS: 'off' }, 'Accounts are off'],
    ]) {
      const { code, stderr, cwd } = await runCli(['user', ...args], { env });
      expect([code, stderr, readdirSync(cwd)]).toEqual([1, expect.stringContaining(words), []]);
    }
  });

  it('says where it made a database, and only when it made one', async () => {
    const first = await runCli(['user', 'add', 'ada@example.com']);
    expect(first.stderr).toContain(`Made a new database at ${first.cwd}/data/weatherglass.db`);
    const second = await runCli(['user', 'add', 'bob@example.com'], { cwd: first.cwd });
    expect([second.code, second.stderr.includes('new database')]).toEqual([0, false]);
  });

  it('warns that a link turns a second factor off', async () => {
    const server = await startOnSqlite();
    const { email } = await userWithSecondFactor(server);
    expect((await commandsFor(server)(['link', email])).stderr).toContain('turns it off');
  });

  it('invites an address to sign up through a provider, lists it and withdraws it', async () => {
    const people = { ada: { email: 'ada@example.com', email_verified: true } };
    const server = await startWithIssuer(startOnSqlite, people);
    const run = commandsFor(server);
    server.clock.set(new Date().toISOString());
    expect((await run(['invite', 'Ada@example.com'])).stdout).toContain(`${server.url}/login`);
    expect(columnsOf(await run(['list']))).toEqual([
      ['Ada@example.com', '-', expect.any(String), 'invitation'],
    ]);
    expect((await run(['remove', 'ada@example.com'])).code).toBe(0);
    expect((await signInAs(server, 'ada')).status).toBe(403);

    await run(['invite', 'ada@example.com']);
    expect((await signInAs(server, 'ada')).status).toBe(303);
  });

  it("gives a provider's user no password, and tells two of one address apart", async () => {
    const email = 'ada@example.com';
    const people = { ada: { email, email_verified: true } };
    const server = await startWithIssuer(startOnSqlite, people, { WEATHERGLASS_SIGN_UP: 'open' });
    await (await walkToCallback(`${server.url}/login/oauth/oidc`, 'ada')).open();
    const run = commandsFor(server);
    expect((await run(['link', email])).stderr).toContain('through a provider');

    const local = await signedInUser(server, { email });
    expect((await run(['remove', email])).stderr).toContain('Several accounts');
    expect((await run(['remove', local.id])).code).toBe(0);
    expect(columnsOf(await run(['list']))).toEqual([
      [email, expect.any(String), '2026-12-21', server.issuer.url],
    ]);
  });
});
