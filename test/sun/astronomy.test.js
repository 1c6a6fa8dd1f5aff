import { Resvg } from '@resvg/resvg-js';
import * as Astronomy from 'astronomy-engine';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, offsetZone } from '../../src/core/time.ts';
import { litPath } from '../../src/kinds/sun/draw-moon.ts';
import { sunAt } from '../../src/kinds/sun/model.ts';

const MINUTE = 60_000;
const RADIANS = Math.PI / 180;

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const placesAndDays = fc.tuple(between(-599, 599), between(-179, 179), between(0, 7300));

const CASES = (await fc.sample(placesAndDays, { seed: 7, numRuns: 120 })).map(
  ([tenths, lon, day]) => {
    const place = { lat: tenths / 10, lon };
    const sun = sunAt(
      place,
      offsetZone(Math.round(lon / 15) * 3600),
      0,
      addDays('2020-01-01', day),
    );
    return { sun, observer: new Astronomy.Observer(place.lat, lon, 0) };
  },
);

test('sunrise, sunset, dawn, dusk and the moon’s next crossing are within two minutes', () => {
  for (const { sun, observer } of CASES) {
    const midnight = new Date(sun.noon - 720 * MINUTE);
    const noon = new Date(sun.noon);
    const { horizon, civil } = sun.crossings;
    const { event, time } = sun.moon.next ?? {};
    const pairs = [
      [horizon.up, Astronomy.SearchRiseSet('Sun', observer, 1, midnight, 1)],
      [horizon.down, Astronomy.SearchRiseSet('Sun', observer, -1, noon, 1)],
      [civil.up, Astronomy.SearchAltitude('Sun', observer, 1, midnight, 1, -6)],
      [civil.down, Astronomy.SearchAltitude('Sun', observer, -1, noon, 1, -6)],
      ...(event
        ? [
            [
              time,
              Astronomy.SearchRiseSet(
                'Moon',
                observer,
                event === 'rises' ? 1 : -1,
                new Date(time - 120 * MINUTE),
                1,
              ),
            ],
          ]
        : []),
    ];
    for (const [ours, theirs] of pairs)
      expect(Math.abs(ours - theirs.date)).toBeLessThan(2 * MINUTE);
  }
});

/** The bearing from the moon to the sun in the observer's sky, anticlockwise from straight up. */
function bearingToSun(observer, date) {
  const [moon, sun] = ['Moon', 'Sun'].map((body) => {
    const { ra, dec } = Astronomy.Equator(body, date, observer, true, true);
    const { azimuth, altitude } = Astronomy.Horizon(date, observer, ra, dec);
    return { azimuth: azimuth * RADIANS, altitude: altitude * RADIANS };
  });
  const turn = sun.azimuth - moon.azimuth;
  const right = Math.sin(turn) * Math.cos(sun.altitude);
  const up =
    Math.sin(sun.altitude) * Math.cos(moon.altitude) -
    Math.cos(sun.altitude) * Math.sin(moon.altitude) * Math.cos(turn);
  return Math.atan2(-right, up) / RADIANS;
}

/** The lit share of the drawn disc, and the bearing of its middle. */
function measureDrawn(moon) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-40 -40 80 80" width="80" height="80"><path d="${litPath(moon, 40)}"/></svg>`;
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  let [area, right, up] = [0, 0, 0];
  for (let pixel = 0; pixel < 6400; pixel++) {
    const ink = pixels[pixel * 4 + 3] / 255;
    area += ink;
    right += ink * ((pixel % 80) - 39.5);
    up += ink * (39.5 - Math.floor(pixel / 80));
  }
  return { share: area / (Math.PI * 1600), bearing: Math.atan2(-right, up) / RADIANS };
}

test('the moon is drawn as much lit as it is, with its lit side within 10° of the sun', () => {
  // A new or full moon has no side that can be seen.
  const withSides = CASES.filter(({ sun }) => Math.abs(sun.moon.illumination - 0.5) < 0.47);
  expect(withSides.length).toBeGreaterThan(60);
  for (const { sun, observer } of withSides) {
    const drawn = measureDrawn(sun.moon);
    const lit = Astronomy.Illumination('Moon', new Date(sun.noon)).phase_fraction;
    expect(Math.abs(drawn.share - lit)).toBeLessThan(0.05);
    const apart = Math.abs(drawn.bearing - bearingToSun(observer, new Date(sun.moon.seenAt)));
    expect(Math.min(apart, 360 - apart)).toBeLessThan(10);
  }
});
