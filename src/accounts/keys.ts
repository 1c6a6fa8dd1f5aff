import { randomUUID } from 'node:crypto';
import { isoSeconds } from '../core/clock.ts';
import { ApiError, invalidRequest } from '../core/errors.ts';
import type { Client } from '../core/http.ts';
import { inRanges, parseRange } from '../limits/address.ts';
import type { Database } from '../store/tables.ts';
import type { KeyCaller, SessionCaller } from './caller.ts';
import type { Context } from './context.ts';
import { isActive, pruneEndedKeys, requireUnderHourlyLimit, type KeyRow } from './key-history.ts';
import { readKeyRequest } from './key-request.ts';
import type { CreatedKey, KeyEntry } from './schemas.ts';
import { asId, digestOf, isWellFormedKey, KEY_PREFIX_LENGTH, newKey } from './secrets.ts';
import type { UsageBuffer } from './usage-buffer.ts';
import { suspendedError } from './suspension.ts';
import { isoOrNull } from './time.ts';
import { requireUserLock } from './users.ts';

export interface KeyLimits {
  active: number;
  perHour: number;
}

export interface Keys {
  /** A form sends the `id` that it was given, so that sending it twice makes one key. */
  create(owner: SessionCaller, body: Record<string, unknown>, id?: string): Promise<CreatedKey>;
  /** Oldest first, those revoked or expired too. */
  list(userId: string): Promise<KeyEntry[]>;
  revoke(userId: string, id: string): Promise<void>;
  /** One query and no cache, so that a revocation counts at once on every instance. */
  holder(key: string, client: Client): Promise<KeyCaller | undefined>;
}

function listIn(json: string): string[] {
  return JSON.parse(json) as string[];
}

function entryOf(row: KeyRow, now: number): KeyEntry {
  return {
    id: row.id,
    name: row.name,
    prefix: row.prefix,
    scopes: listIn(row.scopes),
    active: isActive(row, now),
    created_at: isoSeconds(row.created_at),
    expires_at: isoOrNull(row.expires_at),
    last_used_at: isoOrNull(row.last_used_at),
    revoked_at: isoOrNull(row.revoked_at),
    allowed_origins: listIn(row.allowed_origins),
    allowed_cidrs: listIn(row.allowed_cidrs),
  };
}

function keysOf(db: Database, userId: string): Promise<KeyRow[]> {
  return db
    .selectFrom('api_keys')
    .selectAll()
    .where('user_id', '=', userId)
    .orderBy('created_at')
    .orderBy('name')
    .execute();
}

function requireAllowedAddress(cidrs: string[], { address }: Client): void {
  const ranges = cidrs.map(parseRange).filter((range) => range !== undefined);
  if (cidrs.length === 0 || inRanges(address, ranges)) return;
  throw new ApiError('forbidden', `This key's allowed_cidrs do not include ${address}.`);
}

export async function markRevoked(
  trx: Database,
  userId: string,
  id: string,
  now: number,
): Promise<void> {
  await requireUserLock(trx, userId);
  const { numUpdatedRows } = await trx
    .updateTable('api_keys')
    .set((eb) => ({ revoked_at: eb.fn.coalesce('revoked_at', eb.val(now)) }))
    .where('user_id', '=', userId)
    .where('id', '=', asId(id))
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new ApiError('not_found', 'You have no key with that id.');
}

export function createKeys(
  { store, clock }: Context,
  usageBuffer: UsageBuffer,
  limits: KeyLimits,
): Keys {
  async function insertWithinQuota(trx: Database, row: KeyRow): Promise<void> {
    await requireUserLock(trx, row.user_id);
    const others = await keysOf(trx, row.user_id);
    const { numInsertedOrUpdatedRows } = await trx
      .insertInto('api_keys')
      .values(row)
      .onConflict((conflict) => conflict.column('id').doNothing())
      .executeTakeFirstOrThrow();
    if (numInsertedOrUpdatedRows === 0n) {
      throw invalidRequest('That key was made already, and a key is shown only once.');
    }
    if (others.filter((key) => isActive(key, row.created_at)).length >= limits.active) {
      const message = `An account can have ${limits.active} active keys at most. Revoke one first.`;
      throw new ApiError('too_many_api_keys', message);
    }
    requireUnderHourlyLimit(others, limits.perHour, row.created_at);
    await pruneEndedKeys(trx, others, limits.perHour, row.created_at);
  }

  return {
    async create({ user, termsAccepted }, body, id = '') {
      if (!termsAccepted) {
        throw new ApiError('terms_not_accepted', 'Accept the terms at /terms to make a key.');
      }
      const now = clock.now();
      const { name, scopes, expiresAt, allowedOrigins, allowedCidrs, warnings } = readKeyRequest(
        body,
        now,
      );
      const key = newKey();
      const row: KeyRow = {
        id: asId(id) || randomUUID(),
        user_id: user.id,
        key_hash: digestOf(key),
        prefix: key.slice(0, KEY_PREFIX_LENGTH),
        name,
        scopes: JSON.stringify(scopes),
        allowed_origins: JSON.stringify(allowedOrigins),
        allowed_cidrs: JSON.stringify(allowedCidrs),
        created_at: now,
        expires_at: expiresAt,
        last_used_at: null,
        revoked_at: null,
      };
      await store.write((trx) => insertWithinQuota(trx, row));
      return { ...entryOf(row, now), key, ...(warnings.length > 0 && { warnings }) };
    },

    async list(userId) {
      await usageBuffer.flush();
      const rows = await store.read((db) => keysOf(db, userId));
      return rows.map((row) => entryOf(row, clock.now()));
    },

    revoke: (userId, id) =>
      store.write(async (trx) => {
        const now = clock.now();
        await markRevoked(trx, userId, id, now);
        await pruneEndedKeys(trx, await keysOf(trx, userId), limits.perHour, now);
      }),

    async holder(key, client) {
      if (!isWellFormedKey(key)) return undefined;
      const row = await store.read((db) =>
        db
          .selectFrom('api_keys')
          .innerJoin('users', 'users.id', 'api_keys.user_id')
          .selectAll('api_keys')
          .select(['users.email', 'users.name as user_name', 'users.suspended_at'])
          .where('key_hash', '=', digestOf(key))
          .executeTakeFirst(),
      );
      if (!row || !isActive(row, clock.now())) return undefined;
      if (row.suspended_at !== null) throw suspendedError();
      requireAllowedAddress(listIn(row.allowed_cidrs), client);
      usageBuffer.keyUsed(row.user_id, row.id);
      return {
        kind: 'key',
        user: { id: row.user_id, email: row.email, name: row.user_name },
        keyId: row.id,
        scopes: listIn(row.scopes),
        allowedOrigins: listIn(row.allowed_origins),
      };
    },
  };
}
