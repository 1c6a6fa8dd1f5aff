import { sql } from 'kysely';
import { SetupError } from '../../core/errors.ts';
import type { Engine } from '../engine.ts';
import type { Database } from '../tables.ts';
import { accounts } from './001-accounts.ts';
import { signIn } from './002-sign-in.ts';
import { secondFactor } from './003-second-factor.ts';
import { widgets } from './004-widgets.ts';
import { calibrations } from './005-calibrations.ts';

/** Version N is entry N, in SQL that both engines run. A released entry never changes. */
export const MIGRATIONS: readonly (readonly string[])[] = [
  accounts,
  signIn,
  secondFactor,
  widgets,
  calibrations,
];

async function readVersion(db: Database, engine: Engine): Promise<number> {
  if (!(await engine.hasTable(db, 'migrations'))) return 0;
  const applied = await db.selectFrom('migrations').select('version').execute();
  const version = Math.max(0, ...applied.map((row) => row.version));
  if (version <= MIGRATIONS.length) return version;
  throw new SetupError(
    `${engine.label} is from a newer release of Weatherglass (its version is ${version}, and ` +
      `this release reads up to ${MIGRATIONS.length}). It was left untouched. ` +
      'Upgrade, or restore a backup.',
  );
}

/** Brings the database up to date, wholly or not at all. Throws a SetupError if it is ahead. */
export async function migrate(db: Database, engine: Engine): Promise<void> {
  const found = await readVersion(db, engine);
  await engine.adopt(db);
  if (found === MIGRATIONS.length) return;

  await db.transaction().execute(async (trx) => {
    await engine.lockSchema(trx);
    // Another instance may have done it while this one waited for the lock.
    let version = await readVersion(trx, engine);
    await sql`create table if not exists migrations (version integer primary key)`.execute(trx);
    for (const statements of MIGRATIONS.slice(version)) {
      for (const statement of statements) await sql.raw(statement).execute(trx);
      version += 1;
      await trx.insertInto('migrations').values({ version }).execute();
    }
  });
}
