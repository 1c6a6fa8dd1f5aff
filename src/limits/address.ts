import { isIPv4, isIPv6 } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { Client } from '../core/http.ts';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type AddressRange = [Address, number];

/** Some proxies add the port: `203.0.113.7:4711`, `[2001:db8::1]:4711`. */
const WITH_PORT = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/;

const UNKNOWN_CLIENT: Client = { address: 'unknown', network: 'unknown' };

function parseIPv6(text: string): Address | undefined {
  try {
    const address = ipaddr.IPv6.parse(text);
    return address.isIPv4MappedAddress() ? address.toIPv4Address() : address;
  } catch {
    // Node allows zone names that ipaddr.js does not.
    return undefined;
  }
}

function parseAddress(text: string): Address | undefined {
  // Node's checks refuse the octal and short spellings that ipaddr.js would take.
  if (isIPv4(text)) return new ipaddr.IPv4(text.split('.').map(Number));
  return isIPv6(text) ? parseIPv6(text) : undefined;
}

function parseHop(text: string): Address | undefined {
  const withPort = WITH_PORT.exec(text);
  return parseAddress(withPort?.[1] ?? withPort?.[2] ?? text);
}

/** An address or a CIDR block, or `undefined` if the text is neither. */
export function parseRange(text: string): AddressRange | undefined {
  const [, host = '', length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text.trim()) ?? [];
  const address = parseAddress(host);
  if (!address) return undefined;
  const width = address.kind() === 'ipv4' ? 32 : 128;
  const mappedBits = width === 32 && host.includes(':') ? 96 : 0;
  const bits = length === undefined ? width : Number(length) - mappedBits;
  return bits >= 0 && bits <= width ? [address, bits] : undefined;
}

function isWithin(address: Address, ranges: readonly AddressRange[]): boolean {
  return ranges.some(([base, bits]) => base.kind() === address.kind() && address.match(base, bits));
}

export function inRanges(address: string, ranges: readonly AddressRange[]): boolean {
  const parsed = parseAddress(address);
  return parsed !== undefined && isWithin(parsed, ranges);
}

function toClient(address: Address): Client {
  const text = address.toString();
  if (address instanceof ipaddr.IPv4) return { address: text, network: text };
  const prefix = address.parts.slice(0, 4).map((part) => part.toString(16));
  return { address: text, network: `${prefix.join(':')}::/64` };
}

export type ClientFinder = (peer: string | undefined, forwardedFor?: string) => Client;

/** Reads `X-Forwarded-For` from the right, for as long as the hop that wrote it is trusted. */
export function createClientFinder(trustedProxies: readonly AddressRange[]): ClientFinder {
  return (peer = '', forwardedFor) => {
    // The commonest client needs no parsing, and every render asks.
    if (forwardedFor === undefined && isIPv4(peer)) return { address: peer, network: peer };
    let address = parseAddress(peer);
    if (!address) return UNKNOWN_CLIENT;
    const hops = forwardedFor?.split(',') ?? [];
    while (hops.length > 0 && isWithin(address, trustedProxies)) {
      const hop = parseHop(hops.pop()?.trim() ?? '');
      if (!hop) break;
      address = hop;
    }
    return toClient(address);
  };
}
