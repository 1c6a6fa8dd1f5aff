import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startServer } from '../../dist/server.js';
import { createTestClock } from './clock.js';
import { send, serveOnLoopback } from './http.js';
import { providersAt } from './stand-in/origins.js';

export const SERVER_KEY = 'a-server-key-for-tests-0123456789abcdef';
export const SECRET = 'a-signing-secret-for-tests-0123456789abcdef';
export const MINT = '/api/weather-graphics/signed-url';
export const RENDER = '/api/weather-graphics/render';

const RATE_LIMITS = 'MINT_SESSION MINT_KEY MINT_SERVER MINT_IP RENDER_IP RENDER_TOKEN'.split(' ');

/** Settings that turn the rate limits and generation slots off. Quotas stay. */
export const NO_LIMITS = Object.fromEntries(
  [...RATE_LIMITS, 'CONCURRENT', 'CONCURRENT_IP'].map((name) => [
    `WEATHERGLASS_LIMIT_${name}`,
    'off',
  ]),
);

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'weatherglass-'));
}

/** A folder that goes when the test ends. */
export function folderForTest() {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Providers that are always down, so that no test can reach a real one by oversight. */
export async function startDeadProviders() {
  const { url, close } = await serveOnLoopback((_request, response) => {
    response.writeHead(500).end();
  });
  return { env: providersAt(url), close };
}

/** Calls to a running server. `mint` uses the server credential unless given other headers. */
export function clientOf(url) {
  const request = (path, options) => send(new URL(path, url), options);
  const mint = (json, headers = { authorization: `Bearer ${SERVER_KEY}` }) =>
    request(MINT, { method: 'POST', json, headers });

  async function signedUrl(json) {
    const reply = await mint(json);
    if (reply.status !== 200) throw new Error(`The mint gave ${reply.status}: ${reply.text}`);
    return reply.json.signed_url;
  }

  return {
    request,
    mint,
    signedUrl,
    render: async (json, options) => send(await signedUrl(json), options),
  };
}

function recordingLog(lines) {
  const at = (level) => (fields, msg) => lines.push({ level, msg, ...fields });
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

/** The built server in this process, on a free port, with a clock that the test moves. */
export async function startTestServer({ env, clock = createTestClock(), ...options } = {}) {
  const folder = scratchFolder();
  const providers = await startDeadProviders();
  const logs = [];
  const settings = {
    PORT: '0',
    WEATHERGLASS_DATA_DIR: folder,
    WEATHERGLASS_SERVER_KEY: SERVER_KEY,
    WEATHERGLASS_SIGNING_SECRETS: SECRET,
    ...providers.env,
    ...env,
  };
  async function cleanUp() {
    await providers.close();
    rmSync(folder, { recursive: true, force: true });
  }

  const log = recordingLog(logs);
  const server = await startServer({ env: settings, clock, log, ...options }).catch(
    async (error) => {
      await cleanUp();
      throw error;
    },
  );
  let closed;
  return {
    ...clientOf(server.url),
    url: server.url,
    services: server.services,
    dataDir: settings.WEATHERGLASS_DATA_DIR,
    clock,
    logs,
    close: () => (closed ??= server.close().then(cleanUp)),
  };
}

/** A `startTestServer` that stops when the test ends. */
export async function serverForTest(options) {
  const server = await startTestServer(options);
  onTestFinished(server.close);
  return server;
}
