import { copyFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CARD, newSqliteStore, startOnSqlite } from '../accounts/stores.js';
import { bearer, signedInUser } from '../support/accounts.js';
import { runCli } from '../support/cli.js';
import { connectTo, databaseFile } from './connection.js';

describe('weatherglass backup', () => {
  it('copies a store that is being written to, and the copy serves', async () => {
    const server = await startOnSqlite({ env: { WEATHERGLASS_LIMIT_NEW_KEYS: 'off' } });
    const user = await signedInUser(server);
    const { key } = await user.createKey();

    let result;
    const backup = runCli(['backup', 'my copy.db'], { env: server.store });
    void backup.then((ended) => (result = ended));
    while (!result) await user.revokeKey((await user.createKey()).id);
    expect(result).toMatchObject({ code: 0, stdout: 'Backed up to my copy.db.\n' });
    expect(result.stderr).toMatch(/secrets are not in it.*signing-secret and .*server-key/);
    expect(readdirSync(result.cwd)).toEqual(['my copy.db']);
    const copy = join(result.cwd, 'my copy.db');
    expect(statSync(copy).mode & 0o777).toBe(0o600);

    const store = newSqliteStore();
    copyFileSync(copy, databaseFile(store));
    const restored = await startOnSqlite({ beside: { store } });
    expect((await restored.mint(CARD, bearer(key))).status).toBe(200);
    expect((await restored.mint(CARD, user.headers)).status).toBe(200);
    const { rows } = await connectTo(store);
    expect(await rows('pragma integrity_check')).toEqual([{ integrity_check: 'ok' }]);
  });
});
