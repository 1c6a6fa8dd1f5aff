import { describe, expect, it } from 'vitest';
import { bearer, newSession, PASSWORD, signedInUser } from '../support/accounts.js';
import { act } from './forms.js';
import { userWithPassword } from './passwords.js';
import { CARD, describeOnEachStore, startOnSqlite, times } from './stores.js';

const KEY = /wg_[0-9a-f]{56}/;
const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; rv:140.0) Gecko/20100101 Firefox/140.0';

describeOnEachStore('the forms of Settings', (start) => {
  it('makes one key however often its form is sent, and shows it once', async () => {
    const server = await start();
    const user = await signedInUser(server);
    const form = { id: crypto.randomUUID(), name: 'Blog', expires_at: '', allowed_origins: '' };
    expect((await act(server, user, 'create-key', form)).text).toMatch(KEY);
    const again = await act(server, user, 'create-key', form);
    expect(again.text).toContain('made already');
    expect(again.text).not.toMatch(KEY);
    expect((await user.request('/settings')).text).not.toMatch(KEY);
    expect((await user.request('/api/api-keys')).json.keys).toHaveLength(1);
  });

  it("signs out one device or all the others, but never another user's", async () => {
    const server = await start();
    const [user, stranger] = await times(2, () => signedInUser(server));
    const laptop = await newSession(server, user, { 'user-agent': FIREFOX });
    const phone = await newSession(server, user);
    const statuses = () =>
      Promise.all(
        [user, laptop, phone, stranger].map(async (each) => (await each.request('/api/me')).status),
      );
    const page = (await user.request('/settings')).text;
    const [, id] = /Firefox on Windows.*?name="id" value="(\w+)"/s.exec(page);

    await act(server, stranger, 'end-session', { id });
    expect(await statuses()).toEqual([200, 200, 200, 200]);
    await act(server, user, 'end-session', { id });
    expect(await statuses()).toEqual([200, 401, 200, 200]);
    await act(server, user, 'end-other-sessions');
    expect(await statuses()).toEqual([200, 401, 401, 200]);
  });

  it('deletes the account with all it owns, given the password', async () => {
    const server = await start();
    const { keys, configs, usage, sessions, links } = server.services.accounts;
    const user = await newSession(server, await userWithPassword(server));
    await user.acceptTerms();
    const { key } = await user.createKey();
    await server.mint(CARD, bearer(key));
    const link = await links.issue(user.id);
    const remove = (fields) => act(server, user, 'delete-account', fields);

    expect((await remove({ current_password: PASSWORD })).status).toBe(400);
    expect((await remove({ confirm: 'on', current_password: 'wrong' })).status).toBe(400);
    expect((await remove({ confirm: 'on', current_password: PASSWORD })).status).toBe(303);

    expect((await server.mint(CARD, bearer(key))).status).toBe(401);
    expect((await server.request(link)).status).toBe(404);
    for (const part of [keys, configs, sessions]) expect(await part.list(user.id)).toEqual([]);
    expect((await usage(user.id, 1)).by_day[0].mints).toBe(0);
    expect((await userWithPassword(server, user.email)).id).not.toBe(user.id);
  });
});

describe('the Settings page', () => {
  it("keeps users' text as text, and cannot be framed or cached", async () => {
    const server = await startOnSqlite();
    const text = '"><marquee>x';
    const user = await signedInUser(server);
    await newSession(server, user, { 'user-agent': text });
    await act(server, user, 'rename', { name: text });
    await user.mint({ ...CARD, city: text, temperature: text, description: text });
    const made = await act(server, user, 'create-key', { name: text });
    const refused = await act(server, user, 'create-key', { name: text, allowed_origins: text });

    expect([made.status, refused.status]).toEqual([200, 400]);
    for (const page of [made, refused]) {
      expect(page.text).toContain('&lt;marquee&gt;');
      expect(page.text).not.toContain('"><marquee');
    }
    for (const { headers } of [
      made,
      await server.request('/login'),
      await server.request('/terms'),
    ]) {
      expect(headers['cache-control']).toBe('no-store');
      expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
    }
  });

  it('shows a thumbnail of each kind without a render limit or a provider', async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_LIMIT_RENDER_IP: '1' } });
    const user = await signedInUser(server);
    await user.mint({ kind: 'visual', code: 95, night: true, theme: 'sea_lithograph' });
    await user.mint({ kind: 'card', place: { lat: 50.09, lon: 14.42 } });
    await user.mint({
      kind: 'forecast',
      daily: [{ date: '2027-01-01', code: 71, high: 1, low: 0 }],
    });

    const sources = (await user.request('/settings')).text.match(/(?<=src=")\/art\/[^"]+/g);
    expect(sources.map((source) => source.split('.')[0]).sort()).toEqual([
      '/art/alibrio/icon/71-day',
      '/art/alibrio/scene/2-day',
      '/art/sea_lithograph/scene/95-night',
    ]);
    for (const source of sources) expect((await server.request(source)).status).toBe(200);
    expect((await server.render(CARD)).status).toBe(200);
  });

  it('changes no password without the current one', async () => {
    const server = await startOnSqlite();
    const user = await newSession(server, await userWithPassword(server));
    const stored = async () => (await server.services.accounts.users.byId(user.id)).password_hash;
    const before = await stored();
    const fields = { current_password: 'wrong', password: 'a new password' };
    expect((await act(server, user, 'change-password', fields)).text).toContain('not your current');
    expect(await stored()).toBe(before);
  });
});
