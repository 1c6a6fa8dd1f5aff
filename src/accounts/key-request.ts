import { coerceKeyword } from '../core/coerce.ts';
import { invalidRequest, type Warning } from '../core/errors.ts';
import { coerceText, excerpt } from '../core/text.ts';
import { parseRange } from '../limits/address.ts';
import { knownFields, validate } from './fields.ts';
import { createKeySchema } from './schemas.ts';

/** All that `frame-ancestors` can name. A URL's host may also hold `;`, `'` and `*`. */
const HOST_NAME = /^[a-z0-9-]{1,63}(\.[a-z0-9-]{1,63})*$/;
/** Ten of this length leave room in a token for the graphic. */
const LONGEST_ORIGIN = 150;
const TIME_SPELLINGS = /^([\d-]{10})[T ](\d\d:\d\d)(:[\d.]+)? ?(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?$/;
const HAS_OFFSET = /Z$|[+-]\d\d:\d\d$/;
const MEANT_TO_RESTRICT = /allow|origin|cidr|expir/i;
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59Z');

export interface KeyRequest {
  name: string;
  expiresAt: number | null;
  scopes: string[];
  allowedOrigins: string[];
  allowedCidrs: string[];
  warnings: Warning[];
}

function asLine(value: unknown): unknown {
  const text = coerceText(value);
  return text === '' ? undefined : text;
}

/** Python and SQL print a space for the `T`, and `date` an offset without its colon. */
function asIsoTime(value: unknown): unknown {
  const text = asLine(value);
  const parts = typeof text === 'string' && TIME_SPELLINGS.exec(text.toUpperCase());
  if (!parts) return text;
  const [, date, minutes, seconds = ':00', utc = '', offsetHours, offsetMinutes = '00'] = parts;
  return `${date}T${minutes}${seconds}${offsetHours ? `${offsetHours}:${offsetMinutes}` : utc}`;
}

/** A list may also come as text, as it does from a form. */
export function asList(value: unknown): unknown {
  return typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : value;
}

export function asKeywords(value: unknown): unknown {
  const list = asList(value);
  return Array.isArray(list) ? list.map(coerceKeyword) : list;
}

export function readOrigin(typed: string): string {
  const text = typed.trim();
  const url = URL.parse(text.includes('://') ? text : `https://${text}`);
  const isWeb = url && /^https?:$/.test(url.protocol) && HOST_NAME.test(url.hostname);
  if (isWeb && url.href === `${url.origin}/` && url.origin.length <= LONGEST_ORIGIN) {
    return url.origin;
  }
  throw invalidRequest(
    `"${excerpt(typed)}" is not an origin. Write one like https://example.com, ` +
      'without a path or a wildcard.',
    'allowed_origins',
  );
}

function readCidr(typed: string): string {
  const [address, bits] = parseRange(typed) ?? [];
  if (address) return `${address.toString()}/${bits}`;
  throw invalidRequest(
    `"${excerpt(typed)}" is not an address or a CIDR block, such as 203.0.113.0/24.`,
    'allowed_cidrs',
  );
}

function readExpiry(text: string, now: number): number {
  const isLocalTime = text.includes('T') && !HAS_OFFSET.test(text);
  const instant = Date.parse(isLocalTime ? `${text}Z` : text);
  if (instant > now) return Math.min(instant, LAST_INSTANT);
  throw invalidRequest('"expires_at" must be in the future.', 'expires_at');
}

/** A warning is easily missed, and a key or a widget would be less restricted than its owner believes. */
export function refuseMisspeltRestriction(warnings: readonly Warning[]): void {
  const misspelt = warnings.find(({ field }) => MEANT_TO_RESTRICT.test(field));
  if (misspelt) throw invalidRequest(misspelt.message, misspelt.field);
}

/** Cleans the body that asks for a key. Throws `invalid_request`, naming the field to blame. */
export function readKeyRequest(sent: Record<string, unknown>, now: number): KeyRequest {
  const warnings: Warning[] = [];
  const fields = knownFields(createKeySchema, sent, warnings);
  refuseMisspeltRestriction(warnings);
  const body = validate(createKeySchema, {
    name: asLine(fields.name),
    expires_at: asIsoTime(fields.expires_at),
    scopes: asKeywords(fields.scopes),
    allowed_origins: asList(fields.allowed_origins),
    allowed_cidrs: asList(fields.allowed_cidrs),
  });
  return {
    name: body.name,
    expiresAt: body.expires_at ? readExpiry(body.expires_at, now) : null,
    scopes: [...new Set(body.scopes)],
    allowedOrigins: [...new Set(body.allowed_origins?.map(readOrigin))],
    allowedCidrs: [...new Set(body.allowed_cidrs?.map(readCidr))],
    warnings,
  };
}
