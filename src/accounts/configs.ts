import { randomUUID } from 'node:crypto';
import { isoSeconds } from '../core/clock.ts';
import { ApiError } from '../core/errors.ts';
import type { Database } from '../store/tables.ts';
import type { AccountCaller, IsSame } from './caller.ts';
import type { Context } from './context.ts';
import type { EmbedConfig } from './schemas.ts';
import { asId, digestOf } from './secrets.ts';
import type { UsageBuffer } from './usage-buffer.ts';
import { DAY_MS } from './time.ts';
import { requireUserLock } from './users.ts';

/** A configuration that is not minted for this long is forgotten. */
export const CONFIG_IDLE_MS = DAY_MS;

/** Bounds the search for another spelling, in an account without a quota. */
const MOST_COMPARED = 200;

interface Minted {
  userId: string;
  /** The configuration's JSON. */
  spec: string;
  isSame: IsSame | undefined;
}

export interface Configs {
  recordMint(caller: AccountCaller, configuration: object, isSame?: IsSame): Promise<void>;
  /** Most recently minted first. */
  list(userId: string): Promise<EmbedConfig[]>;
  remove(userId: string, id: string): Promise<void>;
}

export function createConfigs(
  { store, clock }: Context,
  usageBuffer: UsageBuffer,
  quota: number,
): Configs {
  const idleSince = (): number => clock.now() - CONFIG_IDLE_MS;

  async function knownId(
    db: Database,
    { userId, spec, isSame }: Minted,
  ): Promise<string | undefined> {
    const active = db
      .selectFrom('embed_configs')
      .where('user_id', '=', userId)
      .where('last_minted_at', '>', idleSince());
    const exact = await active
      .select('id')
      .where('spec_hash', '=', digestOf(spec))
      .executeTakeFirst();
    if (exact || !isSame) return exact?.id;

    const latest = active
      .select(['id', 'spec'])
      .orderBy('last_minted_at', 'desc')
      .limit(MOST_COMPARED);
    return (await latest.execute()).find((row) =>
      isSame(JSON.parse(row.spec) as Record<string, unknown>),
    )?.id;
  }

  async function requireFreeSlot(trx: Database, userId: string): Promise<void> {
    const { taken } = await trx
      .selectFrom('embed_configs')
      .select((eb) => eb.fn.countAll<number>().as('taken'))
      .where('user_id', '=', userId)
      .executeTakeFirstOrThrow();
    if (taken < quota) return;
    throw new ApiError(
      'too_many_embed_configs',
      `An account can have ${quota} embed configurations at most. Delete one in Settings, or wait ` +
        'until one has not been minted for 24 hours. With "place", live weather takes just one.',
    );
  }

  async function insertWithinQuota(trx: Database, minted: Minted): Promise<string> {
    const { userId, spec } = minted;
    await requireUserLock(trx, userId);
    const known = await knownId(trx, minted);
    if (known) return known;

    await trx
      .deleteFrom('embed_configs')
      .where('user_id', '=', userId)
      .where('last_minted_at', '<=', idleSince())
      .execute();
    if (quota !== Infinity) await requireFreeSlot(trx, userId);
    const id = randomUUID();
    const times = { created_at: clock.now(), last_minted_at: clock.now() };
    await trx
      .insertInto('embed_configs')
      .values({ id, user_id: userId, spec_hash: digestOf(spec), spec, ...times })
      .execute();
    return id;
  }

  return {
    async recordMint(caller, configuration, isSame) {
      const userId = caller.user.id;
      const minted = { userId, spec: JSON.stringify(configuration), isSame };
      let id = await store.read((db) => knownId(db, minted));
      if (id === undefined) {
        await usageBuffer.flush();
        id = await store.write((trx) => insertWithinQuota(trx, minted));
      }
      usageBuffer.minted(userId, caller.kind === 'key' ? caller.keyId : '', id);
    },

    async list(userId) {
      await usageBuffer.flush();
      const rows = await store.read((db) =>
        db
          .selectFrom('embed_configs')
          .selectAll()
          .where('user_id', '=', userId)
          .where('last_minted_at', '>', idleSince())
          .orderBy('last_minted_at', 'desc')
          .orderBy('id')
          .execute(),
      );
      return rows.map((row) => ({
        id: row.id,
        spec: JSON.parse(row.spec) as EmbedConfig['spec'],
        created_at: isoSeconds(row.created_at),
        last_minted_at: isoSeconds(row.last_minted_at),
      }));
    },

    async remove(userId, id) {
      const { numDeletedRows } = await store.write((trx) =>
        trx
          .deleteFrom('embed_configs')
          .where('user_id', '=', userId)
          .where('id', '=', asId(id))
          .executeTakeFirstOrThrow(),
      );
      if (numDeletedRows > 0n) return;
      throw new ApiError('not_found', 'You have no embed configuration with that id.');
    },
  };
}
