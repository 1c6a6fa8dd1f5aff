import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startDaemon } from './daemon.js';
import { freePort } from './http.js';
import { unprivilegedUser } from './postgres.js';
import { findProgram } from './programs.js';
import { folderForTest } from './server.js';

export const PGBOUNCER = findProgram('pgbouncer');

/** PgBouncer in front of a database, with its defaults but for `settings`. Gives its own URL. */
export async function startPgBouncer(databaseUrl, settings) {
  const url = new URL(databaseUrl);
  const folder = folderForTest();
  const port = await freePort();
  const lines = [
    '[databases]',
    `* = host=127.0.0.1 port=${url.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = trust',
    `auth_file = ${folder}/users`,
    ...Object.entries(settings).map(([name, value]) => `${name} = ${value}`),
  ];
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'users'), `"${url.username}" ""\n`);
  writeFileSync(join(folder, 'pgbouncer.ini'), `${lines.join('\n')}\n`);
  const options = { ...unprivilegedUser(), cwd: folder };
  const daemon = await startDaemon(PGBOUNCER, ['pgbouncer.ini'], port, options);
  onTestFinished(() => daemon.stop('SIGKILL'));
  url.port = port;
  return url.href;
}
