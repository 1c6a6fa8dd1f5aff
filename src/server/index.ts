import type { IncomingMessage, ServerResponse } from 'node:http';
import { createListener } from './http/listener.ts';
import { loadSite, type SiteHandler } from './http/site.ts';
import { drain, listen, getPort } from './http/socket.ts';
import { createServices, type Overrides, type Services } from './services.ts';
import type { Environment } from './settings/environment.ts';
import { withPort, localUrl, readSettings } from './settings/index.ts';

export interface ServerOptions extends Overrides {
  env: Environment;
  /** `false` sends render and mint through their Astro routes, as `astro dev` does. */
  direct?: boolean;
}

export interface RunningServer {
  /** Where this machine reaches it. */
  url: string;
  services: Services;
  /** Finishes the requests in flight, then releases everything. */
  close(): Promise<void>;
}

/** The server's factory. Throws a SetupError for what the operator can mend. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const asked = readSettings(options.env);
  // Listening comes first: it settles the port, and a busy one should leave nothing behind.
  const server = await listen(asked.host, asked.port);
  const settings = withPort(asked, getPort(server));

  const early: [IncomingMessage, ServerResponse][] = [];
  server.on('request', (request, response) => early.push([request, response]));
  const services = await createServices(settings, options).catch((error: unknown) => {
    server.close().closeAllConnections();
    throw error;
  });
  for (const warning of settings.warnings) services.log.warn({}, warning);

  // Astro loads when first needed, so that renders do not wait for it at start.
  let site: Promise<SiteHandler> | undefined;
  const listener = createListener(
    services,
    () => (site ??= loadSite(services)),
    options.direct ?? true,
  );
  server.removeAllListeners('request').on('request', listener);
  for (const [request, response] of early.splice(0)) listener(request, response);

  return {
    url: localUrl(settings.host, settings.port),
    services,
    async close() {
      await drain(server);
      await services.close();
    },
  };
}
