import { coerceKeyword } from '../../../core/coerce.ts';
import { isRecord } from '../../../core/json-body.ts';
import { excerpt } from '../../../core/text.ts';
import { readCoordinates, readHeight, readPointName, routeError } from './line.ts';
import type { RoutePoint, Segment } from './line.ts';

const DEEPEST_WRAPPING = 8;

type Properties = Record<string, unknown>;

interface Found {
  lines: Segment[];
  outlines: Segment[];
  points: Segment;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function readPosition(position: unknown, time: unknown): RoutePoint {
  const [lon, lat, height] = listOf(position);
  const coordinates = readCoordinates(lat, lon);
  if (!coordinates) {
    const written = [lon, lat].map((part) =>
      typeof part === 'object' ? '…' : JSON.stringify(part),
    );
    const problem = `has a position that is no place: [${excerpt(written.join(', '))}].`;
    throw routeError(`${problem} GeoJSON has the longitude, then the latitude, in degrees.`);
  }
  return {
    lat: coordinates.lat,
    lon: coordinates.lon,
    height: readHeight(height),
    time: typeof time === 'string' ? time : undefined,
  };
}

function readLine(positions: unknown, times?: unknown): Segment {
  return listOf(positions).map((position, index) => readPosition(position, listOf(times)[index]));
}

/** Where converters from GPX put the times of a line's points. */
function timesOf({ coordTimes, coordinateProperties }: Properties): unknown[] {
  return listOf(isRecord(coordinateProperties) ? coordinateProperties.times : coordTimes);
}

function collect(node: unknown, properties: Properties, found: Found, depth: number): void {
  if (!isRecord(node)) return;
  if (depth > DEEPEST_WRAPPING) throw routeError('has collections nested too deeply.');
  const { coordinates } = node;
  const parts = listOf(coordinates);
  const times = timesOf(properties);

  switch (coerceKeyword(node.type)) {
    case 'featurecollection':
    case 'geometrycollection':
      for (const member of listOf(node.features ?? node.geometries)) {
        collect(member, properties, found, depth + 1);
      }
      break;
    case 'feature':
      collect(node.geometry, isRecord(node.properties) ? node.properties : {}, found, depth + 1);
      break;
    case 'linestring':
      found.lines.push(readLine(coordinates, times));
      break;
    case 'multilinestring':
      for (const [index, line] of parts.entries()) found.lines.push(readLine(line, times[index]));
      break;
    case 'polygon':
      found.outlines.push(readLine(parts[0]));
      break;
    case 'multipoint':
      for (const point of readLine(coordinates, times)) found.points.push(point);
      break;
    case 'point': {
      const name = readPointName(properties.name);
      found.points.push({ ...readPosition(coordinates, properties.time), name });
    }
  }
}

/** Its lines; without any, the outlines of its polygons; without those, its points in their order. */
export function readGeoJson(geoJson: unknown): Segment[] {
  const found: Found = { lines: [], outlines: [], points: [] };
  collect(geoJson, {}, found, 0);
  const choices = [found.lines, found.outlines, [found.points]];
  const segments = choices.find((choice) => choice.some(({ length }) => length >= 2));
  if (!segments) throw routeError('is GeoJSON without a line of two or more positions.');
  return segments;
}
