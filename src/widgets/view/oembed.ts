import { ApiError, invalidRequest, toApiError } from '../../core/errors.ts';
import { errorReply, type Handler, type Incoming, jsonReply, type Reply } from '../../core/http.ts';
import { parseWidgetFile, widgetUrl } from '../address.ts';
import { describeOembed } from './previews.ts';
import { readOverrides } from './query.ts';
import { goneError, tooManyViewsError } from './replies.ts';
import { parseWidget } from './stored-widget.ts';
import type { ViewParts } from './view.ts';

const OPEN_TO_ALL = { 'access-control-allow-origin': '*' };

/** What follows `/w/` in a URL of this server, over HTTP or HTTPS. */
function fileIn(url: URL, baseUrl: string, { headers }: Incoming): string {
  const { host, pathname } = new URL(widgetUrl(baseUrl, ''));
  const isOwn = [host, headers.host].includes(url.host) && url.pathname.startsWith(pathname);
  return isOwn ? url.pathname.slice(pathname.length) : '';
}

/** It counts as a view against the address's limit. */
export function createOembed({ known, addressLimit, baseUrl, graphics, log }: ViewParts): Handler {
  async function answer(request: Incoming): Promise<Reply> {
    const verdict = await addressLimit.take(request.client.network);
    if (!verdict.allowed) throw tooManyViewsError(verdict);
    const parameters = new URLSearchParams(request.query);
    const url = URL.parse(parameters.get('url') ?? '');
    if (!url) throw invalidRequest('"url" must be a widget’s URL, percent-encoded.', 'url');
    if ((parameters.get('format') || 'json').toLowerCase() !== 'json') {
      throw new ApiError('not_implemented', 'The only format is json.', { field: 'format' });
    }

    const file = parseWidgetFile(fileIn(url, baseUrl, request));
    const found = file && (await known.find(file.id));
    if (!found) throw goneError();
    const widget = parseWidget(found);
    const overrides = readOverrides(widget, url.search.slice(1), graphics);
    const headers = { ...OPEN_TO_ALL, 'cache-control': 'public, max-age=300' };
    return jsonReply(200, describeOembed(baseUrl, widget, overrides, parameters), headers);
  }

  return (request) =>
    answer(request).catch((error: unknown) => errorReply(toApiError(error, log), OPEN_TO_ALL));
}
