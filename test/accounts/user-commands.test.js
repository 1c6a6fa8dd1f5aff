import { expect, it } from 'vitest';
import { systemClock } from '../../src/core/clock.ts';
import { bearer, PASSWORD, signIn } from '../support/accounts.js';
import { submit } from './forms.js';
import { CARD, describeOnEachStore } from './stores.js';
import { columnsOf, commandsFor } from './user-commands.js';

describeOnEachStore('weatherglass user', (start) => {
  it('invites, lists, resets and removes while the server runs', async () => {
    const server = await start({ clock: systemClock });
    const run = commandsFor(server);
    const setPassword = async ({ stdout }, password) => {
      expect(stdout).toMatch(/^http\S+\n$/);
      expect((await submit(stdout.trim(), { password })).status).toBe(303);
      return signIn(server.url, 'ada@example.com', password);
    };

    const invitation = await run(['add', 'Ada@example.com']);
    const listed = columnsOf(await run(['list']));
    const user = await setPassword(invitation, PASSWORD);
    expect(listed).toEqual([['Ada@example.com', user.id, expect.any(String), 'invited']]);
    await user.acceptTerms();
    const { key } = await user.createKey();

    await setPassword(await run(['link', 'ADA@example.com']), 'a new password');
    expect((await user.request('/api/me')).status).toBe(401);
    expect((await server.mint(CARD, bearer(key))).status).toBe(200);

    expect((await run(['remove', 'ada@EXAMPLE.com'])).stdout).toBe('Removed Ada@example.com.\n');
    expect((await server.mint(CARD, bearer(key))).status).toBe(401);
  });
});
