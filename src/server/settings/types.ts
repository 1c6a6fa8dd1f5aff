import { parseRange, type AddressRange } from '../../limits/address.ts';
import type { ValueType } from './reader.ts';

export const SHORTEST_SECRET = 32;

const SWITCH_WORDS = new Map([
  ...['on', 'true', 'yes', '1'].map((word) => [word, true] as const),
  ...['off', 'false', 'no', '0'].map((word) => [word, false] as const),
]);

export const text: ValueType<string> = { expected: 'text', parse: (value) => value };

export const onOff: ValueType<boolean> = {
  expected: 'on or off',
  parse: (value) => SWITCH_WORDS.get(value.toLowerCase()),
};

export function wholeNumber(least: number, most: number): ValueType<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    parse(value) {
      const number = /^\d+$/.test(value) ? Number(value) : NaN;
      return number >= least && number <= most ? number : undefined;
    },
  };
}

/** Zero is refused, since some would mean "none allowed" by it and others "no limit". */
export const limit: ValueType<number> = {
  expected: 'a whole number from 1 up, or off',
  parse: (value) =>
    value.toLowerCase() === 'off' ? Infinity : wholeNumber(1, Number.MAX_SAFE_INTEGER).parse(value),
};

export function oneOf<const Word extends string>(words: readonly Word[]): ValueType<Word> {
  return {
    expected: `one of ${words.join(', ')}`,
    parse: (value) => words.find((word) => word === value.toLowerCase()),
  };
}

export function listOf<Item>(item: ValueType<Item>): ValueType<Item[]> {
  return {
    expected: `a comma-separated list, each item ${item.expected}`,
    secret: item.secret,
    parse(value) {
      const texts = value.split(',').map((part) => part.trim());
      const items = texts.filter(Boolean).map((part) => item.parse(part));
      const whole = items.length > 0 && !items.includes(undefined);
      return whole ? (items as Item[]) : undefined;
    },
  };
}

export const secret: ValueType<string> = {
  expected: `${SHORTEST_SECRET} characters or more`,
  secret: true,
  parse: (value) => (value.length >= SHORTEST_SECRET ? value : undefined),
};

/** Anything else could not travel in a header. */
export const headerSecret: ValueType<string> = {
  expected: `${SHORTEST_SECRET} or more printable ASCII characters`,
  secret: true,
  parse: (value) => (/^[ -~]+$/.test(value) ? secret.parse(value) : undefined),
};

/** Gives the URL without its trailing slash. */
export const httpUrl: ValueType<string> = {
  expected: 'an http:// or https:// URL without a query or a password',
  secret: true,
  parse(value) {
    const url = URL.parse(value);
    if (!url || !/^https?:$/.test(url.protocol)) return undefined;
    if (url.search || url.hash || url.username || url.password) return undefined;
    return url.origin + url.pathname.replace(/\/+$/, '');
  },
};

export const httpOrigin: ValueType<string> = {
  expected: 'an http:// or https:// origin, without a path',
  secret: true,
  parse(value) {
    const url = httpUrl.parse(value);
    return url === URL.parse(value)?.origin ? url : undefined;
  },
};

/** A password with a bare `/`, `?` or `#` ends the host early, and leaves its `@` further on. */
function hasStrayAt({ protocol, pathname, search, hash }: URL): boolean {
  // PostgreSQL allows the sign in a database's name and in a parameter's value.
  const isInPath = protocol.startsWith('postgres')
    ? /@.*\//.test(pathname)
    : pathname.includes('@');
  return isInPath || /^[^=]*@/.test(search) || hash.includes('@');
}

/** ioredis cannot read a `%` that begins no escape. */
function hasStrayPercent({ protocol, username, password }: URL): boolean {
  return protocol.startsWith('redis') && /%(?![\da-f]{2})/i.test(`${username}:${password}`);
}

/** The URL of a database or the like, which may hold a password. */
export function serviceUrl(...schemes: string[]): ValueType<string> {
  const starts = schemes.map((scheme) => `${scheme}://`).join(' or ');
  return {
    expected: `a URL that starts with ${starts}, with any / ? # or % in its password written as %2F %3F %23 or %25`,
    secret: true,
    parse(value) {
      const url = URL.parse(value);
      if (!url || !schemes.some((scheme) => url.protocol === `${scheme}:`)) return undefined;
      return hasStrayAt(url) || hasStrayPercent(url) ? undefined : value;
    },
  };
}

export const addressRange: ValueType<AddressRange> = {
  expected: 'an IP address or a CIDR block',
  parse: parseRange,
};
