import { expect, it } from 'vitest';
import { cookieOf, newSession, PASSWORD, sessionAt, signIn } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { submit } from './forms.js';
import { userWithPassword } from './passwords.js';
import { describeOnEachStore, times } from './stores.js';

async function firstLink(server) {
  const [, link] = await server.services.accounts.greeting();
  return link?.trim();
}

describeOnEachStore('one-time links', (start) => {
  it('is used up by a good form alone, not by opening it or by a mistake', async () => {
    const server = await start();
    const link = await firstLink(server);
    expect(tally(await times(2, () => server.request(link)))).toEqual({ 200: 2 });
    const form = { email: 'ada@example.com', name: 'Ada', password: PASSWORD };
    expect((await submit(link, { ...form, password: 'short' })).status).toBe(400);
    expect((await submit(link, { ...form, email: 'ada' })).text).toContain('value="Ada"');

    const made = await submit(link, form);
    expect([made.status, made.headers.location]).toEqual([303, '/terms']);
    const me = await sessionAt(server.url, cookieOf(made)).request('/api/me');
    expect(me.json.user).toMatchObject({ email: 'ada@example.com', name: 'Ada' });
    expect((await submit(link, { ...form, email: 'eve@example.com' })).status).toBe(404);
    expect(await firstLink(server)).toBeUndefined();
  });

  it('makes one first account when the links of two instances race', async () => {
    const server = await start();
    const links = [await firstLink(server), await firstLink(await start({ beside: server }))];
    const replies = await times(2, (n) =>
      submit(links[n], { email: `${n}@example.com`, password: PASSWORD }),
    );
    expect(tally(replies)).toEqual({ 303: 1, 404: 1 });
    expect(await server.services.accounts.users.list()).toHaveLength(1);
  });

  it('ends the first link when an account is made another way, and for good', async () => {
    const server = await start();
    const link = await firstLink(server);
    const { id } = await userWithPassword(server);
    await server.services.accounts.users.remove(id);
    expect((await server.request(link)).status).toBe(404);
  });

  it('lasts an hour', async () => {
    const server = await start();
    const link = await firstLink(server);
    server.clock.advance(3599);
    expect((await server.request(link)).status).toBe(200);
    server.clock.advance(1);
    expect((await submit(link, { email: 'a@example.com', password: PASSWORD })).status).toBe(404);
  });

  it("resets a password once, and ends the user's sessions and other links", async () => {
    const server = await start();
    const user = await userWithPassword(server);
    const session = await newSession(server, user);
    const [link, other] = await times(2, () => server.services.accounts.links.issue(user.id));

    const form = { email: 'ignored@example.com', password: 'a new password' };
    expect(tally(await times(2, () => submit(link, form)))).toEqual({ 303: 1, 404: 1 });
    expect((await server.request(other)).status).toBe(404);
    expect((await session.request('/api/me')).status).toBe(401);
    expect(await signIn(server.url, user.email, form.password)).toMatchObject(user);
  });
});
