import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { systemClock } from '../../src/core/clock.ts';
import { bearer, PASSWORD, signedInUser, signIn } from '../support/accounts.js';
import { runCli } from '../support/cli.js';
import { submit } from './forms.js';
import { startWithIssuer, walkToCallback } from './issuers.js';
import { CARD, describeOnEachStore, startOnSqlite } from './stores.js';

/** Runs `weatherglass user …` beside a server. */
function commandsFor(server) {
  const env = { ...server.store, WEATHERGLASS_BASE_URL: server.url };
  return (args, input) => runCli(['user', ...args], { env, input });
}

function columnsOf({ stdout }) {
  return stdout.match(/.+/g).map((line) => line.split(/ +/));
}

describeOnEachStore('weatherglass user', (start) => {
  it('invites, lists, resets and removes while the server runs', async () => {
    const server = await start({ clock: systemClock });
    const run = commandsFor(server);
    const setPassword = async ({ stdout }, password) => {
      expect(stdout).toMatch(/^http\S+\n$/);
      expect((await submit(stdout.trim(), { password })).status).toBe(303);
      return signIn(server.url, 'ada@example.com', password);
    };

    const invitation = await run(['add', 'Ada@example.com']);
    const listed = columnsOf(await run(['list']));
    const user = await setPassword(invitation, PASSWORD);
    expect(listed).toEqual([['Ada@example.com', user.id, expect.any(String), 'invited']]);
    await user.acceptTerms();
    const { key } = await user.createKey();

    await setPassword(await run(['link', 'ADA@example.com']), 'a new password');
    expect((await user.request('/api/me')).status).toBe(401);
    expect((await server.mint(CARD, bearer(key))).status).toBe(200);

    expect((await run(['remove', 'ada@EXAMPLE.com'])).stdout).toBe('Removed Ada@example.com.\n');
    expect((await server.mint(CARD, bearer(key))).status).toBe(401);
  });
});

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
