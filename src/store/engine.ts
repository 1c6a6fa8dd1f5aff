import type { Dialect } from 'kysely';
import type { Database } from './tables.ts';

/** All that differs between SQLite and PostgreSQL. */
export interface Engine {
  /** Names the database in a message. It holds no password. */
  label: string;
  dialect(): Dialect;
  hasTable(db: Database, name: string): Promise<boolean>;
  /** Lasting settings, applied only once the database is known to be one that we may change. */
  adopt(db: Database): Promise<void>;
  /** Keeps other instances from migrating until the transaction ends. */
  lockSchema(trx: Database): Promise<void>;
  /** Why what is written from now on would be lost, though the database accepts it. */
  findLoss(): Error | undefined;
  /** Whether the failed work changed nothing, and may succeed in a moment. */
  isContention(error: unknown): boolean;
}

export function getErrorCode(error: unknown): string {
  return String((error as { code?: string | number } | undefined)?.code ?? '');
}

/** What went wrong, for the operator. A failed connection may have a code and no message. */
export function describeFailure(error: unknown): string {
  return (error instanceof Error && error.message) || getErrorCode(error) || 'no reason given';
}
