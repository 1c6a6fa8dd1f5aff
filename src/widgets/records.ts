// Makes, changes, lists and removes widgets in the store. It knows no request and no rate limit.
import type { Context } from '../accounts/context.ts';
import { requireUserLock } from '../accounts/users.ts';
import { ApiError, invalidRequest } from '../core/errors.ts';
import { prepareSpec } from '../embeds/request/read.ts';
import type { FoundPlace } from '../kinds/fields/place.ts';
import type { Dependencies, Draft } from '../kinds/kind.ts';
import type { Database } from '../store/tables.ts';
import { logWidgetChange } from '../store/widget-changes.ts';
import { isWellFormedId, newWidgetId } from './address.ts';
import { narrowOrigins, requireWithinBound, type WidgetRequest } from './request.ts';
import { describeWidget, type SpecColumns, toSpecColumns, type WidgetRow } from './rows.ts';
import { DEFAULT_ALLOW, type ListedWidget, type SavedWidget } from './schemas.ts';
import { firstCountedDay } from './view-counts.ts';

export interface Owner {
  /** `null` for the server credential and the command line, which share one set. */
  userId: string | null;
  /** The calling key's `allowed_origins`. */
  origins?: readonly string[];
}

/** Only the command line reaches `everyone`'s widgets. */
type Reach = Owner | 'everyone';

export interface OwnedWidget {
  widget: ListedWidget;
  /** The owner's e-mail address, or else the account's id. */
  owner: string | null;
}

export interface WidgetRecords {
  create(owner: Owner, request: WidgetRequest): Promise<SavedWidget>;
  update(owner: Owner, id: string, request: WidgetRequest): Promise<SavedWidget>;
  /** Oldest first. With `id`, that one or none. */
  list(reach: Reach, id?: string): Promise<OwnedWidget[]>;
  remove(reach: Reach, id: string): Promise<void>;
}

export interface RecordParts extends Context, Dependencies {
  baseUrl: string;
  quota: number;
}

export function noSuchWidget(): ApiError {
  return new ApiError('not_found', 'You have no widget with that id.');
}

/** Locks the widget until the transaction ends. */
async function lockWidget(trx: Database, reach: Reach, id: string): Promise<WidgetRow> {
  if (!isWellFormedId(id)) throw noSuchWidget();
  const row = await trx
    .updateTable('widgets')
    .set((eb) => ({ updated_at: eb.ref('updated_at') }))
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirst();
  if (row && (reach === 'everyone' || row.user_id === reach.userId)) return row;
  throw noSuchWidget();
}

async function requireFreeSlot(trx: Database, userId: string, quota: number): Promise<void> {
  await requireUserLock(trx, userId);
  const { taken } = await trx
    .selectFrom('widgets')
    .select((eb) => eb.fn.countAll<number>().as('taken'))
    .where('user_id', '=', userId)
    .executeTakeFirstOrThrow();
  if (taken < quota) return;
  const message = `An account can have ${quota} widgets at most. Remove one first.`;
  throw new ApiError('too_many_widgets', message);
}

export function createWidgetRecords(parts: RecordParts): WidgetRecords {
  const { store, clock, baseUrl, quota } = parts;

  async function prepare(
    draft: Draft,
    { warnings }: WidgetRequest,
  ): Promise<{ columns: SpecColumns; found: FoundPlace | undefined }> {
    const { spec, found } = await prepareSpec(draft, parts, warnings);
    return { columns: toSpecColumns(draft, spec), found };
  }

  function describeSaved(
    row: WidgetRow,
    { warnings }: WidgetRequest,
    place?: FoundPlace,
  ): SavedWidget {
    return { ...describeWidget(row, baseUrl), place, ...(warnings.length > 0 && { warnings }) };
  }

  async function create(owner: Owner, request: WidgetRequest): Promise<SavedWidget> {
    const { userId, origins: bound = [] } = owner;
    const { draft, name, allow = DEFAULT_ALLOW, origins = [] } = request;
    if (!draft) throw invalidRequest('A widget needs "spec", which is a mint body.', 'spec');
    requireWithinBound(request, bound);
    const { columns, found } = await prepare(draft, request);
    const now = clock.now();
    const row: WidgetRow = {
      id: newWidgetId(),
      user_id: userId,
      name: name || null,
      ...columns,
      allow: JSON.stringify(allow),
      allowed_origins: JSON.stringify(narrowOrigins(origins, bound)),
      created_at: now,
      updated_at: now,
    };
    await store.write(async (trx) => {
      if (userId !== null) await requireFreeSlot(trx, userId, quota);
      await trx.insertInto('widgets').values(row).execute();
    });
    return describeSaved(row, request, found);
  }

  async function update(owner: Owner, id: string, request: WidgetRequest): Promise<SavedWidget> {
    const { origins: bound = [] } = owner;
    const { draft, name, allow, origins, warnings } = request;
    requireWithinBound(request, bound);
    const prepared = draft && (await prepare(draft, request));

    const [before, after] = await store.write(async (trx): Promise<[WidgetRow, WidgetRow]> => {
      const stored = await lockWidget(trx, owner, id);
      const wanted = origins ?? (JSON.parse(stored.allowed_origins) as string[]);
      const changes = {
        ...prepared?.columns,
        ...(name !== undefined && { name: name || null }),
        ...(allow && { allow: JSON.stringify(allow) }),
        allowed_origins: JSON.stringify(narrowOrigins(wanted, bound)),
        updated_at: clock.now(),
      };
      await trx.updateTable('widgets').set(changes).where('id', '=', id).execute();
      await logWidgetChange(trx, id, changes.updated_at);
      return [stored, { ...stored, ...changes }];
    });
    if (!origins && before.allowed_origins !== after.allowed_origins) {
      const message = 'Only origins that this key allows may frame the widget from now on.';
      warnings.push({ code: 'origins_narrowed', field: 'allowed_origins', message });
    }
    return describeSaved(after, request, prepared?.found);
  }

  async function list(reach: Reach, id?: string): Promise<OwnedWidget[]> {
    if (id !== undefined && !isWellFormedId(id)) return [];
    const rows = await store.read((db) => {
      let query = db
        .selectFrom('widgets')
        .leftJoin('users', 'users.id', 'widgets.user_id')
        .selectAll('widgets')
        .select('users.email')
        .select((eb) =>
          eb
            .selectFrom('widget_views')
            .select((views) => views.fn.sum('views').as('sum'))
            .whereRef('widget_id', '=', 'widgets.id')
            .where('day', '>=', firstCountedDay(clock))
            .as('views'),
        );
      if (id !== undefined) query = query.where('widgets.id', '=', id);
      if (reach !== 'everyone') {
        query = query.where('user_id', reach.userId === null ? 'is' : '=', reach.userId);
      }
      return query.orderBy('widgets.created_at').orderBy('widgets.id').execute();
    });
    return rows.map((row) => ({
      widget: { ...describeWidget(row, baseUrl), views: Number(row.views ?? 0) },
      owner: row.email ?? row.user_id,
    }));
  }

  function remove(reach: Reach, id: string): Promise<void> {
    return store.write(async (trx) => {
      await lockWidget(trx, reach, id);
      await trx.deleteFrom('widgets').where('id', '=', id).execute();
      await logWidgetChange(trx, id, clock.now());
    });
  }

  return { create, update, list, remove };
}
