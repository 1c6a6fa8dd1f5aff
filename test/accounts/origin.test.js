import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { localPath } from '../../src/accounts/site.ts';
import { bearer, PASSWORD, signedInUser } from '../support/accounts.js';
import { MINT } from '../support/server.js';
import { submit } from './forms.js';
import { userWithPassword } from './passwords.js';
import { CARD, startOnSqlite } from './stores.js';

const SITE = 'https://weather.example.com';
const BEHIND_PROXY = { env: { WEATHERGLASS_BASE_URL: SITE } };

function mintStatus(user, headers) {
  return user.request(MINT, { method: 'POST', json: CARD, headers }).then(({ status }) => status);
}

describe('the origin of a write', () => {
  it('must be the base URL when one is set', async () => {
    const user = await signedInUser(await startOnSqlite(BEHIND_PROXY));
    const cases = [
      [{}, 200],
      [{ origin: SITE, 'sec-fetch-site': 'same-origin' }, 200],
      [{ origin: 'null', 'sec-fetch-site': 'same-origin' }, 200],
      [{ origin: 'null' }, 403],
      [{ origin: 'https://blog.example.com' }, 403],
      [{ origin: 'http://weather.example.com', host: 'weather.example.com' }, 403],
      [{ origin: `${SITE}:8443` }, 403],
      [{ origin: `${SITE}.other.example` }, 403],
      [{ origin: 'https://other.example', host: 'other.example' }, 403],
      [{ 'sec-fetch-site': 'same-site' }, 403],
      [{ 'sec-fetch-site': 'cross-site' }, 403],
    ];
    for (const [headers, status] of cases) {
      expect([headers, await mintStatus(user, headers)]).toEqual([headers, status]);
    }
  });

  it('is wherever the site was reached when none is set', async () => {
    const server = await startOnSqlite();
    const user = await signedInUser(server);
    const port = Number(new URL(server.url).port);
    const cases = [
      [{ origin: server.url }, 200],
      [{ origin: `http://localhost:${port}`, host: `localhost:${port}` }, 200],
      [{ origin: SITE, host: 'weather.example.com' }, 200],
      [{ origin: SITE, 'sec-fetch-site': 'same-origin' }, 200],
      [{ origin: `http://localhost:${port}` }, 200],
      [{ origin: `http://localhost:${port}`, host: `weather.example.com:${port}` }, 403],
      [{ origin: SITE }, 403],
      [{ origin: `http://127.0.0.1:${port + 1}` }, 403],
      [{ origin: 'nonsense' }, 403],
    ];
    for (const [headers, status] of cases) {
      expect([headers, await mintStatus(user, headers)]).toEqual([headers, status]);
    }
  });

  it('is checked on every route and form that signs in or relies on the cookie', async () => {
    const server = await startOnSqlite(BEHIND_PROXY);
    const { links, keys } = server.services.accounts;
    const user = await signedInUser(server);
    const { id, key } = await user.createKey();
    const link = new URL(await links.issue(user.id));
    const headers = { origin: 'https://blog.example.com' };
    const fields = { ...CARD, name: 'Key', email: user.email, password: PASSWORD };

    for (const path of ['/api/session', '/api/terms', '/api/api-keys', MINT]) {
      const reply = await user.request(path, { method: 'POST', json: fields, headers });
      expect([path, reply.json.error]).toEqual([path, 'forbidden']);
    }
    for (const path of ['/api/session', `/api/api-keys/${id}`, `/api/embed-configs/${id}`]) {
      const reply = await user.request(path, { method: 'DELETE', headers });
      expect([path, reply.json.error]).toEqual([path, 'forbidden']);
    }
    const form = { ...fields, intent: 'revoke-key', id };
    for (const path of ['/settings', '/terms']) {
      const reply = await submit(server.url + path, form, { ...user.headers, ...headers });
      expect([path, reply.status]).toEqual([path, 403]);
    }
    for (const path of ['/login', link.pathname + link.search]) {
      const reply = await submit(server.url + path, form, headers);
      expect([path, reply.status]).toEqual([path, 403]);
    }

    expect(await keys.list(user.id)).toMatchObject([{ active: true }]);
    expect((await server.mint(CARD, { ...bearer(key), ...headers })).status).toBe(200);
  });
});

describe('behind a TLS proxy', () => {
  it('signs in by the form, with a __Host- cookie that a plain one cannot stand for', async () => {
    const server = await startOnSqlite(BEHIND_PROXY);
    const { email } = await userWithPassword(server);
    const url = `${server.url}/login?next=/playground`;
    const { headers } = await submit(url, { email, password: PASSWORD }, { origin: SITE });
    expect(headers.location).toBe('/terms?next=%2Fplayground');
    const [cookie, ...attributes] = headers['set-cookie'][0].split('; ');
    expect(cookie).toMatch(/^__Host-weatherglass_session=/);
    expect(attributes).toEqual(['Max-Age=2592000', 'Path=/', 'HttpOnly', 'SameSite=Lax', 'Secure']);

    const me = (sent) => server.request('/api/me', { headers: { cookie: sent } });
    expect((await me(cookie)).status).toBe(200);
    expect((await me(cookie.replace('__Host-', ''))).status).toBe(401);
    // To a browser this name has no prefix, so a sibling subdomain could set it.
    expect((await me(`a=1; \u00a0${cookie}`)).status).toBe(401);
  });
});

describe('the return address', () => {
  it('is followed on this site only', async () => {
    const user = await signedInUser(await startOnSqlite());
    const leadsTo = async (next) =>
      (await user.request(`/login?${new URLSearchParams({ next })}`)).headers.location;
    expect(await leadsTo('/playground?city=Plzeň')).toBe('/playground?city=Plze%C5%88');
    for (const next of ['https://a.example', '//a.example', '/\\a.example', '/.//a.example', '']) {
      expect([next, await leadsTo(next)]).toEqual([next, '/settings']);
    }
  });

  it('never leaves the site or breaks a header, however it is spelt', () => {
    const piece = fc.constantFrom('/', '\\', '.', '..', '\t', '\r\n', '%2e', '@', ':', 'é', 'a.b');
    const stays = fc.property(fc.array(piece), (pieces) => {
      const path = localPath(`/${pieces.join('')}`) ?? '/';
      expect(new URL(path, SITE).origin).toBe(SITE);
      expect(path).toMatch(/^[!-~]+$/);
    });
    return fc.assert(stays, { seed: 4677, numRuns: 2000 });
  });
});
