import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '../../core/package.ts';
import type { Services } from '../services.ts';
import { createStaticFiles } from './static-files.ts';

export type SiteHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  body: Buffer,
) => void;

type AstroHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (() => void) | undefined,
  locals: App.Locals,
) => void;

/** The built Astro site: its files, then its routes. */
export async function loadSite(services: Services): Promise<SiteHandler> {
  const folder = join(packageRoot(), 'dist/site');
  const entry = pathToFileURL(join(folder, 'server/entry.mjs')).href;
  const { handler } = (await import(/* @vite-ignore */ entry)) as { handler: AstroHandler };
  const serveFile = createStaticFiles(join(folder, 'client'), services.settings);

  return (request, response, body) => {
    serveFile(request, response, () => {
      // The adapter takes a `body` property in place of the stream, which is already read.
      Object.assign(request, { body });
      // Without this, it would render the 404 page without `locals`.
      const notFound = (): void => {
        handler(Object.assign(request, { url: '/404' }), response, undefined, { services });
      };
      handler(request, response, notFound, { services });
    });
  };
}
