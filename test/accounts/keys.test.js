import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { createdKeySchema, keysReplySchema } from '../../src/accounts/schemas.ts';
import { bearer, sessionAt, signedInUser } from '../support/accounts.js';
import { send, tally } from '../support/http.js';
import { CARD, describeOnEachStore, times } from './stores.js';

const BAD_BODIES = [
  [{ name: undefined }, 'name'],
  [{ name: ' \n' }, 'name'],
  [{ name: 'x'.repeat(101) }, 'name'],
  [{ name: ['a'] }, 'name'],
  [{ expires_at: 'tomorrow' }, 'expires_at'],
  [{ expires_at: '2027-02-30' }, 'expires_at'],
  [{ expires_at: '2026-12-21T12:00:00Z' }, 'expires_at'],
  [{ allowed_cidrs: ['203.0.113.0/24'], Allowed_CIDRs: [] }, 'allowed_cidrs'],
  [{ expires_at: '2027-01-31 25:00' }, 'expires_at'],
  [{ expires_at: 1893456000 }, 'expires_at'],
  [{ allowed_origins: ['https://example.com/page'] }, 'allowed_origins'],
  [{ allowed_origins: ['https://example.com;script-src'] }, 'allowed_origins'],
  [{ allowed_origins: ['https://*.example.com'] }, 'allowed_origins'],
  [{ allowed_origins: ['https://name@example.com'] }, 'allowed_origins'],
  [{ allowed_origins: ['ftp://example.com'] }, 'allowed_origins'],
  [{ allowed_origins: [''] }, 'allowed_origins'],
  [{ allowed_origins: [7] }, 'allowed_origins'],
  [{ allowed_origins: [...'abcdefghijk'].map((name) => `${name}.example`) }, 'allowed_origins'],
  [{ allowed_cidrs: ['203.0.113.0/33'] }, 'allowed_cidrs'],
  [{ allowed_cidrs: ['example.com'] }, 'allowed_cidrs'],
];

describeOnEachStore('personal keys', (start) => {
  it('shows a key once, mints with it in either header, and notes its use', async () => {
    const server = await start();
    const user = await signedInUser(server);
    const created = await user.createKey({ name: 'Blog' });
    const { key, ...entry } = createdKeySchema.strict().parse(created);
    expect(key).toMatch(/^wg_[0-9a-f]{56}$/);
    expect(parseInt(key.slice(-8), 16)).toBe(crc32(key.slice(0, -8)));
    expect(entry).toEqual({
      id: expect.any(String),
      name: 'Blog',
      prefix: key.slice(0, 11),
      scopes: ['weather_graphics:sign'],
      active: true,
      created_at: '2026-12-21T12:00:00Z',
      expires_at: null,
      last_used_at: null,
      revoked_at: null,
      allowed_origins: [],
      allowed_cidrs: [],
    });

    server.clock.advance(90);
    expect((await server.mint(CARD, bearer(key))).status).toBe(200);
    const minted = await server.mint(CARD, { 'x-api-key': key });
    expect((await send(minted.json.signed_url)).text).toContain('Prague');
    const { json } = await user.request('/api/api-keys');
    expect(json).toEqual({ keys: [{ ...entry, last_used_at: '2026-12-21T12:01:30Z' }] });
    expect(keysReplySchema.parse(json)).toEqual(json);
  });

  it('refuses a revoked key on its next request to any instance, but not its URLs', async () => {
    const server = await start();
    const other = await start({ beside: server });
    const user = await signedInUser(server);
    const { id, key } = await user.createKey();
    const minted = await other.mint(CARD, bearer(key));

    expect((await user.revokeKey(id.toUpperCase())).status).toBe(204);
    expect((await other.mint(CARD, bearer(key))).json.error).toBe('unauthorized');
    expect((await server.mint(CARD, bearer(key))).status).toBe(401);
    expect((await send(minted.json.signed_url)).status).toBe(200);

    server.clock.advance(60);
    expect((await user.revokeKey(id)).status).toBe(204);
    expect((await user.request('/api/api-keys')).json.keys).toMatchObject([
      { active: false, revoked_at: '2026-12-21T12:00:00Z' },
    ]);
    for (const unknown of [crypto.randomUUID(), 'nonsense', '%27%20or%201']) {
      expect((await user.revokeKey(unknown)).json.error).toBe('not_found');
    }
  });

  it('ends a key at its expiry, which frees its slot as revoking does', async () => {
    const server = await start();
    const user = await signedInUser(server);
    const brief = await user.createKey({ expires_at: '2026-12-21T13:01:00+01:00' });
    const [second] = await times(2, () => user.createKey());
    expect(brief.expires_at).toBe('2026-12-21T12:01:00Z');
    const another = () => user.post('/api/api-keys', { name: 'Another' });

    server.clock.advance(59);
    expect((await server.mint(CARD, bearer(brief.key))).status).toBe(200);
    expect((await another()).json.error).toBe('too_many_api_keys');
    server.clock.advance(1);
    expect((await server.mint(CARD, bearer(brief.key))).status).toBe(401);
    expect((await another()).status).toBe(201);
    await user.revokeKey(second.id);
    expect((await another()).status).toBe(201);
    expect((await another()).status).toBe(403);
  });

  it('makes 3 keys of 20 asked for at once from two instances', async () => {
    const server = await start();
    const user = await signedInUser(server);
    const doors = [user, sessionAt((await start({ beside: server })).url, user.cookie)];
    const replies = await times(20, (n) => doors[n % 2].post('/api/api-keys', { name: `K${n}` }));
    expect(tally(replies)).toEqual({ 201: 3, 403: 17 });
    expect((await user.request('/api/api-keys')).json.keys).toHaveLength(3);
  });

  it('holds a key to its addresses, and what it mints to its origins', async () => {
    const server = await start({ env: { WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1' } });
    const user = await signedInUser(server);
    const { key, allowed_origins, allowed_cidrs } = await user.createKey({
      allowed_origins: [' HTTPS://Example.com:443/', 'bücher.example', 'https://example.com'],
      allowed_cidrs: '203.0.113.0/24, 2001:DB8::1',
    });
    expect(allowed_origins).toEqual(['https://example.com', 'https://xn--bcher-kva.example']);
    expect(allowed_cidrs).toEqual(['203.0.113.0/24', '2001:db8::1/128']);

    const from = (address) => server.mint(CARD, { ...bearer(key), 'x-forwarded-for': address });
    expect((await from('203.0.114.1')).json).toMatchObject({ error: 'forbidden' });
    expect((await from('2001:db8::1')).status).toBe(200);
    const card = await send((await from('203.0.113.9')).json.signed_url);
    expect(card.headers['content-security-policy']).toContain(
      'frame-ancestors https://example.com https://xn--bcher-kva.example',
    );
  });

  it('names the field to blame in a bad body, and makes no key of it', async () => {
    const user = await signedInUser(await start());
    for (const [fields, field] of BAD_BODIES) {
      const { status, json } = await user.post('/api/api-keys', { name: 'Key', ...fields });
      expect({ fields, status, ...json }).toMatchObject({ fields, status: 400, field });
      expect(json.message).not.toMatch(/Invalid|Too (big|small)/);
    }
    expect((await user.request('/api/api-keys')).json.keys).toEqual([]);
  });

  it('reads a body as people send it, and warns of a field it does not know', async () => {
    const user = await signedInUser(await start());
    const { json } = await user.post('/api/api-keys', {
      ' Name ': " Cafe\u0301\0'; drop table users ",
      expires_at: '2027-01-31T08:00:00',
      allowed_cidrs: null,
      names: 'Blog',
    });
    expect(json).toMatchObject({
      name: "Café '; drop table users",
      expires_at: '2027-01-31T08:00:00Z',
      warnings: [{ field: 'names', message: expect.stringContaining('"name"') }],
    });
  });

  it('makes no key when a restriction is misspelt', async () => {
    const user = await signedInUser(await start());
    const meant = {
      allowedOrigins: 'allowed_origins',
      cidrs: 'allowed_cidrs',
      expires: 'expires_at',
    };
    for (const [field, known] of Object.entries(meant)) {
      const { status, json } = await user.post('/api/api-keys', { name: 'Blog', [field]: 'x' });
      expect([status, json.field]).toEqual([400, field]);
      expect(json.message).toContain(known);
    }
    expect((await user.request('/api/api-keys')).json.keys).toEqual([]);
  });

  it('refuses a field given twice, however deeply it is nested', async () => {
    const user = await signedInUser(await start());
    const nested = '['.repeat(4000) + ']'.repeat(4000);
    const body = `{"name":${nested},"NAME":${nested}}`;
    const { status, json } = await user.request('/api/api-keys', { method: 'POST', body });
    expect([status, json.field]).toEqual([400, 'name']);
  });

  it('reads an expiry as languages and databases print it', async () => {
    const user = await signedInUser(await start({ env: { WEATHERGLASS_LIMIT_KEYS: 'off' } }));
    for (const expires_at of [
      '2027-01-31 08:00',
      '2027-01-31 08:00:00.123456+00:00',
      '2027-01-31 09:00:00+01',
      '2027-01-31 03:00:00 -0500',
      '2027-01-31T13:30+0530',
      '2027-01-31t08:00:00z',
    ]) {
      expect((await user.createKey({ expires_at })).expires_at).toBe('2027-01-31T08:00:00Z');
    }
  });

  it('limits the mints of each key and of each user apart', async () => {
    const env = { WEATHERGLASS_LIMIT_MINT_KEY: '2', WEATHERGLASS_LIMIT_MINT_SESSION: '1' };
    const server = await start({ env });
    const user = await signedInUser(server);
    for (const { key } of await times(2, () => user.createKey())) {
      const replies = await times(3, () => server.mint(CARD, bearer(key)));
      expect(tally(replies)).toEqual({ 200: 2, 429: 1 });
    }
    expect(tally(await times(2, () => user.mint(CARD)))).toEqual({ 200: 1, 429: 1 });
  });
});
