import { describe, expect, it } from 'vitest';
import { configurationOf } from '../../src/embeds/configuration.ts';
import { readMintRequest } from '../../src/embeds/request/read.ts';
import { liveServer } from './live-server.js';

const SINGAPORE = { lat: 1.29, lon: 103.85 };
const SYDNEY = { lat: -33.87, lon: 151.21 };
const FIRST_QUARTER = '2027-01-15T16:00:00Z';

function read(body) {
  const abilities = { themes: ['alibrio'], missingCharacters: () => [] };
  return readMintRequest({ kind: 'card', code: 2, ...body }, abilities);
}

describe('`landscape` and `season`', () => {
  it.each(['visual', 'card'])('each give a %s another picture', async (kind) => {
    const { render } = await liveServer();
    const pageOf = async (fields) => (await render({ kind, code: 2, ...fields })).text;
    const others = [
      ...['city', 'tropical', 'desert'].map((landscape) => ({ landscape })),
      ...['autumn', 'winter'].map((season) => ({ season })),
    ];
    const usual = await pageOf({});
    expect(new Set([usual, ...(await Promise.all(others.map(pageOf)))]).size).toBe(6);
    expect(await pageOf({ landscape: 'lake', season: 'spring' })).toBe(usual);
  });

  it('are read as people type them', () => {
    const { draft, warnings } = read({ Landscape: ' City', season: 'Fall' });
    expect(draft).toMatchObject({ landscape: 'city', season: 'autumn' });
    expect(warnings).toEqual([]);
  });

  it.each([
    [{ landscape: 'moon' }, 'landscape'],
    [{ season: 4 }, 'season'],
    [{ kind: 'icon', season: 'winter' }, 'season'],
  ])('are ignored with a warning in %j', (body, field) => {
    const { draft, warnings } = read(body);
    expect(draft[field]).toBeUndefined();
    expect(warnings).toMatchObject([{ code: 'ignored_field', field }]);
  });

  it('count in the configuration only when sent', () => {
    const stored = (body) => JSON.stringify(configurationOf(read(body).draft));
    expect(stored({})).toBe('{"kind":"card","code":2,"night":false,"theme":"alibrio"}');
    expect(stored({ season: 'winter' })).toContain('"season":"winter"');
  });

  it('make a token version 2 only when sent', async () => {
    const { mint } = await liveServer();
    async function versionOf(fields) {
      const { json } = await mint({ kind: 'card', place: SINGAPORE, ...fields });
      const claims = /\.(ey[\w-]+)\./.exec(json.signed_url)[1];
      return JSON.parse(Buffer.from(claims, 'base64url')).v;
    }
    expect(await versionOf({})).toBe(1);
    expect(await versionOf({ landscape: 'moon' })).toBe(1);
    expect(await versionOf({ landscape: 'lake' })).toBe(2);
  });
});

describe('a live scene', () => {
  it('follows its place, unless told otherwise', async () => {
    const { show } = await liveServer();
    const own = await show('visual', { place: SINGAPORE });
    expect(own.graphic.model).toMatchObject({ landscape: 'tropical', skyline: true });
    const plain = await show('visual', { place: SINGAPORE, landscape: 'tropical' });
    expect(plain.text).not.toBe(own.text);
    const sent = await show('card', { place: SINGAPORE, landscape: 'lake', season: 'winter' });
    expect(sent.graphic.model).toMatchObject({ landscape: 'lake', season: 'winter' });
  });

  it.each([
    [0.2, 'winter'],
    [0, 'snowless-winter'],
  ])('with %d m of snow is in %s, from one call', async (snowDepth, season) => {
    const { card, provider } = await liveServer({ at: FIRST_QUARTER });
    provider.behave('open-meteo', { snowDepth });
    expect((await card()).graphic.model).toMatchObject({ landscape: 'city', season });
    expect(provider.calls('open-meteo')).toMatchObject([{ weight: 1 }]);
  });

  it.each(['card', 'visual', 'icon'])('as a %s has the moon of its hemisphere', async (kind) => {
    const { show } = await liveServer({ at: FIRST_QUARTER });
    const fields = { night: true, format: 'html' };
    const north = await show(kind, fields);
    const south = await show(kind, { ...fields, place: SYDNEY });
    expect(north.graphic.model.moon).toEqual({ phase: 4, southern: false });
    expect(south.graphic.model.moon).toEqual({ phase: 4, southern: true });
  });
});
