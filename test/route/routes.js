import { expect } from 'vitest';

export const NOW = '2026-12-21T09:00:00Z';
/** One degree of a great circle, in km. */
export const DEGREE = 111.19;

/** Along the equator, where the stand-in's west wind is dead astern. */
export const EASTWARD = [
  { lat: 0, lon: 0 },
  { lat: 0, lon: 0.5 },
  { lat: 0, lon: 1 },
];

export const line = (coordinates) => ({ type: 'LineString', coordinates });
export const column = ({ stops }, name) => stops.map((stop) => stop[name]);

export function gpxPoints(tag, points) {
  return points
    .map(([lon, lat, inside = '']) => `<${tag} lat="${lat}" lon="${lon}">${inside}</${tag}>`)
    .join('\n');
}

export function gpxTrack(...segments) {
  const inside = segments.map((points) => `<trkseg>${gpxPoints('trkpt', points)}</trkseg>`);
  return { gpx: `<?xml version="1.0"?>\n<gpx version="1.1"><trk>${inside.join('')}</trk></gpx>` };
}

/** The JSON graphic's data, with its summary, the mint's warnings and what the token carries. */
export async function travel(server, route, fields) {
  const minted = await server.mint({ kind: 'route', route, format: 'json', clock: 24, ...fields });
  expect(minted.status, minted.text).toBe(200);
  const { signed_url: url, warnings = [] } = minted.json;
  const { summary, data } = (await server.request(url)).json;
  const token = new URL(url).searchParams.get('t');
  const { spec } = JSON.parse(Buffer.from(token.split('.')[1], 'base64url'));
  const length = data.stops.at(-1).distance;
  return { ...data, summary, length, url, token, spec, warnings: warnings.map(({ code }) => code) };
}
