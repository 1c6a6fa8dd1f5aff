import { expect, it } from 'vitest';
import { signedInUser } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { describeOnEachStore, times } from './stores.js';

const HOUR = 3_600;

async function makeAndRevoke(server, user, names) {
  const { keys } = server.services.accounts;
  for (const name of names) {
    await keys.revoke(user.id, (await keys.create({ user, termsAccepted: true }, { name })).id);
    server.clock.advance(1);
  }
}

const numbered = (prefix, count) => Array.from({ length: count }, (_, n) => `${prefix}${n}`);

describeOnEachStore('making and revoking keys in a loop', (start) => {
  it('stops at 20 an hour for the account, on every instance, and says how long to wait', async () => {
    const server = await start();
    const other = await start({ beside: server });
    const user = await signedInUser(server);
    await makeAndRevoke(other, user, numbered('key ', 19));

    const replies = await times(3, () => user.post('/api/api-keys', { name: 'Last' }));
    expect(tally(replies)).toEqual({ 201: 1, 429: 2 });
    const { json, headers } = replies.find(({ status }) => status === 429);
    expect([json.error, headers['retry-after']]).toEqual(['rate_limited', String(HOUR - 19)]);
    await (await signedInUser(server)).createKey();

    server.clock.advance(HOUR - 20);
    expect((await user.post('/api/api-keys', { name: 'Early' })).status).toBe(429);
    server.clock.advance(1);
    expect((await user.post('/api/api-keys', { name: 'On time' })).status).toBe(201);
  });

  it('keeps the active keys and the 50 that ended last', async () => {
    const server = await start();
    const user = await signedInUser(server);
    await user.createKey({ name: 'Active' });
    const old = await user.createKey({ name: 'Old, ended last' });
    for (const hour of ['a', 'b', 'c']) {
      server.clock.advance(HOUR);
      await makeAndRevoke(server, user, numbered(hour, 20));
    }
    await user.revokeKey(old.id);

    const names = (await user.request('/api/api-keys')).json.keys.map(({ name }) => name);
    const kept = [...numbered('a', 20).slice(11), ...numbered('b', 20), ...numbered('c', 20)];
    expect(names).toEqual(['Active', 'Old, ended last', ...kept]);
  });
});
