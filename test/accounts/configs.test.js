import { expect, it } from 'vitest';
import { embedConfigsReplySchema, usageReplySchema } from '../../src/accounts/schemas.ts';
import { bearer, sessionAt, signedInUser } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { CARD, describeOnEachStore, times } from './stores.js';

const HOUR = 3600;
const icon = (code) => ({ kind: 'icon', code });

async function configsOf(user) {
  return embedConfigsReplySchema.parse((await user.request('/api/embed-configs')).json).configs;
}

async function usageOf(user, days) {
  return usageReplySchema.parse((await user.request(`/api/usage?days=${days}`)).json);
}

describeOnEachStore('embed configurations and usage', (start) => {
  it('admits 10 of 20 new ones at once on two instances, and one of 20 alike', async () => {
    const server = await start();
    const other = await start({ beside: server });
    const [user, second] = await times(2, () => signedInUser(server));
    const mint = ({ cookie }, n, body) => [server, other][n % 2].mint(body, { cookie });

    const replies = await times(20, (n) => mint(user, n, icon(n)));
    expect(tally(replies)).toEqual({ 200: 10, 403: 10 });
    expect(replies.find(({ status }) => status === 403).json.error).toBe('too_many_embed_configs');
    expect(await configsOf(user)).toHaveLength(10);

    expect(tally(await times(20, (n) => mint(second, n, CARD)))).toEqual({ 200: 20 });
    expect(await configsOf(second)).toHaveLength(1);
  });

  it('knows one again in any dress, lists it as a mint body, and deletes it', async () => {
    const server = await start({ env: { WEATHERGLASS_LIMIT_EMBED_CONFIGS: '1' } });
    const user = await signedInUser(server);
    await user.mint(CARD);
    server.clock.advance(30);
    const dressed = { ...CARD, city: ' Prague ', format: 'svg', lang: 'cs', ttl_seconds: 400 };
    expect((await user.mint(dressed)).status).toBe(200);
    expect((await user.mint({ ...CARD, city: 'Brno' })).status).toBe(403);

    const [config] = await configsOf(user);
    expect(config).toMatchObject({
      spec: { ...CARD, night: false, theme: 'alibrio' },
      created_at: '2026-12-21T12:00:00Z',
      last_minted_at: '2026-12-21T12:00:30Z',
    });
    expect((await user.mint(config.spec)).status).toBe(200);
    await user.request(`/api/embed-configs/${config.id}`, { method: 'DELETE' });
    expect((await user.mint({ ...CARD, city: 'Brno' })).status).toBe(200);
  });

  it('knows a name in another spelling, whichever is stored', async () => {
    const server = await start({ env: { WEATHERGLASS_LIMIT_EMBED_CONFIGS: '1' } });
    const user = await signedInUser(server);
    const statusOf = async (place, more) =>
      (await user.mint({ kind: 'card', place, ...more })).status;
    for (const place of ['Kraków, PL', 'kraków, pl', 'KRAKOW PL']) {
      expect(await statusOf(place), place).toBe(200);
    }
    expect(await statusOf('Brno')).toBe(403);
    expect(await statusOf({ lat: 50.061, lon: 19.937 })).toBe(403);
    expect(await statusOf('kraków, pl', { city: 'Home' })).toBe(403);
    // The first release stored exactly this text, and its hash finds the row.
    expect((await configsOf(user)).map(({ spec }) => JSON.stringify(spec))).toEqual([
      '{"kind":"card","theme":"alibrio","place":"Kraków, PL"}',
    ]);
  });

  it('frees a slot 24 hours after its last mint, counting mints not yet stored', async () => {
    const server = await start({ env: { WEATHERGLASS_LIMIT_EMBED_CONFIGS: '2' } });
    const user = await signedInUser(server);
    await times(2, (code) => user.mint(icon(code)));
    server.clock.advance(24 * HOUR - 1);
    expect((await user.mint(icon(2))).status).toBe(403);
    await user.mint(icon(0));
    server.clock.advance(1);

    expect((await user.mint(icon(2))).status).toBe(200);
    expect((await user.mint(icon(1))).status).toBe(403);
    expect((await configsOf(user)).map(({ spec }) => spec.code)).toEqual([2, 0]);
  });

  it('counts mints by UTC day and by key, and no refused ones', async () => {
    const server = await start({ env: { WEATHERGLASS_LIMIT_EMBED_CONFIGS: '1' } });
    const user = await signedInUser(server);
    const { id, key } = await user.createKey({ name: 'Blog' });
    server.clock.set('2026-12-21T23:59:59Z');
    await times(3, () => server.mint(CARD, bearer(key)));
    server.clock.advance(1);
    await Promise.all([user.mint(CARD), server.mint(CARD, bearer(key)), user.mint(icon(1))]);
    await user.revokeKey(id);

    expect(await usageOf(user, 3)).toEqual({
      by_day: [
        { date: '2026-12-20', mints: 0 },
        { date: '2026-12-21', mints: 3 },
        { date: '2026-12-22', mints: 2 },
      ],
      by_key: [{ id, name: 'Blog', mints: 4 }],
    });
    expect((await usageOf(user, 1)).by_key).toMatchObject([{ mints: 1 }]);
    expect((await usageOf(user, '')).by_day).toHaveLength(30);
    for (const days of ['0', '367', '1.5', 'week']) {
      expect((await user.request(`/api/usage?days=${days}`)).json).toMatchObject({
        field: 'days',
        message: '"days" must be a whole number from 1 to 366.',
      });
    }
  });

  it('stores usage by itself and at a stop, even if its user has gone', async () => {
    const server = await start();
    const other = await start({ beside: server });
    const [user, leaver] = await times(2, () => signedInUser(server));
    const today = async () => (await usageOf(sessionAt(other.url, user.cookie), 1)).by_day[0].mints;

    await user.mint(CARD);
    await expect.poll(today, { timeout: 20_000, interval: 250 }).toBe(1);
    await leaver.mint(CARD);
    await user.mint(CARD);
    await other.services.accounts.users.remove(leaver.id);
    await server.close();
    expect(await today()).toBe(2);
  });

  it('sweeps away what has run out, and nothing else', async () => {
    const server = await start();
    const { sweep, keys, usage, configs } = server.services.accounts;
    const user = await signedInUser(server);
    const [kept, revoked] = await times(2, () => user.createKey());
    await user.revokeKey(revoked.id);
    await user.mint(CARD);
    const began = server.clock.now();
    async function whatIsLeftAfter(hours) {
      server.clock.advance(hours * HOUR);
      await sweep();
      // Back then all of it was in date, so whatever is missing has been deleted.
      server.clock.set(began);
      return {
        keys: (await keys.list(user.id)).length,
        configs: (await configs.list(user.id)).length,
        mints: (await usage(user.id, 1)).by_day[0].mints,
        session: (await user.request('/api/me')).status,
      };
    }

    expect(await whatIsLeftAfter(23)).toEqual({ keys: 2, configs: 1, mints: 1, session: 200 });
    expect(await whatIsLeftAfter(365 * 24)).toEqual({
      keys: 2,
      configs: 0,
      mints: 1,
      session: 401,
    });
    expect(await whatIsLeftAfter(367 * 24)).toEqual({
      keys: 1,
      configs: 0,
      mints: 0,
      session: 401,
    });
    expect((await server.mint(CARD, bearer(kept.key))).status).toBe(200);
  });
});
