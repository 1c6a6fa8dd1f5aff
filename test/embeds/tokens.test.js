import * as fc from 'fast-check';
import { decodeJwt, jwtVerify, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { createTokens } from '../../src/embeds/tokens.ts';
import { NO_LIMITS, RENDER, SECRET, serverForTest } from '../support/server.js';
import { bytesOf, kidOf, tokenOf } from '../support/tokens.js';

const CARD = { kind: 'card', code: 63, city: 'Prague' };
const NEW_SECRET = 'ein-neues-geheimnis-mit-umlaut-ü-0123456789';
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.=+/ é';
const SEEDED = { seed: 4677, numRuns: 300 };

const label = (maxLength) => fc.string({ unit: 'binary', maxLength });
const specs = fc.record(
  {
    kind: fc.constantFrom('visual', 'card', 'icon'),
    theme: fc.constantFrom('alibrio', 'sea_lithograph'),
    code: fc.integer({ min: 0, max: 99 }),
    night: fc.boolean(),
    city: label(100),
    temperature: fc.oneof(label(32), fc.integer({ min: -999, max: 999 })),
    description: label(200),
    format: fc.constantFrom('html', 'svg', 'png'),
    width: fc.integer({ min: 16, max: 2048 }),
    motion: fc.boolean(),
    lang: fc.constantFrom('en', 'ar', 'pt-BR'),
    units: fc.constantFrom('metric', 'us', 'uk', 'si'),
  },
  { requiredKeys: ['kind', 'theme', 'code', 'night', 'format', 'motion', 'lang', 'units'] },
);

/** The mint leaves labels out of a kind that has none. */
function asMinted({ city, temperature, description, ...spec }) {
  return spec.kind === 'card' ? { ...spec, city, temperature, description } : spec;
}

describe('signing', () => {
  const tokens = createTokens([SECRET]);
  const grantOf = (spec) => ({ spec, expires: 1_800_000_000, origins: [] });

  test('any spec survives it', async () => {
    const survives = (spec) =>
      expect(tokens.verify(tokens.sign(grantOf(spec)))).toEqual(grantOf(spec));
    await fc.assert(
      fc.property(specs.map(asMinted), (spec) => void survives(spec)),
      SEEDED,
    );
  });

  test('no change of one character verifies', () => {
    const token = tokens.sign(grantOf(CARD));
    const passed = [];
    for (let at = 0; at <= token.length; at += 1) {
      const [before, after] = [token.slice(0, at), token.slice(at)];
      const changes = [...ALPHABET].flatMap((letter) => [letter + after, letter + after.slice(1)]);
      for (const changed of [...changes, after.slice(1)].map((rest) => before + rest)) {
        try {
          if (changed !== token && tokens.verify(changed)) passed.push(changed);
        } catch (error) {
          if (error.code !== 'invalid_token') throw error;
        }
      }
    }
    expect(passed).toEqual([]);
  });

  test('refuses to make a token over 4 KB', () => {
    const origins = Array(10).fill(`https://${'a'.repeat(250)}.example`);
    const spec = { ...CARD, description: '🌧'.repeat(200) };
    expect(() => tokens.sign({ ...grantOf(spec), origins })).toThrow(/4096 is the most/);
  });
});

test('any spec survives mint and verify over HTTP', async () => {
  const { signedUrl } = await serverForTest({ env: NO_LIMITS });
  const tokens = createTokens([SECRET]);
  const specAt = async (body) => tokens.verify(tokenOf(await signedUrl(body))).spec;
  const survives = fc.asyncProperty(specs, async (sent) => {
    const clean = await specAt(sent);
    const { kind, theme, code, night, format, motion, lang, units } = sent;
    expect(clean).toMatchObject({ kind, theme, code, night, format, motion, lang, units });
    expect(await specAt(clean)).toEqual(clean);
  });
  await fc.assert(survives, { ...SEEDED, numRuns: 100 });
});

test('jose verifies a token with the secret’s UTF-8 bytes', async () => {
  const server = await serverForTest({ env: { WEATHERGLASS_SIGNING_SECRETS: NEW_SECRET } });
  const reply = await server.mint(CARD);
  const { protectedHeader, payload } = await jwtVerify(
    tokenOf(reply.json.signed_url),
    bytesOf(NEW_SECRET),
    { currentDate: new Date(server.clock.now()) },
  );
  expect(protectedHeader).toMatchObject({ alg: 'HS256', kid: kidOf(NEW_SECRET) });
  expect(payload.exp * 1000).toBe(Date.parse(reply.json.expires_at));
});

test('only HS256 with a known kid and an exp is accepted', async () => {
  const server = await serverForTest({ env: NO_LIMITS });
  const token = tokenOf(await server.signedUrl(CARD));
  const claims = decodeJwt(token);
  const ours = { alg: 'HS256', kid: kidOf(SECRET) };
  const signed = (header, payload = claims) =>
    new SignJWT(payload).setProtectedHeader(header).sign(bytesOf(SECRET));
  const status = async (each) => (await server.request(`${RENDER}?t=${await each}`)).status;

  expect(await status(signed(ours))).toBe(200);
  expect(await status(new UnsecuredJWT(claims).encode())).toBe(401);
  expect(await status(signed({ ...ours, alg: 'HS512' }))).toBe(401);
  expect(await status(signed({ ...ours, kid: '00000000' }))).toBe(401);
  expect(await status(signed({ alg: 'HS256' }))).toBe(401);
  expect(await status(signed(ours, { ...claims, exp: undefined }))).toBe(401);
  expect(await status(signed(ours, { ...claims, v: 3 }))).toBe(401);
  expect(await status(token.replace('.', '%252E'))).toBe(401);
});

test('a token that a proxy has escaped is the same token, with the same limit', async () => {
  const limited = await serverForTest({ env: { WEATHERGLASS_LIMIT_RENDER_TOKEN: '3' } });
  const token = new URL(await limited.signedUrl({ kind: 'icon', code: 1 })).searchParams.get('t');
  const spellings = [
    token.replaceAll('.', '%2E'),
    token.replace('.', '%2e'),
    token.replace('e', '%65'),
    token,
  ];
  const statuses = [];
  for (const each of spellings)
    statuses.push((await limited.request(`${RENDER}?t=${each}`)).status);
  expect(statuses).toEqual([200, 200, 200, 429]);
});

test('after a rotation the first secret signs and all verify', async () => {
  const withSecrets = (secrets) =>
    serverForTest({ env: { WEATHERGLASS_SIGNING_SECRETS: secrets } });
  const before = await withSecrets(SECRET);
  const during = await withSecrets(`${NEW_SECRET}, ${SECRET}`);
  const after = await withSecrets(NEW_SECRET);
  async function status(minter, renderer) {
    const token = tokenOf(await minter.signedUrl(CARD));
    return (await renderer.request(`${RENDER}?t=${token}`)).status;
  }
  expect(await status(before, during)).toBe(200);
  expect(await status(during, after)).toBe(200);
  expect(await status(during, before)).toBe(401);
  expect(await status(before, after)).toBe(401);
});

// Tokens outlive an upgrade, so these claims must render in every later release.
test.each([
  [{ kind: 'card', theme: 'alibrio', code: 71, night: true, temperature: -3 }, 'Light snow'],
  [{ kind: 'icon', theme: 'sea_lithograph', code: 0, night: false, format: 'svg' }, '<svg'],
  [
    {
      kind: 'forecast',
      theme: 'alibrio',
      daily: [{ date: '2026-12-21', code: 3, high: 4, low: null, precipitationProbability: 35 }],
    },
    '35%',
  ],
])('version 1 claims render: %j', async (spec, shown) => {
  const server = await serverForTest();
  const claims = { v: 1, exp: 1_800_000_000, jti: '0', spec, origins: ['https://a.example'] };
  const token = await new SignJWT(claims)
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT', kid: kidOf(SECRET) })
    .sign(bytesOf(SECRET));
  const { text, headers } = await server.request(`${RENDER}?t=${token}`);
  expect(text).toContain(shown);
  expect(headers['content-security-policy']).toMatch(/; frame-ancestors https:\/\/a\.example$/);
});
