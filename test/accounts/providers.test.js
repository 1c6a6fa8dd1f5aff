import { describe, expect, it } from 'vitest';
import { tally } from '../support/http.js';
import { signInAs, startGithub, startWithIssuer, walk } from './issuers.js';
import { describeOnEachStore, startOnSqlite, times } from './stores.js';

const DAY = 86_400;
const DOMAIN = { WEATHERGLASS_SIGN_UP: 'example.com' };
const verified = (email, more) => ({ email, email_verified: true, ...more });
const ADA = { ada: verified('ada@example.com') };

const reasonLogged = ({ logs }) => logs.findLast(({ reason }) => reason)?.reason;

describeOnEachStore('an invitation', (start) => {
  it('admits its verified address once, in any number of tabs', async () => {
    const people = {
      ...ADA,
      twin: verified('ada@example.com'),
      unverified: { email: 'ada@example.com', email_verified: false },
    };
    const server = await startWithIssuer(start, people);
    expect((await signInAs(server, 'ada')).text).toContain('to invite ada@example.com');

    await server.services.accounts.invitations.add('ADA@example.com');
    expect((await signInAs(server, 'unverified')).text).toContain('verified no address');
    const tabs = await times(3, () => walk(server, 'ada'));
    expect(tally(await Promise.all(tabs.map((tab) => tab.open())))).toEqual({ 303: 3 });
    expect((await signInAs(server, 'twin')).status).toBe(403);
    expect(await server.services.accounts.users.list()).toHaveLength(1);
  });

  it('lasts 30 days, and reaches beyond the listed domains', async () => {
    const server = await startWithIssuer(start, ADA, { WEATHERGLASS_SIGN_UP: 'example.org' });
    const { invitations } = server.services.accounts;
    await invitations.add('ada@example.com');
    server.clock.advance(30 * DAY);
    expect((await signInAs(server, 'ada')).status).toBe(403);
    await invitations.add('ada@example.com');
    expect((await signInAs(server, 'ada')).status).toBe(303);
  });
});

describe('sign-up by domain', () => {
  it('finds in userinfo that an address is verified, as Okta has it', async () => {
    const people = { ...ADA, eve: { email: 'eve@example.com', email_verified: false } };
    const options = { claimsInIdToken: ['email'] };
    const server = await startWithIssuer(startOnSqlite, people, DOMAIN, options);
    expect((await signInAs(server, 'ada')).user.email).toBe('ada@example.com');
    expect((await signInAs(server, 'eve')).status).toBe(403);

    server.issuer.isUserinfoDown = true;
    expect((await signInAs(server, 'ada')).user.email).toBe('ada@example.com');
    expect(reasonLogged(server)).toContain('503');
    expect((await signInAs(server, 'eve')).status).toBe(503);
  });

  it('takes a verified second address at GitHub, and the account keeps it', async () => {
    const emails = [
      { email: 'ada@example.org', primary: true, verified: true },
      { email: 'ada@example.com', primary: false, verified: false },
    ];
    const github = await startGithub({ id: 7, login: 'ada' }, emails);
    const server = await startOnSqlite({ env: { ...github, ...DOMAIN } });
    const signIn = () => signInAs(server, '', { path: 'github' });
    expect((await signIn()).status).toBe(403);
    emails[1].verified = true;
    expect((await signIn()).user.email).toBe('ada@example.com');
    expect((await signIn()).user.email).toBe('ada@example.com');
  });

  it('takes from Google only an account that the domain manages', async () => {
    const people = {
      managed: verified('ada@example.com', { hd: 'Example.com' }),
      gmail: verified('ada@gmail.com'),
      personal: verified('eve@example.com'),
      elsewhere: verified('eve@example.com', { hd: 'example.net' }),
    };
    const env = { WEATHERGLASS_SIGN_UP: 'example.com,gmail.com' };
    const options = { claimsInIdToken: ['email', 'email_verified', 'hd'], as: 'google' };
    const server = await startWithIssuer(startOnSqlite, people, env, options);
    const replies = await Promise.all(
      Object.keys(people).map((name) => signInAs(server, name, { path: 'google' })),
    );
    expect(replies.map(({ status }) => status)).toEqual([303, 303, 403, 403]);
    expect(replies[2].text).toContain('not a personal one');
  });
});

describe("the client's secret", () => {
  it('is sent the way that the provider takes, which is found once', async () => {
    const server = await startWithIssuer(startOnSqlite, ADA, DOMAIN);
    for (const method of ['client_secret_basic', 'client_secret_post']) {
      server.issuer.onlyMethod = method;
      expect((await signInAs(server, 'ada')).status).toBe(303);
      server.issuer.tokenCalls = [];
      expect((await signInAs(server, 'ada')).status).toBe(303);
      expect(server.issuer.tokenCalls).toEqual([method]);
    }
  });

  it("is not logged when it is wrong, and the provider's reason is", async () => {
    const secret = 'a wrong secret';
    const oidc = await startWithIssuer(startOnSqlite, ADA, {
      WEATHERGLASS_OIDC_CLIENT_SECRET: secret,
    });
    expect((await signInAs(oidc, 'ada')).status).toBe(503);
    expect(reasonLogged(oidc)).toContain('invalid_client: client authentication failed');
    expect(JSON.stringify(oidc.logs)).not.toContain(secret);

    const env = { ...(await startGithub({}, [])), WEATHERGLASS_GITHUB_CLIENT_SECRET: secret };
    const github = await startOnSqlite({ env });
    expect((await signInAs(github, '', { path: 'github' })).status).toBe(503);
    expect(reasonLogged(github)).toContain('incorrect_client_credentials');
  });
});
