import { expect, test } from 'vitest';
import { createClientFinder, parseRange } from '../../src/limits/address.ts';

const find = createClientFinder(['127.0.0.1', '192.0.2.0/24', '2001:db8:f::/48'].map(parseRange));

test.each([
  ['203.0.113.9', '198.51.100.1', '203.0.113.9'],
  ['127.0.0.1', undefined, '127.0.0.1'],
  ['127.0.0.1', '198.51.100.1', '198.51.100.1'],
  ['::ffff:127.0.0.1', '198.51.100.1', '198.51.100.1'],
  ['127.0.0.1', '203.0.113.66, 198.51.100.1,192.0.2.7', '198.51.100.1'],
  ['127.0.0.1', '192.0.2.8, 192.0.2.7', '192.0.2.8'],
  ['127.0.0.1', '198.51.100.1, unknown', '127.0.0.1'],
  ['127.0.0.1', '0x7f.1', '127.0.0.1'],
  ['127.0.0.1', '', '127.0.0.1'],
  ['127.0.0.1', '198.51.100.1:4711', '198.51.100.1'],
  ['127.0.0.1', '::FFFF:c633:6401', '198.51.100.1'],
  ['2001:db8:f::1', '[2001:DB8:0:1:a::2]:4711', '2001:db8:0:1::/64'],
  ['2001:db8:0:1:ffff::9', undefined, '2001:db8:0:1::/64'],
  [undefined, '198.51.100.1', 'unknown'],
])('from %s with X-Forwarded-For "%s" the client is %s', (peer, forwardedFor, network) => {
  expect(find(peer, forwardedFor).network).toBe(network);
});

test.each(['', 'proxy', '192.0.2', '192.0.2.0/33', '::/129', '192.0.2.0/', '010.0.0.1'])(
  '"%s" is no range',
  (text) => {
    expect(parseRange(text)).toBeUndefined();
  },
);
