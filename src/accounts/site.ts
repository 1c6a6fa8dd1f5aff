import { ApiError } from '../core/errors.ts';
import type { Incoming } from '../core/http.ts';

const SAFE_METHODS = ['GET', 'HEAD'];
const LOOPBACK_NAMES = ['localhost', '127.0.0.1'];

/** Where the site is, as the settings have it. */
export interface Site {
  baseUrl: string;
  baseUrlIsSet: boolean;
  port: number;
}

function isOwnOrigin({ headers }: Incoming, site: Site): boolean {
  const { origin, host = '', 'sec-fetch-site': relation } = headers;
  if (relation === 'cross-site' || relation === 'same-site') return false;
  // Only a script sends no origin, and no page can make a script send its cookie.
  if (origin === undefined) return true;
  // A page's referrer policy can hide its origin.
  if (origin === 'null') return relation === 'same-origin';
  if (site.baseUrlIsSet) return origin === new URL(site.baseUrl).origin;
  if (relation === 'same-origin') return true;
  const loopback = LOOPBACK_NAMES.map((name) => `${name}:${site.port}`);
  const ownHosts = loopback.includes(host) ? loopback : [host];
  return ownHosts.some((own) => own === URL.parse(origin)?.host);
}

/** Throws `forbidden` for a write that a page of another origin has caused. */
export function requireOwnOrigin(request: Incoming, site: Site): void {
  if (SAFE_METHODS.includes(request.method) || isOwnOrigin(request, site)) return;
  throw new ApiError(
    'forbidden',
    `That request came from another origin. Use this site at ${site.baseUrl}, or send a key.`,
  );
}

/** `asked` if it is a path on this site, in a spelling that no browser reads as another host. */
export function localPath(asked: string | null | undefined): string | undefined {
  const base = 'http://site.invalid';
  const url = asked?.startsWith('/') ? URL.parse(asked, base) : null;
  if (url?.origin !== base || url.pathname.startsWith('//')) return undefined;
  return url.pathname + url.search + url.hash;
}

export interface SiteCookie {
  read(request: Incoming): string | undefined;
  /** A `Set-Cookie` value. `value` must need no escaping. */
  set(value: string): string;
  clear(): string;
}

export function siteCookie(baseName: string, lifetimeMs: number, site: Site): SiteCookie {
  const secure = site.baseUrl.startsWith('https:');
  const name = secure ? `__Host-${baseName}` : baseName;
  const attributes = `Path=/; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`;

  return {
    // Nothing is decoded: a stray % in another of the host's cookies must not matter.
    read({ headers }) {
      // Not `trim`: it strips a no-break space, behind which a sibling could hide `__Host-`.
      const pairs = headers.cookie?.split(';').map((pair) => pair.replace(/^[ \t]+/, ''));
      const ours = pairs?.find((pair) => pair.startsWith(`${name}=`));
      return ours?.slice(name.length + 1).trim();
    },
    set: (value) => `${name}=${value}; Max-Age=${lifetimeMs / 1000}; ${attributes}`,
    clear: () => `${name}=; Max-Age=0; ${attributes}`,
  };
}
