// The page of one widget's snippets, and its picture.
import { ApiError } from '../../core/errors.ts';
import { type Incoming, type Reply, withHeaders } from '../../core/http.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { readMintRequest } from '../../embeds/request/read.ts';
import { sizeOf } from '../../kinds/graphic.ts';
import { type PageLogic, redirect, withNext } from '../../server/accounts/pages/serve.ts';
import type { Services } from '../../server/services.ts';
import { noSuchWidget } from '../../widgets/records.ts';
import type { ListedWidget } from '../../widgets/schemas.ts';
import { snippetsPath } from '../playground/address.ts';
import { withoutLookup } from '../samples.ts';

export interface WidgetView {
  widget: ListedWidget;
  size: Size;
}

export function createWidgetPage({ widgets, graphics }: Services): PageLogic<WidgetView> {
  return {
    async view({ request, accounts, params: { id = '' } }) {
      if (!widgets) return new Response(null, { status: 404 });
      const session = await accounts.auth.session(request);
      if (!session) return redirect(withNext('/login', snippetsPath(id)));
      const widget = await widgets.get({ userId: session.user.id }, id);
      const { draft } = readMintRequest(widget.spec, graphics, { forEveryFormat: true });
      return { widget, size: sizeOf(withoutLookup(draft)) };
    },
  };
}

export async function pictureReply(
  request: Incoming,
  { accounts, widgets }: Services,
  { id = '', ending = '' }: Record<string, string | undefined>,
): Promise<Reply> {
  if (!widgets || !['png', 'svg'].includes(ending)) throw noSuchWidget();
  const session = await accounts?.auth.session(request);
  if (!session) throw new ApiError('unauthorized', 'Sign in to see your widgets.');
  await widgets.get({ userId: session.user.id }, id);
  const picture = await widgets.view(request, `${id}.${ending}`, { isCounted: false });
  return withHeaders(picture, { 'cache-control': 'private, no-cache' });
}
