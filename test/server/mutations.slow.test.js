import { afterAll, beforeAll, expect, test } from 'vitest';
import { seeded } from '../../src/art/kit/random.ts';
import { inBulk, send } from '../support/http.js';
import { startProvider } from '../support/provider.js';
import { MINT, NO_LIMITS, RENDER, SERVER_KEY, startTestServer } from '../support/server.js';
import { tokenOf } from '../support/tokens.js';

const LONG = 600_000;

const BODIES = [
  { kind: 'card', code: 63, night: true, city: 'Praha', temperature: '9 °C', ttl_seconds: 600 },
  { kind: 'card', code: 1, temperature: -3.5, lang: 'ar-EG', units: 'us', description: 'مطر' },
  { kind: 'icon', condition: 'openweathermap:500', format: 'svg', width: 64, motion: false },
  { kind: 'visual', place: { lat: 50.09, lon: 14.42 }, theme: 'sea_lithograph' },
  {
    kind: 'forecast',
    lang: 'ja-u-ca-japanese',
    daily: [{ date: '2026-12-21', code: 3, high: 4, low: -1, precipitation_probability: 20 }],
  },
];
const METARS = [
  'METAR LKPR 211200Z 24012G22KT 4000 -SHRA BR BKN020CB 09/07 Q1008 TEMPO +TSRA=',
  'KJFK 211151Z AUTO 04020KT 1/2SM +FZRASN BLSN VV005 M02/M03 A2990 RMK AO2',
  'VCTS REDZ FEW030',
];
const ODD_VALUES = [null, true, -1, 0, 1e308, 0.5, '', ' ', '\uD800', '<&">', [], [[]], {}, 'null'];
const SPLICES = [...'"{}[],:\\-+./ 09eE%é\0', 'null', '\\u0000', '__proto__', 'TS', 'FZ', '///'];

let server;
let provider;
beforeAll(async () => {
  provider = await startProvider();
  server = await startTestServer({ clock: Date, env: { ...NO_LIMITS, ...provider.env } });
});
afterAll(() => Promise.all([server.close(), provider.close()]));

/** Each test draws its mutations from one seeded sequence, in order. */
function createMutator() {
  const random = seeded(4677);
  const below = (count) => Math.floor(random(0, count));
  const pick = (items) => items[below(items.length)];

  function splice(text) {
    const at = below(text.length);
    const inserted = pick([pick(SPLICES), '', text.slice(below(text.length)).slice(0, 8)]);
    return text.slice(0, at) + inserted + text.slice(at + below(4));
  }

  function body() {
    const clean = pick(BODIES);
    const other = pick(BODIES);
    const field = pick(Object.keys(other));
    const bytes = Buffer.from(JSON.stringify(clean));
    bytes[below(bytes.length)] = below(256);
    return pick([
      bytes,
      splice(JSON.stringify(clean)),
      JSON.stringify({ ...clean, [field]: pick(ODD_VALUES) }),
      JSON.stringify({ ...clean, [field]: other[field] }),
    ]);
  }

  return { pick, splice, body };
}

function mint(body, agent) {
  const headers = { 'x-api-key': SERVER_KEY };
  return send(server.url + MINT, { method: 'POST', body, headers, agent });
}

async function statusesOf(count, ask) {
  const mutator = createMutator();
  const seen = new Set();
  await inBulk(count, async (index, agent) => {
    const { status } = await ask(mutator, agent);
    seen.add(status >= 500 ? `${status} at mutation ${index}` : status);
  });
  return [...seen].sort();
}

test(
  '40,000 mutated bodies are minted or refused, and what is minted renders',
  { timeout: LONG },
  async () => {
    const statuses = await statusesOf(40_000, async ({ body }, agent) => {
      const reply = await mint(body(), agent);
      const rendered = reply.status === 200 && (await send(reply.json.signed_url, { agent }));
      if (rendered && rendered.status !== 200) return { status: 500 };
      return reply;
    });
    expect(statuses).toEqual([200, 400]);
  },
);

test('30,000 mutated tokens are refused', { timeout: LONG }, async () => {
  const token = tokenOf(await server.signedUrl(BODIES[0]));
  const statuses = await statusesOf(30_000, ({ splice }, agent) => {
    const mutated = splice(token);
    const changed = mutated === token ? token.slice(1) : mutated;
    return send(`${server.url}${RENDER}?t=${encodeURI(changed)}`, { agent });
  });
  expect(statuses).toEqual([401]);
});

test('30,000 mutated METARs are minted or refused', { timeout: LONG }, async () => {
  const statuses = await statusesOf(30_000, ({ pick, splice }, agent) => {
    const condition = `metar:${splice(splice(pick(METARS)))}`;
    return mint(JSON.stringify({ kind: 'icon', condition }), agent);
  });
  expect(statuses).toEqual([200, 400]);
});
