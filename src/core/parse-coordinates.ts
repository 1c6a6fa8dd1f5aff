export type Axis = 'lat' | 'lon';

const HEMISPHERES: Readonly<Record<string, { axis: Axis; sign: number }>> = {
  n: { axis: 'lat', sign: 1 },
  s: { axis: 'lat', sign: -1 },
  e: { axis: 'lon', sign: 1 },
  w: { axis: 'lon', sign: -1 },
};

const LONGEST_TEXT = 100;
const MINUTES_PER_DEGREE = 60;
/** A map that was dragged round the world gives longitudes past 180. Far past, it is a mistake. */
const FURTHEST_LONGITUDE = 3 * 360;

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const HEMISPHERE = 'north|south|east|west|[nsew]';
const ANGLE = new RegExp(
  String.raw`^(?:"?(?<label>lat|latitude|lon|long|lng|longitude)"? ?[:=]? ?)?` +
    String.raw`(?:(?<before>${HEMISPHERE}) ?)?(?<sign>[+-]?)(?<degrees>${NUMBER})` +
    String.raw`(?: ?°(?: ?(?<minutes>${NUMBER}) ?'?(?:(?<=') ?(?<seconds>${NUMBER}) ?"?)?)?)?` +
    String.raw`(?: ?(?<after>${HEMISPHERE}))?$`,
);
const BRACKETED = /^[([{] ?(.*?) ?[)\]}]$/;
/** A `geo:` URI, or the part of a map's address that follows its `@`. */
const MAP_LINK = /^(?:geo:|@)([+-]?[\d.]+,[+-]?[\d.]+)(?:[,;?].*)?$/;
/** Well-known text, as spatial databases print it. Its longitude comes first. */
const WKT_POINT = /^(?:srid=4326;)?point ?\( ?([+-]?[\d.]+) ([+-]?[\d.]+) ?\)$/;
/** ISO 6709 in degrees, as cameras write it. A height may follow. */
const SIGNED_PAIR = /^([+-]\d\d\.\d+)([+-]\d{3}\.\d+)(?:[+-][\d.]+)?\/?$/;
/** Degrees, minutes and seconds without their signs, which only a hemisphere makes clear. */
const BARE_SEXAGESIMAL = /(?<![\d.,])(\d+)[ :](\d\d?)[ :](\d\d?(?:\.\d+)?)(?= ?[nsew])/g;
/** No name or postcode has two of these. */
const SIGN_OF_AN_ANGLE = /\d(?:\.\d+ ?°?| ?°)/g;
const SEPARATOR = / ?[,;/] ?| |(?<=[ns])(?=\d)/g;
/** "110 00" is a postcode, and "1/2" no place at all. */
const PLAIN_WHOLE_NUMBERS = /^\d+ ?[ /] ?\d+$/;

interface Angle {
  degrees: number;
  /** Known from a hemisphere or a label. */
  axis: Axis | undefined;
}

function normalise(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .replace(/[′’´]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/[−–]/g, '-')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(BARE_SEXAGESIMAL, `$1°$2'$3"`)
    .trim();
}

function toNumber(digits = '0'): number {
  return Number(digits.replace(',', '.'));
}

function readAngle(text: string): Angle | undefined {
  const parts = ANGLE.exec(text)?.groups;
  if (!parts || (parts.before && parts.after)) return undefined;
  const [minutes, seconds] = [toNumber(parts.minutes), toNumber(parts.seconds)];
  if (Math.max(minutes, seconds) >= MINUTES_PER_DEGREE) return undefined;

  const hemisphere = HEMISPHERES[(parts.before ?? parts.after)?.[0] ?? ''];
  const labelled = parts.label ? (parts.label.startsWith('lat') ? 'lat' : 'lon') : undefined;
  const sign = parts.sign ? Number(`${parts.sign}1`) : (hemisphere?.sign ?? 1);
  const contradicts =
    hemisphere && (sign !== hemisphere.sign || (labelled ?? hemisphere.axis) !== hemisphere.axis);
  if (contradicts) return undefined;

  const fraction = (minutes + seconds / MINUTES_PER_DEGREE) / MINUTES_PER_DEGREE;
  return {
    degrees: sign * (toNumber(parts.degrees) + fraction),
    axis: hemisphere?.axis ?? labelled,
  };
}

/** One coordinate, such as `50.08`, `50,08 N` or `50°04′48″N`. */
export function parseAngle(text: string, axis: Axis): number | undefined {
  const angle = text.length > LONGEST_TEXT ? undefined : readAngle(normalise(text));
  return angle && (angle.axis ?? axis) === axis ? angle.degrees : undefined;
}

function pairAngles(first?: Angle, second?: Angle): Record<Axis, number> | undefined {
  if (!first || !second) return undefined;
  // One hemisphere alone is more likely a piece of a longer coordinate, or of an address.
  if (!first.axis && !second.axis) return { lat: first.degrees, lon: second.degrees };
  if (first.axis === 'lat' && second.axis === 'lon')
    return { lat: first.degrees, lon: second.degrees };
  if (first.axis === 'lon' && second.axis === 'lat')
    return { lat: second.degrees, lon: first.degrees };
  return undefined;
}

/**
 * A pair of coordinates, latitude first unless hemispheres or labels say otherwise. Gives
 * `undefined` unless there is just one way to split the text in two. Ranges are not checked.
 */
export function parseCoordinates(text: string): Record<Axis, number> | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const pair = normalise(text)
    .replace(BRACKETED, '$1')
    .replace(MAP_LINK, '$1')
    .replace(WKT_POINT, '$2;$1')
    .replace(SIGNED_PAIR, '$1;$2');
  if (PLAIN_WHOLE_NUMBERS.test(pair)) return undefined;

  const splits = [...pair.matchAll(SEPARATOR)].flatMap(({ 0: separator, index }) => {
    const [first, second] = [pair.slice(0, index), pair.slice(index + separator.length)];
    return pairAngles(readAngle(first), readAngle(second)) ?? [];
  });
  return splits.length === 1 ? splits[0] : undefined;
}

/** Whether text was meant as coordinates, readable or not. */
export function resemblesCoordinates(text: string): boolean {
  return [...text.matchAll(SIGN_OF_AN_ANGLE)].length > 1;
}

/** Brings a longitude within ±180. */
export function wrapLongitude(lon: number): number {
  if (Math.abs(lon) <= 180 || Math.abs(lon) > FURTHEST_LONGITUDE) return lon;
  return lon - 360 * Math.round(lon / 360);
}
