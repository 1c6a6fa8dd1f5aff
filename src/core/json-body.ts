import { invalidRequest } from './errors.ts';
import type { Incoming } from './http.ts';
import { decodeText, toSingleLine } from './text.ts';

const CHARSET = /;\s*charset\s*=\s*["']?([\w.:-]{1,40})/i;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function decodeBody({ headers, body }: Incoming): string {
  if (body.length > 0 && (headers['content-encoding'] ?? 'identity') !== 'identity') {
    throw invalidRequest('The body is compressed. Send it without a Content-Encoding.');
  }
  const decoded = decodeText(body, CHARSET.exec(headers['content-type'] ?? '')?.[1]);
  if ('text' in decoded) return decoded.text;
  throw invalidRequest(
    `The body ${decoded.problem}. Send UTF-8, or name the charset in Content-Type.`,
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // V8 may quote the body, which may hold a password.
    const reason = toSingleLine((error as Error).message.replace(/(, \.*)?".*" ?.*$/s, ''));
    const detail = reason && ` (${reason})`;
    throw invalidRequest(`The body is not valid JSON${detail}. Check its quotes and commas.`);
  }
}

/** The JSON object in a request, whatever its content type says. An empty body is `{}`. */
export function readJsonBody(request: Incoming): Record<string, unknown> {
  const text = decodeBody(request).trim();
  const value = text ? parseJson(text) : {};
  if (isRecord(value)) return value;
  throw invalidRequest('The body must be one JSON object, not a list, a string or a number.');
}
