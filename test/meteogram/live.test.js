import { describe, expect, test } from 'vitest';
import { liveServer, maxAgeOf, PRAGUE } from '../weather/live-server.js';

const json = async (server, fields) =>
  (await server.render({ kind: 'meteogram', place: PRAGUE, format: 'json', ...fields })).json;

/** Open-Meteo stamps an hour's weather with its end, so these hours start one earlier. */
function wetAt(wanted, code = 63) {
  return { hourlyCode: (day, hour) => (wanted(day, hour - 1) ? code : 2) };
}

describe('a live meteogram', () => {
  test('begins with the present hour on the place’s clocks, and has its rain in the right hours', async () => {
    const server = await liveServer({ at: '2026-12-21T12:20:00Z' });
    server.provider.behave(
      'open-meteo',
      wetAt((day, hour) => day === 0 && hour >= 15 && hour < 18),
    );
    const { summary, credit, data } = await json(server, { clock: 24 });

    expect(summary).toBe('Rain from 15:00 to 18:00');
    expect(credit.text).toContain('Open-Meteo');
    expect(data.hours).toHaveLength(48);
    expect(data.hours[0]).toMatchObject({ time: '2026-12-21T13:00:00+01:00', p10: null });
    expect(data.hours.slice(0, 6).map((hour) => hour.precipitation)).toEqual([
      0, 0, 1.4, 1.4, 1.4, 0,
    ]);
    expect(server.provider.calls()).toHaveLength(1);
  });

  test.each([
    ['Rain until 16:00', (day, hour) => day === 0 && hour < 16],
    ['Rain tomorrow from 06:00 to 09:00', (day, hour) => day === 1 && hour >= 6 && hour < 9],
    ['Rain on Wednesday from 02:00 to 05:00', (day, hour) => day === 2 && hour >= 2 && hour < 5],
    [
      'Rain from 15:00 until Wednesday 04:00',
      (day, hour) => day * 24 + hour >= 15 && day * 24 + hour < 52,
    ],
    ['Rain from Wednesday 10:00', (day, hour) => day * 24 + hour >= 58],
    ['Rain for the next 48 hours', () => true],
    ['Dry for the next 48 hours', () => false],
  ])('says "%s"', async (summary, wanted) => {
    const server = await liveServer();
    server.provider.behave('open-meteo', wetAt(wanted));
    expect((await json(server, { clock: 24 })).summary).toBe(summary);
  });

  test.each([
    ['cs', 'Sněžení ve středu od 2:00 do 5:00'],
    ['de', 'Schneefall am Mittwoch von 02:00 bis 05:00'],
    ['pl', 'Śnieg w środę od 02:00 do 05:00'],
    ['ja', '水曜日の2:00から5:00まで雪'],
  ])('speaks %s', async (lang, summary) => {
    const server = await liveServer();
    server.provider.behave(
      'open-meteo',
      wetAt((day, hour) => day === 2 && hour >= 2 && hour < 5, 73),
    );
    expect((await json(server, { lang })).summary).toBe(summary);
  });

  test('keeps real hours across a clock change', async () => {
    const server = await liveServer({ at: '2026-10-24T23:10:00Z' });
    const { data } = await json(server, { hours: 6 });
    expect(data.hours.map(({ time }) => time.slice(11))).toEqual([
      '01:00:00+02:00',
      '02:00:00+02:00',
      '02:00:00+01:00',
      '03:00:00+01:00',
      '04:00:00+01:00',
      '05:00:00+01:00',
    ]);
  });

  test('comes from MET Norway when Open-Meteo fails, with its six-hour steps', async () => {
    const server = await liveServer();
    server.provider.behave('open-meteo', { fault: 500 });
    const { summary, credit, data } = await json(server, { hours: 96 });
    expect(summary).toBe('Snow for the next 4 days');
    expect(credit.text).toContain('MET Norway');
    expect([data.hours[0].precipitation, data.hours.at(-1).precipitation]).toEqual([0.5, 3]);
  });

  test('is cached only until its mark of the present moves', async () => {
    const server = await liveServer({ at: '2026-12-21T12:13:00Z' });
    expect(maxAgeOf(await server.render({ kind: 'meteogram', place: PRAGUE }))).toBe(120);
  });
});

describe('the band', () => {
  test.each([
    ['metric', 1.2816],
    ['us', 1.2816 * 1.8],
  ])('is the temperature ∓ 1.2816 spreads, in %s units', async (units, reach) => {
    const server = await liveServer();
    const [hour] = (await json(server, { band: true, units })).data.hours;
    expect(Math.abs(hour.p90 - hour.temperature - reach)).toBeLessThan(0.1);
    expect(Math.abs(hour.temperature - hour.p10 - reach)).toBeLessThan(0.1);
  });

  test('is left out while the ensemble fails, and soon tried again', async () => {
    const server = await liveServer();
    server.provider.behave('ensemble', { fault: 500 });
    const reply = await server.render({ kind: 'meteogram', place: PRAGUE, band: true });
    expect([reply.status, maxAgeOf(reply)]).toEqual([200, 60]);
    expect(reply.text).not.toContain('80% likely range');
  });

  test('is refused on a server without Open-Meteo', async () => {
    const server = await liveServer({ env: { WEATHERGLASS_PROVIDERS: 'metno' } });
    const { status, json: error } = await server.mint({
      kind: 'meteogram',
      place: PRAGUE,
      band: true,
    });
    expect([status, error.field]).toEqual([400, 'band']);
    expect(error.message).toContain('WEATHERGLASS_PROVIDERS');
  });
});
