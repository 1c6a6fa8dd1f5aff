import { setTimeout as sleep } from 'node:timers/promises';
import { Kysely, NoResultError } from 'kysely';
import { ApiError, isApiError, SetupError } from '../core/errors.ts';
import type { Engine } from './engine.ts';
import { migrate } from './migrations/index.ts';
import type { Database, Tables } from './tables.ts';

const RETRY_EVERY_MS = 20;
const PROBE_WAIT_MS = 1_000;
/** How long a failed write marks the store as degraded, unless another succeeds. */
const WRITE_FAULT_MEMORY_MS = 60_000;

/** It may run more than once, so it does nothing but query, and never calls the store itself. */
export type Work<Result> = (db: Database) => Promise<Result>;

/** Whatever goes wrong in the database, a call throws `store_unavailable`. A bug is thrown as it is. */
export interface Store {
  label: string;
  /** Connects and migrates, as the first call also would. Throws a SetupError if it never can. */
  open(): Promise<void>;
  read<Result>(work: Work<Result>): Promise<Result>;
  /** One transaction, on disk when the promise resolves. */
  write<Result>(work: Work<Result>): Promise<Result>;
  status(): Promise<'ok' | 'degraded' | 'down'>;
  close(): Promise<void>;
}

function unavailableError(cause: unknown): ApiError {
  const message = 'Accounts are unavailable for the moment. Try again shortly.';
  return new ApiError('store_unavailable', message, { retryAfterSeconds: 5, cause });
}

/** What only a mistake in our own code throws, once the database is open. */
function isBug(error: unknown): boolean {
  const kinds = [TypeError, RangeError, ReferenceError, SyntaxError, NoResultError];
  return kinds.some((kind) => error instanceof kind);
}

export function createStore(engine: Engine, lockWaitMs: number): Store {
  let connection: Promise<Database> | undefined;
  let closed = false;
  let writeFailedAt = -Infinity;

  async function connect(): Promise<Database> {
    const db = new Kysely<Tables>({ dialect: engine.dialect() });
    try {
      await migrate(db, engine);
      return db;
    } catch (error) {
      connection = undefined;
      await db.destroy();
      throw error;
    }
  }

  /** SQLite's driver throws a TypeError for a folder that is missing, and for a closed file. */
  function isOpen(db: Database | undefined): boolean {
    return db !== undefined && !closed;
  }

  async function run<Result>(work: Work<Result>): Promise<Result> {
    const deadline = performance.now() + lockWaitMs;
    while (!closed) {
      let db: Database | undefined;
      try {
        db = await (connection ??= connect());
        return await work(db);
      } catch (error) {
        if (isApiError(error) || (isOpen(db) && isBug(error))) throw error;
        if (!engine.isContention(error) || performance.now() > deadline)
          throw unavailableError(error);
        await sleep(RETRY_EVERY_MS);
      }
    }
    throw unavailableError(new Error('it is closed'));
  }

  async function writeDurably<Result>(trx: Database, work: Work<Result>): Promise<Result> {
    const result = await work(trx);
    const loss = engine.findLoss();
    if (loss) throw loss;
    return result;
  }

  async function write<Result>(work: Work<Result>): Promise<Result> {
    try {
      const result = await run((db) => db.transaction().execute((trx) => writeDurably(trx, work)));
      writeFailedAt = -Infinity;
      return result;
    } catch (error) {
      if ((error as ApiError).code === 'store_unavailable') writeFailedAt = performance.now();
      throw error;
    }
  }

  async function open(): Promise<void> {
    await run(() => Promise.resolve()).catch((error: unknown) => {
      throw isApiError(error) && error.cause instanceof SetupError ? error.cause : error;
    });
  }

  async function status(): ReturnType<Store['status']> {
    const probe = run((db) => db.selectFrom('users').select('id').limit(1).execute());
    const late = sleep(PROBE_WAIT_MS, undefined, { ref: false });
    if (!(await Promise.race([probe, late]).catch(() => undefined))) return 'down';
    if (engine.findLoss()) return 'down';
    return performance.now() - writeFailedAt < WRITE_FAULT_MEMORY_MS ? 'degraded' : 'ok';
  }

  async function close(): Promise<void> {
    closed = true;
    const db = await connection?.catch(() => undefined);
    await db?.destroy();
  }

  return { label: engine.label, open, read: run, write, status, close };
}
