import { expect, it } from 'vitest';
import { PASSWORD } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { connectTo } from '../store/connection.js';
import { userWithPassword } from './passwords.js';
import { describeOnEachStore, times } from './stores.js';

const DAY = 86_400;
const HOME = '203.0.113.1';
// One attempt in place of ten, since each costs a password hash.
const ENV = { WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1', WEATHERGLASS_LIMIT_SIGN_IN_ACCOUNT: '1' };

describeOnEachStore('wrong passwords', (start) => {
  async function withOwner() {
    const server = await start({ env: ENV });
    const { email } = await userWithPassword(server);
    const attempt = (address, password) =>
      server.request('/api/session', {
        method: 'POST',
        json: { email, password },
        headers: { 'x-forwarded-for': address },
      });
    return { server, attempt };
  }

  it('from one address leave the owner a way in from any other', async () => {
    const { attempt } = await withOwner();
    const guesses = await times(10, (n) => attempt(`2001:db8::${n}`, 'guess'));
    expect(tally(guesses)).toEqual({ 401: 1, 429: 9 });
    expect((await attempt(HOME, PASSWORD)).status).toBe(200);
  });

  it('from many addresses are bounded, and spare where the owner has lately signed in', async () => {
    const { server, attempt } = await withOwner();
    const guessFromMany = () => times(30, (n) => attempt(`198.51.100.${n}`, 'guess'));
    await attempt(HOME, PASSWORD);
    server.clock.advance(90 * DAY - 1);
    expect(tally(await guessFromMany())).toEqual({ 401: 3, 429: 27 });
    expect((await attempt('203.0.113.2', PASSWORD)).status).toBe(429);
    expect((await attempt(HOME, PASSWORD)).status).toBe(200);
    expect((await attempt(HOME, 'guess')).status).toBe(429);

    server.clock.advance(90 * DAY);
    await server.services.accounts.sweep();
    expect(await (await connectTo(server.store)).rows('select * from known_networks')).toEqual([]);
  });
});
