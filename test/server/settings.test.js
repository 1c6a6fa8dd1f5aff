import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSettings } from '../../src/server/settings/index.ts';

test('the defaults are those of the contract', () => {
  expect(readSettings({})).toMatchObject({
    baseUrl: 'http://127.0.0.1:8080',
    signing: true,
    ttlMin: 300,
    ttlMax: 900,
    renderCacheSeconds: 600,
    trustedProxies: [],
    weather: { providers: ['open-meteo', 'metno'], cacheSeconds: 900 },
    warnings: [],
  });
});

test.each([
  [{ HOST: '::1', PORT: ' 9000 ' }, { baseUrl: 'http://[::1]:9000' }],
  [{ WEATHERGLASS_BASE_URL: 'HTTPS://Example.com:443/' }, { baseUrl: 'https://example.com' }],
  [{ WEATHERGLASS_SIGNING: 'False' }, { signing: false }],
  [{ WEATHERGLASS_TTL_MAX: '' }, { ttlMax: 900 }],
  [{ WEATHERGLASS_TTL_MAX: '60' }, { ttlMin: 60, ttlMax: 60 }],
  [{ WEATHERGLASS_LIMIT_KEYS: 'Off' }, { limits: { keys: Infinity } }],
  [{ WEATHERGLASS_PROVIDERS: ' MetNo, ' }, { weather: { providers: ['metno'] } }],
  [
    { WEATHERGLASS_OPEN_METEO_KEY: 'paid' },
    { weather: { origins: { 'open-meteo': 'https://customer-api.open-meteo.com' } } },
  ],
  [{ HTTPS_PROXY: 'proxy:3128' }, { weather: { proxy: { url: 'http://proxy:3128/' } } }],
  [
    { https_proxy: 'http://lower', HTTPS_PROXY: 'http://upper', NO_PROXY: '.test' },
    { weather: { proxy: { url: 'http://lower/', exceptions: '.test' } } },
  ],
  [{ HTTPS_PROXY: 'socks5://proxy' }, { weather: { proxy: undefined } }],
])('%j is read as %j', (environment, settings) => {
  expect(readSettings(environment)).toMatchObject(settings);
});

test.each([
  ['PORT', '80a'],
  ['PORT', '65536'],
  ['WEATHERGLASS_BASE_URL', 'weather.example.com'],
  ['WEATHERGLASS_SIGNING', 'maybe'],
  ['WEATHERGLASS_TTL_MIN', '0'],
  ['WEATHERGLASS_LIMIT_RENDER_IP', '0'],
  ['WEATHERGLASS_LIMIT_RENDER_IP', '1,000'],
  ['WEATHERGLASS_TRUSTED_PROXIES', '127.0.0.1, proxy'],
  ['WEATHERGLASS_PROVIDERS', 'yr'],
  ['WEATHERGLASS_METNO_URL', 'http://127.0.0.1/weatherapi'],
  ['WEATHERGLASS_NWS_URL', 'api.weather.gov'],
  ['WEATHERGLASS_ECCC_URL', 'http://127.0.0.1/collections'],
  ['WEATHERGLASS_BRIGHTSKY_URL', 'ftp://127.0.0.1'],
  ['WEATHERGLASS_PROVIDERS', 'nws'],
  ['WEATHERGLASS_OPEN_METEO_EXTRA_CALLS', '4k'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must be`);
});

test.each([
  ['WEATHERGLASS_SERVER_KEY', 'hunter2'],
  ['WEATHERGLASS_SIGNING_SECRETS', `${'x'.repeat(32)},hunter2`],
  ['WEATHERGLASS_DATABASE_URL', 'mysql://me:hunter2@127.0.0.1'],
  ['WEATHERGLASS_DATABASE_URL', 'postgres://me:a/hunter2@127.0.0.1/db'],
  ['WEATHERGLASS_DATABASE_URL', 'postgres://localhost:12/hunter2@127.0.0.1/db'],
  ['WEATHERGLASS_DATABASE_URL', 'postgres://localhost:12?hunter2@127.0.0.1/db'],
  ['WEATHERGLASS_DATABASE_URL', 'postgres://localhost:#hunter2@127.0.0.1/db'],
  ['WEATHERGLASS_REDIS_URL', 'redis://localhost:12/hunter2@127.0.0.1'],
  ['WEATHERGLASS_REDIS_URL', 'redis://:100%hunter2@127.0.0.1'],
  ['WEATHERGLASS_REDIS_URL', 'hunter2@127.0.0.1'],
])('a bad %s is refused without being shown', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name}(?!.*hunter2)`));
});

test('lifetimes that cross are refused', () => {
  const crossed = { WEATHERGLASS_TTL_MIN: '600', WEATHERGLASS_TTL_MAX: '300' };
  expect(() => readSettings(crossed)).toThrow('must not be over');
});

test('an unknown name gets a warning with the nearest known one', () => {
  expect(readSettings({ WEATHERGLASS_BASEURL: 'x' }).warnings).toEqual([
    'WEATHERGLASS_BASEURL is not a setting. Did you mean WEATHERGLASS_BASE_URL?',
  ]);
});

test('every setting that is read is in the docs', () => {
  const asked = new Set();
  readSettings(new Proxy({}, { get: (_target, name) => void asked.add(name) }));
  const docs = globSync('docs/*.md').map((file) => readFileSync(file, 'utf8'));
  expect(asked.size).toBeGreaterThan(30);
  expect([...asked].filter((name) => !docs.some((page) => page.includes(name)))).toEqual([]);
});
