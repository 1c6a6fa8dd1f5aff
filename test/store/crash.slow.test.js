import { expect, it } from 'vitest';
import { CARD, describeOnEachStore, times } from '../accounts/stores.js';
import { bearer, sessionAt, signedInUserAt } from '../support/accounts.js';
import { spawnServer } from '../support/cli.js';
import { NO_LIMITS } from '../support/server.js';

const WRITERS = 6;
const WRITES_BEFORE_KILL = 60;
const NO_KEY_LIMITS = { WEATHERGLASS_LIMIT_KEYS: 'off', WEATHERGLASS_LIMIT_NEW_KEYS: 'off' };
const CUT_OFF = ['ECONNRESET', 'ECONNREFUSED', 'EPIPE'];

/** Makes and revokes keys on several connections, and kills the server in their midst. */
async function writeUntilKilled(server, user) {
  const acknowledged = { made: [], kept: [], revoked: [] };
  let writes = 0;

  function note(list, key) {
    acknowledged[list].push(key);
    writes += 1;
    if (writes === WRITES_BEFORE_KILL) server.child.kill('SIGKILL');
  }

  async function write() {
    for (;;) {
      note('kept', await user.createKey());
      const key = await user.createKey();
      note('made', key);
      expect((await user.revokeKey(key.id)).status).toBe(204);
      note('revoked', key);
    }
  }

  await times(WRITERS, () =>
    expect(write()).rejects.toSatisfy(({ code }) => CUT_OFF.includes(code)),
  );
  await server.ended;
  expect(writes).toBeGreaterThanOrEqual(WRITES_BEFORE_KILL);
  return acknowledged;
}

describeOnEachStore('kill -9 in the middle of writes', (_start, newStore) => {
  it('loses no key or revocation that was acknowledged', async () => {
    const env = { ...NO_LIMITS, ...NO_KEY_LIMITS, ...(await newStore()) };
    const doomed = await spawnServer({ env });
    const user = await signedInUserAt(doomed.url, { env });
    const { made, kept, revoked } = await writeUntilKilled(doomed, user);

    const server = await spawnServer({ env });
    const { keys } = (await sessionAt(server.url, user.cookie).request('/api/api-keys')).json;
    const idsOf = (entries) => entries.map(({ id }) => id);
    expect(idsOf(keys)).toEqual(expect.arrayContaining(idsOf([...made, ...kept])));
    for (const { key } of kept) expect((await server.mint(CARD, bearer(key))).status).toBe(200);
    for (const { key } of revoked) expect((await server.mint(CARD, bearer(key))).status).toBe(401);
  });
});
