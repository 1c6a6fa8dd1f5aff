import { describe, expect, it } from 'vitest';
import { cookieOf, signedInUser } from '../support/accounts.js';
import { send, tally } from '../support/http.js';
import { queryPostgres } from '../support/postgres.js';
import { act } from './forms.js';
import { signInAs, startGithub, startWithIssuer, walk } from './issuers.js';
import { describeOnEachStore, describeOnPostgres, startOnSqlite, times } from './stores.js';

const OPEN = { WEATHERGLASS_SIGN_UP: 'open' };
const verified = (email) => ({ email, email_verified: true, name: 'Ada' });
const ADA = { ada: verified('ada@example.com') };

describeOnEachStore('signing in through OpenID Connect', (start) => {
  it('knows a user by subject, and never joins accounts by address', async () => {
    const people = { ...ADA, twin: verified('ada@example.com') };
    const server = await startWithIssuer(start, people, OPEN);
    const local = await signedInUser(server, { email: 'ada@example.com' });
    const ada = await signInAs(server, 'ada');
    const twin = await signInAs(server, 'twin');
    expect(ada.user).toMatchObject({ email: 'ada@example.com', name: 'Ada' });
    expect(new Set([local.id, ada.user.id, twin.user.id]).size).toBe(3);

    people.ada = verified('countess@example.com');
    const back = await signInAs(server, 'ada');
    expect(back.user).toEqual({ ...ada.user, email: 'countess@example.com' });

    await act(server, back.session, 'delete-account', { confirm: 'on' });
    expect((await signInAs(server, 'ada')).user.id).not.toBe(ada.user.id);
  });

  it('makes one account when a newcomer comes back in several tabs at once', async () => {
    const server = await startWithIssuer(start, ADA, OPEN);
    const tabs = await times(4, () => walk(server, 'ada'));
    const replies = await Promise.all(tabs.map((tab) => tab.open()));
    expect(replies.map(({ status }) => status)).toEqual([303, 303, 303, 303]);
    expect(await server.services.accounts.users.list()).toHaveLength(1);
  });
});

describeOnPostgres('two first sign-ins of one person', (start) => {
  it('share an account even when neither has seen the other', async () => {
    const server = await startWithIssuer(start, ADA, OPEN);
    // Keeps each transaction open for long enough that the other looks before it commits.
    await queryPostgres(
      server.store.WEATHERGLASS_DATABASE_URL,
      `create function dawdle() returns trigger language plpgsql
         as 'begin perform pg_sleep(0.3); return new; end';
       create trigger dawdle before insert on users for each row execute function dawdle()`,
    );
    const tabs = await times(2, () => walk(server, 'ada'));
    expect(tally(await Promise.all(tabs.map((tab) => tab.open())))).toEqual({ 303: 2 });
    expect(await server.services.accounts.users.list()).toHaveLength(1);
  });
});

describe('sign-up', () => {
  it('is closed unless the operator opens it', async () => {
    const server = await startWithIssuer(startOnSqlite, ADA);
    const { status, text } = await signInAs(server, 'ada');
    expect([status, text.includes('Sign-up is closed')]).toEqual([403, true]);
    expect(await server.services.accounts.users.list()).toEqual([]);
  });

  it('can be open to verified addresses in listed domains', async () => {
    const people = {
      member: verified('Ada@Example.COM'),
      unverified: { email: 'eve@example.com', email_verified: false },
      lookalike: verified('eve@notexample.com'),
      subdomain: verified('eve@mail.example.com'),
      nameless: {},
    };
    const env = { WEATHERGLASS_SIGN_UP: 'example.org, @Example.com' };
    const server = await startWithIssuer(startOnSqlite, people, env);
    const replies = await Promise.all(Object.keys(people).map((name) => signInAs(server, name)));
    expect(replies.map(({ status }) => status)).toEqual([303, 403, 403, 403, 403]);
  });
});

describe('the way back from a provider', () => {
  it('works once, in the browser that set out', async () => {
    const server = await startWithIssuer(startOnSqlite, ADA, OPEN);
    const [mine, theirs] = await times(2, () => walk(server, 'ada'));
    expect((await send(mine.url)).status).toBe(400);
    expect((await theirs.open(mine.url)).status).toBe(400);

    // With the right state, another browser still lacks the PKCE verifier.
    const [victim, thief] = await times(2, () => walk(server, 'ada'));
    thief.url.searchParams.set('code', victim.url.searchParams.get('code'));
    expect(cookieOf(await thief.open())).toBeUndefined();

    const first = await mine.open();
    expect(first.headers['set-cookie']).toEqual([
      expect.stringMatching(/^weatherglass_session=\w+;/),
      expect.stringMatching(/^weatherglass_oauth=; Max-Age=0/),
    ]);
    expect(cookieOf(await mine.open())).toBeUndefined();
  });

  it('is refused when the ID token has another nonce', async () => {
    const server = await startWithIssuer(startOnSqlite, ADA, OPEN);
    const tamper = (query) => query.has('nonce') && query.set('nonce', 'another');
    expect(await signInAs(server, 'ada', { tamper })).toMatchObject({
      status: 503,
      user: undefined,
    });
  });

  it('leads by the terms to a return address on this site only', async () => {
    const server = await startWithIssuer(startOnSqlite, ADA, OPEN);
    const via = (next) => signInAs(server, 'ada', { path: `oidc?next=${next}` });
    const first = await via('/playground');
    expect(first.headers.location).toBe('/terms?next=%2Fplayground');
    await first.session.acceptTerms();
    expect((await via('/playground')).headers.location).toBe('/playground');
    expect((await via('//other.example')).headers.location).toBe('/settings');
  });

  it('says so when the person cancels or the provider is down, and recovers', async () => {
    const server = await startWithIssuer(startOnSqlite, ADA, OPEN);
    server.issuer.isDown = true;
    const down = await server.request('/login/oauth/oidc');
    expect([down.status, down.text.includes('through Harbour ID failed')]).toEqual([503, true]);
    server.issuer.isDown = false;
    expect((await signInAs(server, '')).text).toContain('was cancelled');
    expect((await signInAs(server, 'ada')).status).toBe(303);
  });
});

describe('GitHub and Google', () => {
  it("takes GitHub's id, and its primary address if that is verified", async () => {
    const profile = { id: 7, login: 'ada', name: null };
    const emails = [
      { email: 'old@example.org', primary: false, verified: true },
      { email: 'ada@example.com', primary: true, verified: false },
    ];
    const github = await startGithub(profile, emails);
    const server = await startOnSqlite({ env: { ...github, WEATHERGLASS_SIGN_UP: 'example.com' } });
    const signIn = () => signInAs(server, '', { path: 'github' });
    expect((await signIn()).status).toBe(403);

    emails[1].verified = true;
    const { user } = await signIn();
    expect(user).toMatchObject({ email: 'ada@example.com', name: 'ada' });
    profile.login = 'renamed';
    expect((await signIn()).user.id).toBe(user.id);
  });

  it('offers Google by its two settings', async () => {
    const env = {
      WEATHERGLASS_GOOGLE_CLIENT_ID: 'id',
      WEATHERGLASS_GOOGLE_CLIENT_SECRET: 'secret',
    };
    const server = await startOnSqlite({ env });
    expect((await server.request('/login')).text).toContain(`${server.url}/login/oauth/google`);
  });

  it.each([
    [{ WEATHERGLASS_GITHUB_CLIENT_ID: 'id' }, 'WEATHERGLASS_GITHUB_CLIENT_SECRET must be set'],
    [{ WEATHERGLASS_OIDC_CLIENT_ID: 'id' }, 'WEATHERGLASS_OIDC_ISSUER must be set'],
    [
      { WEATHERGLASS_OIDC_ISSUER: 'http://id.example' },
      'WEATHERGLASS_OIDC_ISSUER must be an https',
    ],
    [{ WEATHERGLASS_SIGN_UP: 'yes' }, 'WEATHERGLASS_SIGN_UP must be closed, open, or'],
  ])('stops the start on %j', async (env, message) => {
    await expect(startOnSqlite({ env })).rejects.toThrow(message);
  });
});
