import { describe, expect, test } from 'vitest';
import { NOW, travel } from '../route/routes.js';
import { liveServer } from '../weather/live-server.js';
import { filesOf, present, readJson, readText } from './recordings.js';

const FILES = {
  'brouter-mannheim.geojson': { km: 0.32, start: [49.49, 8.47], summit: 104 },
  // Its line is simplified, and so a little shorter than the 4.73 km that the reply states.
  'osrm-berlin-polyline6.json': { km: 4.71, start: [52.52, 13.39] },
  'route-gpxpy-alps.gpx': { km: 5.02, start: [44.91, 6.05], summit: 2295 },
  'route-opencpn-orcas.gpx': { km: 62.61, start: [48.7, -122.79], warnings: ['times_ignored'] },
  'segments-gdal-benin.gpx': { km: 982.31, start: [10.23, 2.67], warnings: ['route_gaps'] },
  'track-gpsbabel-mojstrovka.gpx': {
    km: 2.7,
    start: [46.43, 13.75],
    summit: 2057,
    warnings: ['times_ignored'],
  },
};

function readRoute(file) {
  if (file.endsWith('.gpx')) return { gpx: readText(file) };
  const json = readJson(file);
  return json.routes ? { polyline: json.routes[0].geometry, precision: 6 } : json;
}

describe.runIf(present)('recorded routes', () => {
  test('are all listed here', () => {
    expect(filesOf('routes').sort()).toEqual(Object.keys(FILES).map((name) => `routes/${name}`));
  });

  test.each(Object.entries(FILES))('%s', async (name, { km, start, summit, warnings = [] }) => {
    const journey = await travel(await liveServer({ at: NOW }), readRoute(`routes/${name}`));
    const { lat, lon, time } = journey.stops[0];
    const { heights } = journey.spec.route;
    expect(Math.abs(journey.length - km)).toBeLessThan(0.02);
    expect([lat, lon, Date.parse(time)]).toEqual([...start, Date.parse(NOW)]);
    expect(heights && Math.max(...heights)).toBe(summit);
    expect(journey.warnings).toEqual(warnings);
    expect(journey.stops.map(({ name }) => name ?? '').join('')).not.toMatch(/\d/);
  });
});
