import { describe, expect, it } from 'vitest';
import { sessionReplySchema } from '../../src/accounts/schemas.ts';
import { cookieOf, newSession, PASSWORD, sessionAt, signedInUser } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { act, submit } from './forms.js';
import { userWithPassword } from './passwords.js';
import { describeOnEachStore, startOnSqlite, times } from './stores.js';

const DAY = 86_400;

function attempt(server, email, password, headers) {
  return server.request('/api/session', { method: 'POST', json: { email, password }, headers });
}

async function isLive(session) {
  return (await session.request('/api/me')).status === 200;
}

describeOnEachStore('signing in', (start) => {
  it('takes the address in any case, starts a new session, and signs out', async () => {
    const server = await start();
    const user = await userWithPassword(server, 'Žofie@Example.com');
    const earlier = await newSession(server, user);

    const reply = await attempt(server, ' z\u030COFIE@example.COM ', PASSWORD, earlier.headers);
    expect(sessionReplySchema.parse(reply.json)).toEqual({ user, terms_accepted: false });
    expect(reply.headers['set-cookie']).toEqual([
      expect.stringMatching(
        /^weatherglass_session=[0-9a-f]{48}; Max-Age=2592000; Path=\/; HttpOnly; SameSite=Lax$/,
      ),
    ]);
    const session = sessionAt(server.url, `odd=100%; ${cookieOf(reply)};other=1`);
    expect([await isLive(earlier), await isLive(session)]).toEqual([false, true]);

    const out = await session.request('/api/session', { method: 'DELETE' });
    expect([out.status, cookieOf(out)]).toEqual([204, 'weatherglass_session=']);
    expect(await isLive(session)).toBe(false);
  });

  it('ends a session after 7 idle days, and after 30 however busy', async () => {
    const server = await start();
    const [idle, busy] = await times(2, () => signedInUser(server));
    const lastSeen = async () =>
      (await server.services.accounts.sessions.list(busy.id))[0].last_seen_at;
    async function stayBusy(seconds) {
      server.clock.advance(seconds);
      expect(await isLive(busy)).toBe(true);
      await expect.poll(lastSeen, { timeout: 20_000 }).toBe(server.clock.now());
    }

    await stayBusy(7 * DAY - 1);
    server.clock.advance(1);
    expect(await isLive(idle)).toBe(false);
    for (const seconds of [6 * DAY, 6 * DAY, 6 * DAY, 5 * DAY - 1]) await stayBusy(seconds);
    server.clock.advance(1);
    expect(await isLive(busy)).toBe(false);
  });

  it('ends other sessions and links with a new password', async () => {
    const server = await start();
    const user = await userWithPassword(server);
    const [here, there] = await times(2, () => newSession(server, user));
    const link = await server.services.accounts.links.issue(user.id);

    const fields = { current_password: PASSWORD, password: 'crème brûlée' };
    expect((await act(server, here, 'change-password', fields)).status).toBe(303);
    expect([await isLive(here), await isLive(there)]).toEqual([true, false]);
    expect((await server.request(link)).status).toBe(404);
    expect((await attempt(server, user.email, 'crème brûlée'.normalize('NFD'))).status).toBe(200);
  });

  it('lets no session that a reset has just ended finish changing the password', async () => {
    const server = await start();
    const { auth, links } = server.services.accounts;
    const intruder = await newSession(server, await userWithPassword(server));
    const { setPassword } = auth;
    auth.setPassword = async (...late) => {
      await submit(await links.issue(intruder.id), { password: "the owner's choice" });
      return setPassword(...late);
    };
    const fields = { current_password: PASSWORD, password: "the intruder's choice" };
    expect((await act(server, intruder, 'change-password', fields)).headers.location).toBe(
      '/login',
    );
    expect((await attempt(server, intruder.email, "the owner's choice")).status).toBe(200);
  });
});

describe('guessing passwords', () => {
  it('gets the same replies whether or not the account exists', async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_LIMIT_SIGN_IN_ACCOUNT: '1' } });
    await userWithPassword(server, 'known@example.com');
    await server.services.accounts.users.add('invited@example.com', null);

    const [known, ...others] = await Promise.all(
      ['known', 'invited', 'unknown'].map(async (name) => {
        const wrong = await attempt(server, `${name}@example.com`, '');
        const again = await attempt(server, `${name.toUpperCase()}@example.com`, PASSWORD);
        return [wrong, again].map(({ status, text, headers }) => {
          return { status, text, cookie: headers['set-cookie'], wait: headers['retry-after'] };
        });
      }),
    );
    expect(known).toMatchObject([
      { status: 401, cookie: undefined },
      { status: 429, wait: '60' },
    ]);
    expect(others).toEqual([known, known]);

    server.clock.advance(60);
    expect((await attempt(server, 'known@example.com', PASSWORD)).status).toBe(200);
  });

  it('is limited by address too, in the form as in JSON', async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_LIMIT_SIGN_IN_IP: '1' } });
    expect((await attempt(server, 'a@example.com', 'guess')).status).toBe(401);
    const page = await submit(`${server.url}/login`, { email: 'b@example.com', password: 'guess' });
    expect([page.status, page.headers['retry-after']]).toEqual([429, '60']);
    expect(page.text).toContain('value="b@example.com"');
    expect(page.text).not.toContain('guess');
  });

  it("cannot keep the account's owner from changing the password", async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_LIMIT_SIGN_IN_ACCOUNT: '1' } });
    const owner = await newSession(server, await userWithPassword(server));
    await attempt(server, owner.email, 'guess');
    const fields = { current_password: PASSWORD, password: 'a new password' };
    expect((await act(server, owner, 'change-password', fields)).status).toBe(303);
    expect((await act(server, owner, 'change-password', fields)).status).toBe(429);
  });

  it('is refused a session when the password changes during the check', async () => {
    const server = await startOnSqlite();
    const { users, links, sessions } = server.services.accounts;
    const user = await userWithPassword(server);
    const { byEmail } = users;
    users.byEmail = async (email) => {
      const stale = await byEmail(email);
      const token = new URL(await links.issue(user.id)).searchParams.get('token');
      await links.redeem(token, { password: 'a newer password' });
      return stale;
    };
    expect((await attempt(server, user.email, PASSWORD)).status).toBe(401);
    expect(await sessions.list(user.id)).toEqual([]);
  });

  it('names a missing field without spending an attempt', async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_LIMIT_SIGN_IN_IP: '1' } });
    const replies = await times(3, () => attempt(server, 'a@example.com'));
    expect(tally(replies)).toEqual({ 400: 3 });
    expect(replies[0].json.field).toBe('password');
  });
});
