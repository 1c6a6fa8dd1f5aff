import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { locatePlace } from '../../src/kinds/fields/place.ts';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';
import { NO_LIMITS, startTestServer } from '../support/server.js';
import { specOf } from '../support/tokens.js';

describe.each(['answers', 'is down', 'is off'])('while the geocoder %s', (state) => {
  let provider;
  let server;
  beforeAll(async () => {
    const clock = createTestClock();
    provider = await startProvider({ clock });
    if (state === 'is down') provider.behave('geocoding', { fault: 500 });
    const WEATHERGLASS_GEOCODING = state === 'is off' ? 'off' : 'on';
    const env = { ...provider.env, ...NO_LIMITS, WEATHERGLASS_GEOCODING };
    server = await startTestServer({ clock, env });
  });
  afterAll(() => Promise.all([server.close(), provider.close()]));

  const mint = (place, lang) => server.mint({ kind: 'card', place, lang });

  it('the reply says which town it is, and the token has the same', async () => {
    const reply = await mint('Springfield');
    const town = { name: 'Springfield', lat: 37.215, lon: -93.298 };
    expect(reply.json.place).toEqual({ ...town, region: 'Missouri', country: 'US' });
    expect(specOf(reply).place).toEqual(town);
    expect((await mint({ lat: 37.215, lon: -93.298 })).json).not.toHaveProperty('place');
  });

  it.each([
    ['Warszawa', 'en', 'PL', 52.23],
    ['Варшава', 'ja', 'PL', 52.23],
    ['Bariloche', 'en', 'AR', -41.146],
    ['Bariloche', 'es_AR.UTF-8', 'AR', -41.146],
    ['Austin, TX 78701', 'en', 'US', 30.267],
    ['New York NY', 'en', 'US', 40.714],
    ['St. Louis, MO', 'en', 'US', 38.627],
    ['Berlin, Deutschland', 'en', 'DE', 52.524],
  ])('%j is found for a reader of %s', async (place, lang, country, lat) => {
    expect((await mint(place, lang)).json.place).toMatchObject({ country, lat });
  });

  it('a miss suggests near names', async () => {
    const { json } = await mint('Pargue');
    expect(json.error).toBe(state === 'is down' ? 'weather_unavailable' : 'unknown_place');
    expect(json.message).toContain('"Prague, Prague, CZ"');
  });

  it('a village is found, or the refusal says why not', async () => {
    const { status, json } = await mint('Hallstatt');
    const [expected, words] = {
      answers: [200, 'Upper Austria'],
      'is down': [503, 'just now'],
      'is off': [400, 'turned the geocoder off'],
    }[state];
    expect([status, JSON.stringify(json)]).toEqual([expected, expect.stringContaining(words)]);
    expect(provider.calls('geocoding').length > 0).toBe(state !== 'is off');
  });

  it('a look-up for another field blames that field', async () => {
    const asked = { lang: 'en', field: 'route[2].place' };
    await expect(locatePlace('Xanadoo', asked, server.services.weather)).rejects.toMatchObject({
      field: 'route[2].place',
    });
  });
});
