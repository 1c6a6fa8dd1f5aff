// Reads GPX as a stream of tags, so that a large file never becomes a tree in memory.
import { createRequire } from 'node:module';
import type * as Saxes from 'saxes';
import { excerpt } from '../../../core/text.ts';
import { readCoordinates, readHeight, readPointName, routeError } from './line.ts';
import type { RoutePoint, Segment } from './line.ts';

const FIELD = 'route.gpx';
const POINT_TAGS = ['trkpt', 'rtept', 'wpt'] as const;

type PointTag = (typeof POINT_TAGS)[number];

/** The parser knows only XML's own five entities, and opens nothing that a file refers to. */
function createParser(): Saxes.SaxesParser {
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;
  const parser = new SaxesParser();
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    throw routeError('declares XML entities, which are never expanded. Remove its DOCTYPE.', FIELD);
  });
  parser.on('error', ({ message }) => {
    const reason = excerpt(message.replace(/^[\d:]+ |\.$/g, ''));
    const advice = 'Is it cut short, or has it an & that should be &amp;?';
    throw routeError(`is not valid XML at line ${parser.line} (${reason}). ${advice}`, FIELD);
  });
  return parser;
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function readPoint({ lat, lon }: Record<string, string | undefined>, line: number): RoutePoint {
  const point = readCoordinates(lat, lon);
  if (point) return point;
  const written = `lat="${excerpt(lat ?? '')}" lon="${excerpt(lon ?? '')}"`;
  throw routeError(`has a point that is no place at line ${line}: ${written}.`, FIELD);
}

function addDetail(point: RoutePoint, tag: string, text: string): void {
  if (tag === 'ele') point.height = readHeight(text);
  else if (tag === 'time') point.time = text;
  else if (tag === 'name') point.name = readPointName(text);
}

/** A file's tracks; without any, its routes; without those, its waypoints in their order. */
export function readGpx(xml: string): Segment[] {
  const found: Record<PointTag, Segment[]> = { trkpt: [[]], rtept: [[]], wpt: [[]] };
  const parser = createParser();
  let depth = 0;
  let open: { point: RoutePoint; depth: number } | undefined;
  let text = '';

  parser.on('opentag', ({ name, attributes }) => {
    const tag = withoutPrefix(name);
    depth += 1;
    text = '';
    if (depth === 1 && tag !== 'gpx') {
      throw routeError(`is not GPX: it begins with <${excerpt(name)}>. Export it as GPX.`, FIELD);
    }
    if (tag === 'trkseg') found.trkpt.push([]);
    if (tag === 'rte') found.rtept.push([]);
    const pointTag = POINT_TAGS.find((known) => known === tag);
    if (!pointTag || open) return;
    open = { point: readPoint(attributes, parser.line), depth };
    found[pointTag].at(-1)?.push(open.point);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    if (open?.depth === depth - 1) addDetail(open.point, withoutPrefix(name), text);
    if (open?.depth === depth) open = undefined;
    depth -= 1;
  });
  parser.write(xml.trim()).close();

  const choices = POINT_TAGS.map((tag) => found[tag]);
  const segments = choices.find((choice) => choice.some(({ length }) => length >= 2));
  if (!segments) throw routeError('has no track or route of two or more points.', FIELD);
  return segments;
}
