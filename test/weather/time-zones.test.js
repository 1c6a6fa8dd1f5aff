import { expect, it } from 'vitest';
import { createTimeZoneFinder } from '../../src/weather/places/time-zones.ts';
import { createTowns } from '../../src/weather/places/towns.ts';
import { liveServer } from './live-server.js';

const timeZoneAt = createTimeZoneFinder();

it.each([
  ['Prague', 50.088, 14.421, 'Europe/Prague'],
  ['the edge of Yuma', 32.66, -114.6, 'America/Phoenix'],
  ['Tornio', 65.848, 24.147, 'Europe/Helsinki'],
  ['Haparanda, across the river', 65.836, 24.137, 'Europe/Stockholm'],
  ['Kehl, across the Rhine from France', 48.573, 7.815, 'Europe/Berlin'],
  ['San Luis, at the Mexican border', 32.487, -114.782, 'America/Phoenix'],
  ['Coyhaique, whose zone is newer than the list', -45.575, -72.066, 'America/Coyhaique'],
  ['the sea off Tutuila', -14.45, -170.9, 'Pacific/Pago_Pago'],
  ['the open Pacific', 0, -140, 'Etc/GMT+9'],
])('knows the time zone of %s', async (_place, lat, lon, zone) => {
  expect(await timeZoneAt({ lat, lon })).toBe(zone);
});

it('gives the listed towns along a coarse border their own zones', async () => {
  const towns = createTowns();
  for (let lon = 80; lon <= 88; lon += 0.1) {
    const town = towns.nearest({ lat: 30 - (lon - 74) / 4, lon });
    expect(await timeZoneAt(town), town.name).toBe(town.timeZone);
  }
});

// At each of these times the map's zone is still on the day before.
it.each([
  ['Dili', '2026-12-21T15:30Z'],
  [{ lat: -8.57, lon: 125.55 }, '2026-12-21T15:30Z'],
  ['Yuma', '2026-12-22T07:30Z'],
])("starts MET Norway's strip for %j on the town's own day", async (place, at) => {
  const { render } = await liveServer({ at, env: { WEATHERGLASS_PROVIDERS: 'metno' } });
  const { json } = await render({ kind: 'forecast', place, format: 'json' });
  expect(json.data.days[0].date).toBe('2026-12-22');
});
