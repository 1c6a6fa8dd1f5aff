import { expect, it } from 'vitest';
import { liveServer, PRAGUE } from './live-server.js';

it.each([
  ['Paris', 'en', '48.853'],
  ['Paris, US', 'en', '33.661'],
  ['  paris ,u.s.a. ', 'en', '33.661'],
  ['Paris, France', 'en', '48.853'],
  ['Paris, ile de france', 'en', '48.853'],
  ['Paris, United States', 'cs', '33.661'],
  ['Paris, Spojené státy', 'cs', '33.661'],
  ['Paris, Tennessee', 'en', '36.302'],
  ['Paris, TN, US', 'en', '36.302'],
  ['London, UK', 'en', '51.509'],
  ['London, CA', 'en', '42.983'],
  ['London，ON', 'ja', '42.983'],
  ['San Jose, CA', 'en', '37.339'],
  ['San Jose, California', 'cs-CZ', '37.339'],
  ['Berlin, DE', 'tlh', '52.524'],
])('finds %j for a reader of %s', async (place, lang, latitude) => {
  const { card, provider } = await liveServer();
  expect((await card({ place, lang })).status).toBe(200);
  expect(provider.calls('open-meteo')[0].query.latitude).toBe(latitude);
});

it.each(['Xanadoo', 'Paris, Peru', 'Paris, PE', 'Paris, constructor', ', ,', 'Oslo&count=0#'])(
  'refuses %j as unknown, and says what to send',
  async (place) => {
    const { mint } = await liveServer();
    const { status, json } = await mint({ kind: 'card', place });
    expect(status).toBe(400);
    expect(json).toMatchObject({ error: 'unknown_place', field: 'place' });
    expect(json.message).toContain('"lat"');
  },
);

it('looks a name up once, at mint, found or not', async () => {
  const { mint, request, provider } = await liveServer();
  provider.behave('geocoding', { delayMs: 100 });
  const names = ['Prague', 'PRAGUE ', 'Xanadoo'];
  const mintAll = () => Promise.all(names.map((place) => mint({ kind: 'card', place })));
  await mintAll();
  const [{ json }] = await mintAll();
  expect((await request(json.signed_url)).text).toContain('Prague');
  expect(provider.calls('geocoding')).toHaveLength(2);
});

it.each([429, 500, 'not-json', 'truncated', 'wrong-shape', 'silent'])(
  'answers 503, not "unknown", when the geocoder fails with %s',
  async (fault) => {
    const { mint, provider, clock } = await liveServer();
    provider.behave('geocoding', { fault });
    const { status, json, headers } = await mint({ kind: 'card', place: 'Hallstatt' });
    expect([status, json.error, headers['retry-after']]).toEqual([
      503,
      'weather_unavailable',
      '30',
    ]);
    expect((await mint({ kind: 'card', place: PRAGUE })).status).toBe(200);

    provider.reset();
    clock.advance(60);
    expect((await mint({ kind: 'card', place: 'Hallstatt' })).status).toBe(200);
  },
);

it("treats the geocoder's name as text, and a longitude that it leaves out as 0", async () => {
  const { mint, request, provider } = await liveServer();
  const name = `<b>Green\nwich</b>${'x'.repeat(5000)}`;
  const edit = (reply) => (reply.results = [{ name: 'Nowhere' }, { name, latitude: 51.478 }]);
  provider.behave('geocoding', { edit });
  const { json } = await mint({ kind: 'card', place: 'Greenwich Meridian' });
  expect(json.place.name).toMatch(/^<b>Green wich<\/b>x{83}$/);
  expect(json.place).toMatchObject({ region: null, country: null });
  const { text } = await request(json.signed_url);
  expect(text).toContain('Green wich');
  expect(text).not.toContain('<b>Green');
  expect(provider.calls('open-meteo')[0].query.longitude).toBe('0');
});
