import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './http.js';
import { findProgram, suiteNeeding } from './programs.js';
import { scratchFolder } from './server.js';

const DEBIAN_FOLDER = '/usr/lib/postgresql';
const START_DEADLINE_MS = 60_000;

function findBinary(name) {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER) : [];
  const paths = versions
    .sort((a, b) => b - a)
    .map((each) => join(DEBIAN_FOLDER, each, 'bin', name));
  return paths.find(existsSync) ?? findProgram(name);
}

/** `describe`, for tests that need PostgreSQL. */
export const describeWithPostgres = suiteNeeding('PostgreSQL', findBinary('initdb'));

/** PostgreSQL and PgBouncer refuse to run as root. */
export function unprivilegedUser() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** One statement on a connection of its own. */
export async function queryPostgres(url, text, values) {
  const client = new pg.Client(url);
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A throwaway cluster on loopback. `files` go into its folder, such as `pg_hba.conf`. */
export async function startPostgres(files = {}) {
  const folder = scratchFolder();
  const options = { ...unprivilegedUser(), cwd: folder };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  const setup = ['-U', 'weatherglass', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  await promisify(execFile)(findBinary('initdb'), ['-D', folder, ...setup], options);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), content, { mode: 0o600 });
    if (options.uid) chownSync(join(folder, name), options.uid, options.gid);
  }

  const port = await freePort();
  const urlOf = (database) => `postgres://weatherglass@127.0.0.1:${port}/${database}`;
  const url = urlOf('postgres');
  // Without fsync a commit still outlives the server's processes, which is all that tests kill.
  const flags = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F', '-B', '16MB'];
  let server;
  let databases = 0;

  async function start() {
    const child = spawn(findBinary('postgres'), flags, { ...options, stdio: 'ignore' });
    server = { child, ended: once(child, 'exit') };
    const deadline = Date.now() + START_DEADLINE_MS;
    while (!(await queryPostgres(url, 'select 1').catch(() => undefined))) {
      if (child.exitCode !== null || Date.now() > deadline) {
        throw new Error('PostgreSQL did not start.');
      }
      await sleep(50);
    }
  }

  /** Ends every process at once, without a checkpoint: the next start is a crash recovery. */
  async function kill() {
    server.child.kill('SIGQUIT');
    await server.ended;
  }

  await start();
  return {
    url,
    port,
    start,
    kill,
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `test_${(databases += 1)}`;
      await queryPostgres(url, `create database ${name}`);
      return urlOf(name);
    },
    async close() {
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
