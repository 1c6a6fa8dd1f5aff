import { WeatherglassError, type ErrorCode } from './error.ts';
import type { Minted } from './spec.ts';

const MINT_PATH = '/api/weather-graphics/signed-url';

export interface Connection {
  baseUrl: string | URL | undefined;
  apiKey: string | undefined;
  timeoutSeconds: number;
  fetch: typeof fetch;
}

/** Sends one mint. Rejects with a WeatherglassError. */
export type Post = (body: string) => Promise<Minted>;

function mintUrl(baseUrl: Connection['baseUrl']): string {
  const base = String(baseUrl).trim().replace(/\/+$/, '');
  if (/^https?:\/\/[^\s/?#@]+[^\s?#]*$/i.test(base) && !base.includes('@')) return base + MINT_PATH;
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

function parseFields(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}

function isMinted(fields: Partial<Record<keyof Minted, unknown>>): fields is Minted {
  return typeof fields.signed_url === 'string' && typeof fields.ttl_seconds === 'number';
}

function toError(url: string, response: Response, fields: Record<string, unknown>): Error {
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

export function createPost({ baseUrl, apiKey, timeoutSeconds, fetch }: Connection): Post {
  const url = mintUrl(baseUrl);
  const authorization = `Bearer ${cleanKey(apiKey)}`;

  async function exchange(body: string): Promise<[Response, string]> {
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
    const headers = { authorization, 'content-type': 'application/json' };
    try {
      // A followed redirect would lose the body or the key, and fail in a way that hides why.
      const sent = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
      return [sent, await sent.text()];
    } catch (cause) {
      const problem = signal.aborted ? `gave no reply in ${timeoutSeconds} s` : 'cannot be reached';
      throw new WeatherglassError('unreachable', `${url} ${problem}.`, { cause });
    }
  }

  return async (body) => {
    const [response, text] = await exchange(body);
    const fields = parseFields(text);
    if (response.ok && isMinted(fields)) return fields;
    throw toError(url, response, fields);
  };
}
