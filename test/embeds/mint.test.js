import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { send } from '../support/http.js';
import { MINT, NO_LIMITS, SERVER_KEY, serverForTest, startTestServer } from '../support/server.js';
import { specOf } from '../support/tokens.js';

const CARD = { kind: 'card', code: 63, city: 'Prague' };
const DAY = { date: '2026-12-21', code: 3, high: 4, low: -1 };

let server;
beforeAll(async () => {
  server = await startTestServer({ env: NO_LIMITS });
});
afterAll(() => server.close());

describe('the reply', () => {
  test('has exactly the three fields, and is never cached', async () => {
    const reply = await server.mint({ ...CARD, ttl_seconds: 600 });
    expect(reply.status).toBe(200);
    expect(reply.headers['cache-control']).toBe('no-store');
    expect(reply.json).toEqual({
      signed_url: expect.stringMatching(/\/api\/weather-graphics\/render\?t=[\w.-]+$/),
      expires_at: '2026-12-21T12:10:00Z',
      ttl_seconds: 600,
    });
  });

  test.each([
    [undefined, 900],
    [-5, 300],
    [299, 300],
    [300, 300],
    [450.9, 450],
    ['600', 600],
    [901, 900],
    ['1e999', 900],
  ])('a lifetime of %s becomes %s', async (asked, given) => {
    expect((await server.mint({ ...CARD, ttl_seconds: asked })).json.ttl_seconds).toBe(given);
  });

  test('is on the base URL, whatever the request says its host is', async () => {
    const env = { WEATHERGLASS_BASE_URL: 'https://weather.example.com/' };
    const { mint } = await serverForTest({ env });
    const forged = { host: 'other.example', 'x-forwarded-host': 'other.example' };
    const reply = await mint(CARD, { 'x-api-key': SERVER_KEY, ...forged });
    expect(reply.json.signed_url).toMatch(/^https:\/\/weather\.example\.com\/api\//);
  });

  test('differs between two mints in the same second', async () => {
    expect(await server.signedUrl(CARD)).not.toBe(await server.signedUrl(CARD));
  });
});

describe('the caller', () => {
  test.each([
    { authorization: `Bearer ${SERVER_KEY}` },
    { authorization: `bearer   ${SERVER_KEY}` },
    { 'x-api-key': SERVER_KEY },
    { authorization: 'Basic cHJveHk6cHJveHk=', 'x-api-key': SERVER_KEY },
  ])('is let in with %o', async (headers) => {
    expect((await server.mint(CARD, headers)).status).toBe(200);
  });

  test.each([
    {},
    { authorization: 'Bearer' },
    { authorization: `Bearer ${SERVER_KEY}x` },
    { 'x-api-key': SERVER_KEY.slice(1) },
    { 'x-api-key': 'é'.repeat(SERVER_KEY.length) },
  ])('gets 401 with %o', async (headers) => {
    const reply = await server.mint(CARD, headers);
    expect([reply.status, reply.json.error]).toEqual([401, 'unauthorized']);
  });

  test('gets 401 with the key in the URL', async () => {
    const path = `${MINT}?api_key=${SERVER_KEY}&key=${SERVER_KEY}`;
    expect((await server.request(path, { method: 'POST', json: CARD })).status).toBe(401);
  });

  test('gets 503 while signing is off', async () => {
    const { mint } = await serverForTest({ env: { WEATHERGLASS_SIGNING: 'off' } });
    const reply = await mint(CARD);
    expect([reply.status, reply.json.error]).toEqual([503, 'signing_disabled']);
  });

  test('gets 405 for another method', async () => {
    const { status, headers, json } = await server.request(MINT);
    expect([status, headers.allow, json.error]).toEqual([405, 'POST', 'method_not_allowed']);
  });
});

test.each([
  [{ code: 1 }, 'kind'],
  [{ kind: 'poster', code: 1 }, 'kind'],
  [{ kind: 'card' }, 'code'],
  ...[-1, 100, 61.5, 'rain', '', true, [61]].map((code) => [{ kind: 'card', code }, 'code']),
  [{ ...CARD, night: 'maybe' }, 'night'],
  [{ ...CARD, night: 2 }, 'night'],
  [{ ...CARD, city: { name: 'Prague' } }, 'city'],
  [{ ...CARD, temperature: 1e21 }, 'temperature'],
  [{ ...CARD, ttl_seconds: 'long' }, 'ttl_seconds'],
  [{ ...CARD, format: 'gif' }, 'format'],
  [{ ...CARD, format: 'png', width: 15 }, 'width'],
  [{ ...CARD, format: 'png', height: 2049 }, 'height'],
  [{ ...CARD, lang: 'not a tag' }, 'lang'],
  [{ ...CARD, units: 'kelvin' }, 'units'],
  [{ ...CARD, place: 'Prague' }, 'place'],
  [{ ...CARD, condition: 'metno:rain' }, 'condition'],
  [{ ...CARD, Code: 61 }, 'code'],
  [{ kind: 'card', place: { lat: 91, lon: 0 } }, 'place.lat'],
  [{ kind: 'card', place: { lat: 1 } }, 'place'],
  [{ kind: 'card', place: ' ' }, 'place'],
  [{ kind: 'card', daily: [DAY] }, 'daily'],
  [{ kind: 'forecast', code: 3 }, 'place'],
  [{ kind: 'forecast', place: { lat: 0, lon: 0 }, days: 17 }, 'days'],
  [{ kind: 'forecast', daily: [] }, 'daily'],
  [{ kind: 'forecast', daily: Array(17).fill(DAY) }, 'daily'],
  [{ kind: 'forecast', daily: [DAY, { ...DAY, date: '2026-02-30' }] }, 'daily[1].date'],
  [{ kind: 'forecast', daily: [{ ...DAY, condition: 'metno:fog' }] }, 'daily[0].condition'],
  [{ kind: 'forecast', daily: [{ date: DAY.date, high: 1, low: 0 }] }, 'daily[0].code'],
])('%j is a 400 that blames %s', async (body, field) => {
  const { status, json } = await server.mint(body);
  expect([status, json.error, json.field]).toEqual([400, 'invalid_request', field]);
  expect(json.message).toContain(field);
  expect(json.message).not.toMatch(/Invalid input|Too (big|small)/);
});

describe('warnings', () => {
  test.each([
    [{ ...CARD, theme: 'neon' }, 'unknown_theme', 'theme', 'alibrio'],
    [{ ...CARD, theme: 7 }, 'unknown_theme', 'theme', 'alibrio'],
    [{ ...CARD, temprature: 9 }, 'unknown_field', 'temprature', '"temperature"'],
    [{ ...CARD, constructor: 1 }, 'unknown_field', 'constructor', 'not a field'],
    [{ ...CARD, kind: 'visual' }, 'ignored_field', 'city', '"visual" does not take it'],
    [{ ...CARD, width: 300 }, 'ignored_field', 'width', 'fills its frame'],
    [{ ...CARD, days: 3 }, 'ignored_field', 'days', 'forecast'],
    [{ ...CARD, lang: 'fi' }, 'untranslated_language', 'lang', 'English'],
    [{ ...CARD, city: 'x'.repeat(101) }, 'label_cut', 'city', '100'],
    [{ ...CARD, city: 'ᚠᚢᚦ' }, 'missing_letters', 'city', 'ᚠ'],
  ])('%j gives %s', async (body, code, field, words) => {
    const reply = await server.mint(body);
    expect(reply.json.warnings).toEqual([{ code, field, message: expect.stringContaining(words) }]);
    expect(specOf(reply).theme).toBe('alibrio');
  });

  test.each(['am', 'lo', 'or', 'dz', 'en-u-nu-tibt'])(
    'an image in %s, which no font can draw, is in English and says so',
    async (lang) => {
      const image = { kind: 'card', code: 61, temperature: 9, format: 'svg' };
      const { json } = await server.mint({ ...image, lang });
      expect(json.warnings).toMatchObject([{ code: 'missing_letters', field: 'lang' }]);
      expect((await send(json.signed_url)).text).toBe((await server.render(image)).text);
      expect(specOf(await server.mint({ ...image, lang, format: 'html' })).lang).toBe(lang);
    },
  );

  test.each(
    'fi fa he hi th ko el ru vi ar-EG zh-TW fr-CA bn ta te kn ml gu pa si my km ka hy'.split(' '),
  )('an image keeps %s, which the fonts can draw', async (lang) => {
    expect(specOf(await server.mint({ ...CARD, format: 'png', lang })).lang).toBe(lang);
  });

  test.each([
    ['city', 100],
    ['temperature', 32],
    ['description', 200],
  ])('%s is whole at %i code points, and cut between letters past that', async (field, most) => {
    const whole = await server.mint({ ...CARD, [field]: '🌧'.repeat(most) });
    expect(specOf(whole)[field]).toBe('🌧'.repeat(most));
    expect(whole.json.warnings).toBeUndefined();

    const start = 'x'.repeat(most - 2);
    expect(specOf(await server.mint({ ...CARD, [field]: `${start}👩‍👩‍👧` }))[field]).toBe(start);
  });
});

test.each([
  ['temp', 'temperature'],
  ['ttl', 'ttl_seconds'],
  ['desc', 'description'],
])('the shortened field "%s" is taken for "%s"', async (field, meant) => {
  const { json } = await server.mint({ kind: 'card', code: 3, [field]: 1 });
  expect(json.warnings).toMatchObject([{ field, message: expect.stringContaining(`"${meant}"`) }]);
});
