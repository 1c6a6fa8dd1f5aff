import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MINT, NO_LIMITS, SERVER_KEY, startTestServer } from '../support/server.js';
import { specOf } from '../support/tokens.js';

const CLEAN = { kind: 'card', theme: 'sea_lithograph', code: 61, night: true, city: 'Nové Zámky' };
const TEXT = JSON.stringify(CLEAN);
const JSON_TYPE = 'application/json';

let server;
beforeAll(async () => {
  server = await startTestServer({ env: NO_LIMITS });
});
afterAll(() => server.close());

function post(body, type, headers) {
  const contentType = type ? { 'content-type': type } : {};
  const all = { 'x-api-key': SERVER_KEY, ...contentType, ...headers };
  return server.request(MINT, { method: 'POST', body, headers: all });
}

const changed = (fields) => JSON.stringify({ ...CLEAN, ...fields });
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', `\uFEFF${TEXT}`, JSON_TYPE],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`), JSON_TYPE],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16(), JSON_TYPE],
  ['UTF-16LE without a mark', utf16(TEXT), JSON_TYPE],
  ['UTF-16BE without a mark', utf16(TEXT).swap16(), `${JSON_TYPE}; charset=utf-16`],
  ['a mark against the charset', `\uFEFF${TEXT}`, `${JSON_TYPE}; charset=iso-8859-1`],
  ['Latin-1, declared', Buffer.from(TEXT, 'latin1'), `${JSON_TYPE};Charset="ISO-8859-1"`],
  ['no content type', TEXT, undefined],
  ['the content type of curl -d', TEXT, 'application/x-www-form-urlencoded'],
  ['Windows line ends', JSON.stringify(CLEAN, null, '\t').replaceAll('\n', '\r\n'), JSON_TYPE],
  ['a quoted code', changed({ code: ' 61 ' }), JSON_TYPE],
  ['a code with a point', TEXT.replace('61', '61.0'), JSON_TYPE],
  ['a quoted flag', changed({ night: 'True' }), JSON_TYPE],
  ['a flag as 1', changed({ night: 1, motion: '1' }), JSON_TYPE],
  ['null for absent', changed({ description: null, place: null, format: null }), JSON_TYPE],
  ['field names in capitals', TEXT.replace('"kind"', '" KIND "').replace('city', 'City'), ''],
  ['keywords in capitals', changed({ kind: ' Card', format: 'HTML ', units: 'Metric' }), ''],
  ['a theme in capitals', changed({ theme: ' SEA_Lithograph ' }), JSON_TYPE],
  ['full-width letters and digits', changed({ kind: 'ｃａｒｄ', code: '６１' }), JSON_TYPE],
  ['terminal colours', changed({ city: '\u001B[1;32mNové Zámky\u001B[0m' }), JSON_TYPE],
  ['decomposed accents', TEXT.normalize('NFD'), JSON_TYPE],
  ['a line break in a label', changed({ city: 'Nové\r\nZámky\n' }), JSON_TYPE],
  ['a control character in a label', changed({ city: 'Nové\0Zámky' }), JSON_TYPE],
])('a body with %s means the same as the clean one', async (_how, body, type) => {
  const reply = await post(body, type);
  expect(reply.json.warnings).toBeUndefined();
  expect(specOf(reply)).toEqual(CLEAN);
});

test.each([
  [{ lang: 'PT_br' }, { lang: 'pt-BR' }],
  [{ units: 'imperial' }, { units: 'us' }],
  [{ temperature: -0.4 }, { temperature: 0 }],
  [{ temperature: -2.5 }, { temperature: -3 }],
  [{ temperature: '9.40' }, { temperature: '9.40' }],
  [{ city: 90210 }, { city: '90210' }],
  [{ city: 'a\uD800b' }, { city: 'a\uFFFDb' }],
  [{ description: '' }, { description: '' }],
  [{ code: null, place: '50.0874, −14.42' }, { place: { lat: 50.087, lon: -14.42 } }],
  [{ code: null, place: { Latitude: '0', lng: 0 } }, { place: { lat: 0, lon: 0 } }],
])('%j is cleaned to %j', async (sent, clean) => {
  expect(specOf(await post(changed(sent)))).toMatchObject(clean);
});

test.each([
  ['Latin-1, undeclared', Buffer.from(TEXT, 'latin1'), {}, 'not valid UTF-8'],
  ['half a UTF-16 letter', utf16(`\uFEFF${TEXT}`).subarray(0, -1), {}, 'not valid UTF-16LE'],
  ['UTF-32', utf16(utf16(TEXT).toString('latin1')), {}, 'UTF-32'],
  ['an unknown charset', TEXT, { 'content-type': 'text/plain; charset=klingon' }, 'klingon'],
  ['gzip', gzipSync(TEXT), { 'content-encoding': 'gzip' }, 'compressed'],
  ['a form', 'kind=card&code=61', {}, 'not valid JSON'],
  ['a trailing comma', '{"kind":"card",}', {}, 'position 15'],
  ['a list', `[${TEXT}]`, {}, 'one JSON object'],
  ['nothing', '', {}, '"kind"'],
  ['deep nesting', `{"kind":${'['.repeat(8000)}${']'.repeat(8000)}}`, {}, '"kind"'],
])('a body of %s is a 400 that names the cause', async (_what, body, headers, cause) => {
  const { status, json } = await post(body, undefined, headers);
  expect([status, json.error]).toEqual([400, 'invalid_request']);
  expect(json.message).toContain(cause);
});

test('a body that is not JSON is not quoted back', async () => {
  const { json } = await post('{"kind": hunter2-is-a-password, "code": 1}');
  expect(json.message).not.toContain('hunter2');
});

test('16 KiB is the most', async () => {
  const padded = (bytes) => TEXT + ' '.repeat(bytes - Buffer.byteLength(TEXT));
  expect((await post(padded(16_384))).status).toBe(200);
  for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
    const { status, json } = await post(padded(16_385), JSON_TYPE, headers);
    expect([status, json.error]).toEqual([413, 'body_too_large']);
  }
});
