// The routes under /api/widgets.
import { WIDGETS_SCOPE } from '../accounts/caller.ts';
import { type Incoming, jsonReply, reply, type Reply } from '../core/http.ts';
import { type Caller, type Identify, nameCaller, requirePermission } from '../embeds/callers.ts';
import { readMintBody } from '../embeds/large-bodies.ts';
import { type MintLimitParts, withMintLimits } from '../embeds/mint-limits.ts';
import type { Abilities } from '../embeds/request/presentation.ts';
import type { Owner } from './records.ts';
import { readWidgetRequest, type WidgetRequest } from './request.ts';
import type { ListedWidget, SavedWidget } from './schemas.ts';

/** An owner's widgets. A change shows on this instance at once. */
export interface WidgetManager {
  create(owner: Owner, request: WidgetRequest): Promise<SavedWidget>;
  update(owner: Owner, id: string, request: WidgetRequest): Promise<SavedWidget>;
  /** Oldest first. */
  list(owner: Owner): Promise<ListedWidget[]>;
  /** Like `update` and `remove`, it throws `not_found` for someone else's. */
  get(owner: Owner, id: string): Promise<ListedWidget>;
  remove(owner: Owner, id: string): Promise<void>;
}

export interface ApiParts extends MintLimitParts {
  identify: Identify;
  graphics: Abilities;
}

export interface WidgetApi {
  create(request: Incoming): Promise<Reply>;
  list(request: Incoming): Promise<Reply>;
  get(request: Incoming, id: string): Promise<Reply>;
  update(request: Incoming, id: string): Promise<Reply>;
  remove(request: Incoming, id: string): Promise<Reply>;
}

function ownerOf(caller: Caller): Owner {
  if (caller.kind === 'server') return { userId: null };
  return { userId: caller.user.id, origins: caller.kind === 'key' ? caller.allowedOrigins : [] };
}

export function createWidgetApi(parts: ApiParts, manager: WidgetManager): WidgetApi {
  async function authorize(request: Incoming): Promise<Caller> {
    const caller = await parts.identify(request);
    requirePermission(caller, WIDGETS_SCOPE);
    return caller;
  }

  function save(
    request: Incoming,
    status: number,
    work: (owner: Owner, sent: WidgetRequest) => Promise<SavedWidget>,
  ): Promise<Reply> {
    return withMintLimits(parts, request, async (countMint) => {
      const caller = await authorize(request);
      const body = await readMintBody(request, () => countMint(caller), 'spec');
      // A mistake in the body costs the caller nothing; a call to the geocoder does.
      const sent = readWidgetRequest(body, parts.graphics);
      await countMint(caller);
      const saved = await work(ownerOf(caller), sent);
      parts.log.info({ ...nameCaller(caller), widget: saved.id }, 'saved a widget');
      return jsonReply(status, saved);
    });
  }

  return {
    create: (request) => save(request, 201, manager.create),
    update: (request, id) => save(request, 200, (owner, sent) => manager.update(owner, id, sent)),
    async list(request) {
      return jsonReply(200, { widgets: await manager.list(ownerOf(await authorize(request))) });
    },
    async get(request, id) {
      return jsonReply(200, await manager.get(ownerOf(await authorize(request)), id));
    },
    async remove(request, id) {
      await manager.remove(ownerOf(await authorize(request)), id);
      return reply(204, '');
    },
  };
}
