import type { IncomingMessage, ServerResponse } from 'node:http';
import sirv from 'sirv';

export type StaticFiles = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

/** Serves what Astro pre-rendered, which its adapter leaves to us. */
export function createStaticFiles(folder: string): StaticFiles {
  const serve = sirv(folder, { etag: true });
  return (request, response, next) => {
    if (request.method === 'GET' || request.method === 'HEAD') serve(request, response, next);
    else next();
  };
}
