// The built server as the benchmark runs it, and tokens for it.
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { RENDER_PATH } from '../../src/embeds/signed-url.ts';
import type { Spec } from '../../src/kinds/kind.ts';
import { createTokens } from '../../src/embeds/tokens.ts';
import { freePort, type Sandbox, type RunningProgram } from './processes.ts';

export const CLI = resolve('dist/cli.js');

const SECRET = 'a-secret-for-the-benchmark-0123456789';

/** The default number of generation slots. The load's one address may take them all. */
export const SLOTS = 20;

/** More than a server can draw in one round. */
export const NEW_CARDS_A_ROUND = 60_000;

const RAISED = '1000000000';
const RATE_LIMITS = ['MINT_KEY', 'MINT_IP', 'RENDER_IP', 'RENDER_TOKEN', 'WIDGET_VIEWS_IP'];

const tokens = createTokens([SECRET]);

/** Default settings, but for limits that are on with their numbers raised. */
export async function startProduct(
  sandbox: Sandbox,
  cli = CLI,
  settings: NodeJS.ProcessEnv = {},
): Promise<RunningProgram> {
  const port = await freePort();
  // No case asks for live weather; if one did, it would ask the server itself.
  const nowhere = `http://127.0.0.1:${port}`;
  const env = {
    ...Object.fromEntries(RATE_LIMITS.map((name) => [`WEATHERGLASS_LIMIT_${name}`, RAISED])),
    WEATHERGLASS_LIMIT_CONCURRENT_IP: String(SLOTS),
    WEATHERGLASS_SIGNING_SECRETS: SECRET,
    WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1',
    WEATHERGLASS_OPEN_METEO_URL: nowhere,
    WEATHERGLASS_GEOCODING_URL: nowhere,
    WEATHERGLASS_METNO_URL: nowhere,
    WEATHERGLASS_NWS_URL: nowhere,
    WEATHERGLASS_ECCC_URL: nowhere,
    WEATHERGLASS_BRIGHTSKY_URL: nowhere,
  };
  return sandbox.start([process.execPath, cli, 'serve'], { ...env, ...settings }, port);
}

export type CardSpec = Spec<{ code?: number; night?: boolean; temperature?: number }>;

/** Card number `index`: no two have the same labels, and they go round all 200 scenes. */
export function cardSpec(index: number, changes: Partial<CardSpec> = {}): CardSpec {
  return {
    kind: 'card',
    theme: 'alibrio',
    code: index % 100,
    night: index % 200 >= 100,
    city: `Town ${index}`,
    temperature: (index % 47) - 12,
    format: 'html',
    motion: true,
    lang: 'en',
    units: 'metric',
    ...changes,
  };
}

export function renderTarget(spec: Spec): string {
  const expires = Math.floor(Date.now() / 1000) + 900;
  return `${RENDER_PATH}?t=${tokens.sign({ spec, expires, origins: [] })}`;
}

export interface Recording {
  headers: Record<string, string>;
  /** Base64. */
  body: string;
}

/** A reply of the product, for the baselines to send. */
export async function recordReply(port: number, path: string): Promise<Recording> {
  const options = { host: '127.0.0.1', port, path, headers: { 'accept-encoding': 'gzip' } };
  const [response] = (await once(get(options), 'response')) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`A render gave ${response.statusCode}.`);
  const { date, connection, 'keep-alive': keepAlive, ...headers } = response.headers;
  const body = (await buffer(response)).toString('base64');
  return { headers: headers as Recording['headers'], body };
}
