// releases/1.json holds mint bodies, with the token and the configuration hash that the first
// release made of each. Never regenerate it.
import { hash } from 'node:crypto';
import { decodeJwt, SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { mintFieldsOf } from '../../src/embeds/request/schema.ts';
import { VERSION_1_FIELDS } from '../../src/embeds/version-1.ts';
import { KINDS } from '../../src/kinds/index.ts';
import { signedInUser } from '../support/accounts.js';
import { send } from '../support/http.js';
import { RENDER, SECRET } from '../support/server.js';
import { bytesOf, kidOf, specOf, tokenOf } from '../support/tokens.js';
import { liveServerForSuite } from './live-suite.js';
import RELEASED from './releases/1.json' with { type: 'json' };

const CARD = { kind: 'card', code: 63 };
const DAILY = [{ date: '2026-12-21', code: 3, high: 4, low: -1 }];
const RELEASED_KINDS = [
  { kind: 'visual', code: 63 },
  CARD,
  { kind: 'icon', code: 63 },
  { kind: 'forecast', daily: DAILY },
];

const server = liveServerForSuite();

const versionOf = (reply) => decodeJwt(tokenOf(reply.json.signed_url)).v;

async function storedHashesAfter(...bodies) {
  const user = await signedInUser(server);
  for (const body of bodies) expect((await user.mint(body)).status).toBe(200);
  const { configs } = (await user.request('/api/embed-configs')).json;
  return configs.map(({ spec }) => hash('sha256', JSON.stringify(spec)));
}

describe.each(RELEASED)('the first release’s $body', ({ body, shows, token, hash: stored }) => {
  test('has a token that still renders', async () => {
    const { status, text } = await server.request(`${RENDER}?t=${token}`);
    expect(status).toBe(200);
    expect(text).toContain(shows);
  });

  test('gives the same claims today, so that release can render them', async () => {
    const reply = await server.mint(body);
    expect(versionOf(reply)).toBe(1);
    expect(specOf(reply)).toEqual(decodeJwt(token).spec);
  });

  test('is the same configuration, also with the fields that every kind has gained', async () => {
    const dressed = { ...body, format: 'json', scheme: 'dark', corners: 'round', clock: 12 };
    const transparent = { ...body, format: 'png', background: 'transparent', greys: 2 };
    expect(await storedHashesAfter(dressed, body, transparent)).toEqual([stored]);
  });
});

describe.each(RELEASED_KINDS)('the released kind $kind', (body) => {
  test.each([
    { format: 'text' },
    { format: 'json' },
    { scheme: 'auto' },
    { background: 'solid' },
    { corners: 'square' },
    { clock: 24 },
    { greys: 4 },
  ])('has a token of version 2 with %j', async (fields) => {
    const reply = await server.mint({ ...body, ...fields });
    expect([versionOf(reply), reply.json.warnings]).toEqual([2, undefined]);
    expect(specOf(reply)).toMatchObject(fields);
    expect((await send(reply.json.signed_url)).status).toBe(200);
  });

  test.each([
    ['scheme', 'sepia'],
    ['scheme', { dark: true }],
    ['background', '#fff'],
    ['corners', 8],
    ['clock', 13],
    ['greys', 3],
    ['clock', ['12']],
  ])('ignores a %s of %j with a warning, and stays version 1', async (field, value) => {
    const reply = await server.mint({ ...body, [field]: value });
    const message = expect.stringMatching(`"${field}" must be .* ignored`);
    expect(reply.json.warnings).toEqual([{ code: 'ignored_field', field, message }]);
    expect(versionOf(reply)).toBe(1);
    expect(specOf(reply)).toEqual(specOf(await server.mint(body)));
  });

  test('is refused for no value of a field that the first release did not know', async () => {
    const everyField = KINDS.flatMap((kind) => Object.keys(mintFieldsOf(kind)));
    const newFields = everyField.filter((name) => !VERSION_1_FIELDS.has(name));
    expect(newFields).toContain('scheme');
    for (const value of ['?', -1, [{}]]) {
      const fields = Object.fromEntries(newFields.map((name) => [name, value]));
      const reply = await server.mint({ ...body, ...fields });
      expect([reply.status, versionOf(reply)]).toEqual([200, 1]);
    }
  });
});

describe('`greys`', () => {
  test('makes a PNG of the size asked for, with no `format`', async () => {
    const reply = await server.mint({ ...CARD, greys: '2', width: 96 });
    expect(reply.json.warnings).toBeUndefined();
    expect(specOf(reply)).toMatchObject({ format: 'png', greys: 2, width: 96 });
    expect((await send(reply.json.signed_url)).headers['content-type']).toBe('image/png');
  });

  test.each(['html', 'svg'])('is ignored in %s, which stays version 1', async (format) => {
    const reply = await server.mint({ ...CARD, format, greys: 2 });
    const message = expect.stringContaining('it is for png');
    expect(reply.json.warnings).toEqual([{ code: 'ignored_field', field: 'greys', message }]);
    expect(versionOf(reply)).toBe(1);
  });

  test('has no round corners', async () => {
    const { json } = await server.mint({ ...CARD, greys: 2, corners: 'round' });
    expect(json.warnings).toMatchObject([{ code: 'ignored_field', field: 'corners' }]);
  });

  test('is refused with a bad value on a later kind', async () => {
    const { status, json } = await server.mint({ kind: 'meteogram', place: 'Prague', greys: 3 });
    expect([status, json.message]).toEqual([400, '"greys" must be 2, 4, 16 or 256.']);
  });
});

describe('a field that a kind does not take', () => {
  test.each([
    [{ kind: 'icon', code: 1 }, 'description', 'Wet', 'card'],
    [CARD, 'days', 'many', 'forecast'],
    [{ kind: 'forecast', daily: DAILY }, 'night', true, 'card'],
  ])('is left out of %j: %s', async (body, field, value, owner) => {
    const reply = await server.mint({ ...body, [field]: value });
    const message = expect.stringMatching(`"${body.kind}" does not take it.*${owner}`);
    expect(reply.json.warnings).toEqual([{ code: 'ignored_field', field, message }]);
    expect(specOf(reply)).toEqual(specOf(await server.mint(body)));
  });

  test.each([false, 'false', 0])('needs no warning if it is a flag that is %j', async (night) => {
    const { json } = await server.mint({ kind: 'forecast', daily: DAILY, night });
    expect(json).not.toHaveProperty('warnings');
  });
});

describe('a token that a later release minted', () => {
  const spec = { ...CARD, theme: 'alibrio', night: false };

  async function render(claims) {
    const token = await new SignJWT({ exp: 1_800_000_000, jti: '0', ...claims })
      .setProtectedHeader({ alg: 'HS256', kid: kidOf(SECRET) })
      .sign(bytesOf(SECRET));
    return server.request(`${RENDER}?t=${token}`);
  }

  test('renders if this one knows all of it', async () => {
    expect((await render({ v: 2, spec: { ...spec, scheme: 'dark' } })).status).toBe(200);
  });

  test.each([
    ['kind', { v: 2, spec: { ...spec, kind: 'volcano' } }],
    ['kind in version 1', { v: 1, spec: { ...spec, kind: 'volcano', format: 'png' } }],
    ['format', { v: 2, spec: { ...spec, format: 'gif' } }],
    ['field', { v: 2, spec: { ...spec, lava: true } }],
    ['scheme', { v: 2, spec: { ...spec, scheme: 'sepia' } }],
    ['version', { v: 3, spec }],
  ])('is refused for an unknown %s, uncached and with no harm to health', async (_what, claims) => {
    const { status, json, headers } = await render(claims);
    expect([status, json.error]).toEqual([401, 'invalid_token']);
    expect(json.message).toContain('later release');
    expect(headers['cache-control']).toBe('no-store');
    expect((await server.request('/health')).json.status).toBe('ok');
    expect(server.logs.filter(({ level }) => level === 'error')).toEqual([]);
  });
});
