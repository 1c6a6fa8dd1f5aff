import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { signedInUser, signIn } from '../support/accounts.js';
import { runCli } from '../support/cli.js';
import { startWithIssuer, walkToCallback } from './issuers.js';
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
