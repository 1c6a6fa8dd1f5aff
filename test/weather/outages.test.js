import { describe, expect, it } from 'vitest';
import { freePort } from '../support/http.js';
import { column, HOUR, liveServer, maxAgeOf } from './live-server.js';
import { expectMetnoStandsIn, expectQuiet503 } from './outage-checks.js';

const QUICK_FAULTS = [400, 429, 500, 'not-json', 'half-json', 'truncated', 'wrong-shape', 'huge'];
const NO_CODES = { code: null, hourlyCode: () => null };

describe('when Open-Meteo fails', () => {
  it.each(QUICK_FAULTS)('with %s, MET Norway stands in', expectMetnoStandsIn);

  it('to take a connection, MET Norway stands in', async () => {
    const env = { WEATHERGLASS_OPEN_METEO_URL: `http://127.0.0.1:${await freePort()}` };
    const { card, logs } = await liveServer({ env });
    expect((await card()).model.code).toBe(73);
    expect(JSON.stringify(logs)).toContain('ECONNREFUSED');
  });

  it('to give any code, MET Norway stands in', async () => {
    const { card, provider } = await liveServer();
    provider.behave('open-meteo', NO_CODES);
    expect((await card()).model.code).toBe(73);
  });
});

describe('when all fail and there is no earlier data', () => {
  it.each(QUICK_FAULTS)('with %s, the embed is a quiet 503', expectQuiet503);

  it('the notice comes in the format and language of the embed', async () => {
    const { strip, failAll } = await liveServer();
    failAll();
    expect((await strip({ lang: 'de' })).text).toContain('Wetter nicht verfügbar');
    const { status, headers } = await strip({ format: 'png' });
    expect([status, headers['content-type']]).toEqual([503, 'image/png']);
  });

  it('a reply with no code gives a strip of its temperatures, but no card', async () => {
    const { card, strip, provider } = await liveServer();
    provider.behave('open-meteo', NO_CODES);
    provider.behave('metno', { fault: 500 });
    expect((await card()).status).toBe(503);
    expect(column(await strip({ days: 2 }), 'high')).toEqual([14, 15]);
  });

  it('nobody is asked again for 30 s, and then the weather is back', async () => {
    const { card, failAll, provider, clock, request } = await liveServer();
    failAll();
    await card();
    provider.reset();
    clock.advance(29);
    expect((await card()).headers['retry-after']).toBe('1');
    expect(provider.calls()).toHaveLength(0);
    clock.advance(1);
    expect((await card()).status).toBe(200);
    expect((await request('/health')).json.checks.weather).toBe('ok');
  });
});

describe('when all fail after a success', () => {
  it("the last data is shown for six hours, with the place's time of it", async () => {
    const { card, strip, failAll, clock } = await liveServer({ at: '2026-12-21T14:30+01:00' });
    expect((await card()).text).not.toContain('As of');
    failAll();
    clock.advance(HOUR);
    const stale = await card();
    expect(stale.text).toContain('9 °C');
    expect(stale.text).toContain('As of 2:30 PM');
    expect(maxAgeOf(stale)).toBe(30);
    expect((await strip({ lang: 'de' })).text).toContain('Stand: 14:30');

    clock.advance(5 * HOUR - 1);
    expect((await card()).model).toMatchObject({ code: 61, night: true });
    clock.advance(1);
    expect((await card()).status).toBe(503);
  });

  it('the days that have ended are dropped', async () => {
    const { strip, failAll, clock } = await liveServer({ at: '2026-12-21T22:00+01:00' });
    await strip();
    failAll();
    clock.advance(3 * HOUR);
    expect(column(await strip({ days: 2 }), 'date')).toEqual(['2026-12-22', '2026-12-23']);
  });

  it('a reply with no code does not replace the last good one', async () => {
    const { card, failAll, provider, clock } = await liveServer();
    await card();
    failAll();
    provider.behave('open-meteo', NO_CODES);
    clock.advance(HOUR);
    const { model, text } = await card();
    expect(model.code).toBe(61);
    expect(text).toMatch(/As of 1:00\sPM/);
  });
});
