import { WeatherglassError, type ErrorCode } from './error.ts';
import type { Minted } from './spec.ts';

const MINT_PATH = '/api/weather-graphics/signed-url';

export interface Connection {
  baseUrl: string | URL | undefined;
  apiKey: string | undefined;
  timeoutSeconds: number;
  fetch: typeof fetch;
}

export type Fields = Record<string, unknown>;

interface Call {
  method: string;
  path: string;
  body?: string;
}

/** Sends one request. Rejects with a WeatherglassError unless the reply is the one expected. */
export type Send = (
  call: Call,
  isExpected: (fields: Fields, status: number) => boolean,
) => Promise<unknown>;

/** Sends one mint. */
export type Post = (body: string) => Promise<Minted>;

function cleanBaseUrl(baseUrl: Connection['baseUrl']): string {
  const base = String(baseUrl).trim().replace(/\/+$/, '');
  if (/^https?:\/\/[^\s/?#@]+[^\s?#]*$/i.test(base) && !base.includes('@')) return base;
  throw new TypeError('baseUrl must be the server’s address, such as https://weather.example.com.');
}

/** Checked here because `fetch` would quote a bad key in its error, and so in a log. */
function cleanKey(apiKey: unknown): string {
  const key = typeof apiKey === 'string' ? apiKey.trim() : '';
  if (!key) throw new TypeError('apiKey is missing. Give a personal key or the server credential.');
  if (/[^ -~]/.test(key)) throw new TypeError('apiKey holds a character that no key has.');
  return key;
}

/** A proxy may give a date in place of seconds. That is read against the reply's own date. */
function readRetryAfter(headers: Headers): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  if (/^\d+$/.test(value)) return Number(value);
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const seconds = Math.ceil((Date.parse(value) - now) / 1000);
  return seconds > 0 ? seconds : undefined;
}

function parseFields(text: string): Fields {
  try {
    return Object(JSON.parse(text)) as Fields;
  } catch {
    return {};
  }
}

function isMinted(fields: Fields): boolean {
  return typeof fields.signed_url === 'string' && typeof fields.ttl_seconds === 'number';
}

function toError(url: string, response: Response, fields: Fields): Error {
  const { status, headers } = response;
  const { error, message, field } = fields;
  const details = { status, retryAfterSeconds: readRetryAfter(headers) };
  if (status === 429) return new WeatherglassError('rate_limited', 'Too many mints.', details);
  if (status >= 400 && typeof error === 'string' && typeof message === 'string') {
    const fieldName = typeof field === 'string' ? field : undefined;
    return new WeatherglassError(error as ErrorCode, message, { ...details, field: fieldName });
  }
  const location = headers.get('location');
  const problem = location ? `redirects to ${location}` : `gave ${status}, not as Weatherglass`;
  return new WeatherglassError('unexpected_reply', `${url} ${problem}. Check baseUrl.`, details);
}

export function createSend({ baseUrl, apiKey, timeoutSeconds, fetch }: Connection): Send {
  const base = cleanBaseUrl(baseUrl);
  const authorization = `Bearer ${cleanKey(apiKey)}`;

  async function exchange(url: string, { method, body }: Call): Promise<[Response, string]> {
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
    const headers = { authorization, 'content-type': 'application/json' };
    try {
      // A followed redirect would lose the body or the key, and fail in a way that hides why.
      const sent = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
      return [sent, await sent.text()];
    } catch (cause) {
      const problem = signal.aborted ? `gave no reply in ${timeoutSeconds} s` : 'cannot be reached';
      throw new WeatherglassError('unreachable', `${url} ${problem}.`, { cause });
    }
  }

  return async (call, isExpected) => {
    const url = base + call.path;
    const [response, text] = await exchange(url, call);
    const fields = parseFields(text);
    if (response.ok && isExpected(fields, response.status)) return fields;
    throw toError(url, response, fields);
  };
}

export async function sendMint(send: Send, body: string): Promise<Minted> {
  return (await send({ method: 'POST', path: MINT_PATH, body }, isMinted)) as Minted;
}
