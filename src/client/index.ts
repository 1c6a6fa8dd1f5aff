import type { WeatherglassError } from './error.ts';
import { createResponder, toHandler, toNodeHandler } from './handler.ts';
import type { Chooser, Handler, NodeHandler, NodeRequest } from './handler.ts';
import { createSend, type Post, sendMint } from './request.ts';
import type { Kind, Minted, SpecFor, Warning } from './spec.ts';
import { createUrlCache } from './url-cache.ts';
import { createWidgets, type Widgets } from './widgets.ts';

export { WeatherglassError, type ErrorCode } from './error.ts';
export type { Chooser, Handler, NodeHandler, NodeRequest, NodeResponse } from './handler.ts';
export type * from './spec.ts';
export type { ListedWidget, QueryField, SavedWidget, Widget } from './widgets.ts';
export type { WidgetFields, Widgets } from './widgets.ts';

export interface ClientOptions {
  /** Where Weatherglass runs, such as `https://weather.example.com`. */
  baseUrl: string | URL | undefined;
  /** A personal key or the server credential. Keep it out of browsers. */
  apiKey: string | undefined;
  /** How long one request may take. Default 10. */
  timeoutSeconds?: number;
  /** How long a call may spend waiting out `Retry-After` before it throws instead. Default 5. */
  maxWaitSeconds?: number;
  /** How many specs' URLs are kept. Default 1000. */
  cacheSize?: number;
  /** In place of the runtime's own. */
  fetch?: typeof fetch;
  /** Called with the warnings of each new URL and saved widget. Default: `console.warn`. */
  onWarning?: (warning: Warning) => void;
  /** Called with why a handler failed, which its visitor is not told. Default: `console.error`. */
  onError?: (error: WeatherglassError) => void;
}

export interface Client {
  /**
   * A signed URL for `spec`. It is kept until shortly before it expires, so call this for every
   * page view. Rejects with a {@link WeatherglassError}.
   */
  mint<Name extends Kind>(spec: SpecFor<Name>): Promise<Minted>;
  /**
   * The backend route that `<weather-glass>` asks. It mints `spec`, or what your function picks,
   * and reads nothing that the visitor sent.
   */
  handler<Name extends Kind>(spec: SpecFor<Name> | Chooser): Handler;
  /** The same route, for `node:http` and Express. */
  nodeHandler<Incoming extends NodeRequest, Name extends Kind = Kind>(
    spec: SpecFor<Name> | Chooser<Incoming>,
  ): NodeHandler<Incoming>;
  /** Saved graphics whose URL lasts. A personal key needs the scope `weather_graphics:widgets`. */
  widgets: Widgets;
}

function logWarning({ message }: Warning): void {
  console.warn(`Weatherglass: ${message}`);
}

function logError({ code, message }: WeatherglassError): void {
  console.error(`Weatherglass: ${code}: ${message}`);
}

/** Make one for your process and share it: the client holds the cache. */
export function createClient(options: ClientOptions): Client {
  const { baseUrl, apiKey, timeoutSeconds = 10, maxWaitSeconds = 5, cacheSize = 1000 } = options;
  const { onWarning = logWarning, onError = logError } = options;
  const fetchUrl = options.fetch ?? ((url, init) => fetch(url, init));
  const send = createSend({ baseUrl, apiKey, timeoutSeconds, fetch: fetchUrl });

  const post: Post = async (body) => {
    const minted = await sendMint(send, body);
    for (const warning of minted.warnings ?? []) onWarning(warning);
    return minted;
  };
  const getUrl = createUrlCache({ post, cacheSize, maxWaitSeconds });

  return {
    mint: async (spec) => ({ ...(await getUrl(spec)).minted }),
    handler: (spec) => toHandler(createResponder(spec, getUrl, onError)),
    nodeHandler: (spec) => toNodeHandler(createResponder(spec, getUrl, onError)),
    widgets: createWidgets(send, onWarning),
  };
}
