import { expect, test } from 'vitest';
import { RENDER, serverForTest } from '../support/server.js';

const BASE_URL = { WEATHERGLASS_BASE_URL: 'https://weather.example.com' };
const TRUSTED = { WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1' };
const FORWARDED = { 'x-forwarded-for': '203.0.113.7' };

const warningsOf = ({ logs }) => logs.filter(({ level }) => level === 'warn').map(({ msg }) => msg);

test.each([
  [{}, {}, []],
  [{ ...BASE_URL, ...TRUSTED }, FORWARDED, []],
  [TRUSTED, FORWARDED, [/Set WEATHERGLASS_BASE_URL/]],
  [BASE_URL, FORWARDED, [/127\.0\.0\.1.*WEATHERGLASS_TRUSTED_PROXIES/]],
  [{ ...BASE_URL, WEATHERGLASS_TRUSTED_PROXIES: '::1' }, FORWARDED, [/127\.0\.0\.1.*not trusted/]],
  [{ ...BASE_URL, ...TRUSTED }, { 'x-real-ip': '203.0.113.7' }, [/sends no X-Forwarded-For/]],
  [{}, { forwarded: 'for=203.0.113.7' }, [/_BASE_URL/, /_TRUSTED_PROXIES/]],
])('with %j, requests with %j warn once of what is missing', async (env, headers, expected) => {
  const server = await serverForTest({ env: { WEATHERGLASS_ACCOUNTS: 'off', ...env } });
  for (let count = 0; count < 3; count += 1) await server.request(RENDER, { headers });
  expect(warningsOf(server)).toEqual(expected.map((words) => expect.stringMatching(words)));
});

test('a base URL with a path gets one warning, and a command in place of a broken link', async () => {
  const env = { WEATHERGLASS_BASE_URL: 'https://example.com/weather/' };
  const server = await serverForTest({ env });
  expect(warningsOf(server)).toEqual([expect.stringContaining('WEATHERGLASS_BASE_URL has a path')]);
  expect((await server.services.accounts.greeting()).join('\n')).toMatch(/account:\n.*user add/);
});
