import { expect, it } from 'vitest';
import { signInAs, startWithIssuer } from '../accounts/issuers.js';
import { describeOnEachStore, startOnSqlite } from '../accounts/stores.js';
import { bearer, PASSWORD, signedInUser, signIn } from '../support/accounts.js';
import { runCli } from '../support/cli.js';
import { CARD, SCOPE, widgetsAt } from '../widgets/widgets.js';

const commandsBeside =
  (server) =>
  (...args) =>
    runCli(args, { env: server.store });

describeOnEachStore('an operator', (start) => {
  it('sees who uses the server, and stops a key and then its owner', async () => {
    const server = await start();
    const run = commandsBeside(server);
    const ada = await signedInUser(server, { email: 'ada@example.com' });
    const bob = await signedInUser(server);
    const [shop, blog] = [
      await ada.createKey({ name: 'Shop' }),
      await ada.createKey({ name: 'Blog', scopes: ['weather_graphics:sign', SCOPE] }),
    ];
    const mintWith = async ({ key }) => (await server.mint(CARD, bearer(key))).status;
    expect([
      await mintWith(shop),
      await mintWith(shop),
      await mintWith(blog),
      (await ada.mint(CARD)).status,
    ]).toEqual([200, 200, 200, 200]);
    const widget = await widgetsAt(server, bearer(blog.key)).add();
    const viewWidget = async () => (await server.request(widget.path)).status;
    expect(await viewWidget()).toBe(200);
    // Both store what the server still holds in memory.
    await Promise.all([ada.request('/api/usage'), ada.request('/api/widgets')]);

    const [usage, keys] = await Promise.all([run('usage', '--json'), run('key', 'list')]);
    expect(JSON.parse(usage.stdout).users).toEqual([
      {
        id: ada.id,
        email: ada.email,
        mints: 4,
        widget_views: 1,
        keys: [
          { id: shop.id, name: 'Shop', mints: 2 },
          { id: blog.id, name: 'Blog', mints: 1 },
        ],
      },
    ]);
    expect(keys.stdout).toMatch(
      new RegExp(`${shop.id} +${shop.prefix} +Shop +ada@example.com +2026-12-21T12:00:00Z +active`),
    );
    expect(keys.stdout).not.toContain(shop.key);
    expect(server.logs).toContainEqual(
      expect.objectContaining({ msg: 'minted', user: ada.id, key: shop.id }),
    );

    expect((await run('key', 'revoke', shop.id)).code).toBe(0);
    expect([await mintWith(shop), await mintWith(blog)]).toEqual([401, 200]);

    expect((await run('user', 'suspend', 'ADA@example.com')).code).toBe(0);
    expect([
      await mintWith(blog),
      (await ada.mint(CARD)).status,
      (await bob.mint(CARD)).status,
    ]).toEqual([403, 401, 200]);
    server.clock.advance(10);
    await expect.poll(viewWidget, { timeout: 10_000 }).toBe(404);

    await server.services.accounts.users.resume(ada.id);
    expect([await mintWith(blog), await mintWith(shop)]).toEqual([200, 401]);
    server.clock.advance(10);
    await expect.poll(viewWidget, { timeout: 10_000 }).toBe(200);
  });
});

it('a suspended address cannot come back through a provider', async () => {
  const verified = (email) => ({ email, email_verified: true });
  const people = { ada: verified('ada@example.com'), twin: verified('Ada@Example.com') };
  const server = await startWithIssuer(startOnSqlite, people, { WEATHERGLASS_SIGN_UP: 'open' });
  const { users } = server.services.accounts;
  await users.suspend((await signInAs(server, 'ada')).user.id);

  people.ada = verified('elsewhere@example.com');
  for (const person of ['ada', 'twin']) {
    const { status, text } = await signInAs(server, person);
    expect([status, text.includes('suspended')]).toEqual([403, true]);
  }
  expect(await users.list()).toMatchObject([{ email: 'ada@example.com' }]);
});

it('a failed sign-in is logged by id and address, and only the right password learns of a suspension', async () => {
  const server = await startOnSqlite();
  await runCli(['user', 'add', 'ada@example.com', '--password-stdin'], {
    env: server.store,
    input: PASSWORD,
  });
  const [{ id }] = await server.services.accounts.users.list();
  await server.services.accounts.users.suspend(id);

  await expect(signIn(server.url, 'ada@example.com')).rejects.toThrow(/403.*suspended/);
  await expect(signIn(server.url, 'ada@example.com', 'a wrong guess')).rejects.toThrow(/401/);
  await expect(signIn(server.url, 'typed-in-error@example.com')).rejects.toThrow(/401/);
  expect(server.logs.filter(({ msg }) => msg === 'sign-in failed')).toMatchObject([
    { user: id, address: '127.0.0.1', reason: 'wrong password' },
    { user: undefined, address: '127.0.0.1', reason: 'no such account' },
  ]);
  expect(JSON.stringify(server.logs)).not.toMatch(/example\.com|wrong guess/);
});
