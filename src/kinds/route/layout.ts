// Which lanes and stops fit, and where they go. All lanes share one axis of distance.
import { clamp, maxBy, minBy } from '../../core/numbers.ts';
import type { Area, Size } from '../../graphics/layout/size.ts';
import { lengthOf } from './measure.ts';
import type { Journey, Visit } from './model.ts';

/** The least height, in pixels, at which each part is shown. */
const SHOWN_FROM = { windLane: 54, terrain: 96, names: 112, distances: 140 };
const LEAST_COLUMN = { plain: 60, named: 82, roomy: 90 };
const WIDEST_COLUMN = 104;
const THIN_WIND_LANE = 5;
const DISTANCES_HEIGHT = 19;

export interface Column {
  stop: Visit;
  /** Its centre, which is moved off the stop where two would collide. */
  x: number;
  width: number;
}

export interface Layout {
  xOf: (km: number) => number;
  columns: Column[];
  /** The size of small type. */
  type: number;
  icon: number;
  /** Baselines, and for `weather` the centre of the icons. */
  rows: { name?: number; time: number; weather: number; distance?: number };
  terrain?: Area;
  wind: Area;
}

/** The ends, the wettest stop, and between them the stops that spread most evenly. */
function chooseStops({ stops }: Journey, count: number): Visit[] {
  const chosen = new Set([stops[0], stops.at(-1)]);
  const spacing = lengthOf(stops) / (count - 1);
  const targets = new Set(Array.from({ length: count - 2 }, (_, index) => (index + 1) * spacing));
  const wettest = maxBy(stops, ({ precipitation }) => (precipitation === 0 ? null : precipitation));
  if (wettest && !chosen.has(wettest) && targets.size > 0) {
    chosen.add(wettest);
    targets.delete(minBy([...targets], (km) => Math.abs(km - wettest.km)) ?? 0);
  }
  for (const km of targets) {
    chosen.add(minBy(stops, (stop) => (chosen.has(stop) ? null : Math.abs(stop.km - km))));
  }
  return stops.filter((stop) => chosen.has(stop));
}

/** Keeps the ends, and moves the others no further than it takes to be `gap` apart. */
function spreadOut(positions: readonly number[], gap: number): number[] {
  const last = positions.at(-1) ?? 0;
  let previous = -Infinity;
  return positions.map((x, index) => {
    const latest = last - (positions.length - 1 - index) * gap;
    previous = Math.min(latest, Math.max(x, previous + gap));
    return previous;
  });
}

function placeColumns(
  model: Journey,
  width: number,
  least: number,
  hasTerrain: boolean,
): Pick<Layout, 'xOf' | 'columns'> {
  const stops = chooseStops(model, clamp(Math.floor(width / least), 2, model.stops.length));
  const slot = Math.min(width / stops.length, Math.max(least, WIDEST_COLUMN));
  const inset = Math.min(slot, least) * 0.45;
  const length = lengthOf(model.stops);
  const createAxis =
    (margin: number) =>
    (km: number): number =>
      margin + (km / length) * (width - 2 * margin);
  // With no line to hang the heads on, the wind may take the whole width.
  const xOf = createAxis(hasTerrain ? inset : 0);
  const centres = spreadOut(
    stops.map(({ km }) => createAxis(inset)(km)),
    Math.min(slot, least),
  );
  const columns = stops.map((stop, index) => {
    const x = centres[index] ?? 0;
    const [before = -Infinity, after = Infinity] = [centres[index - 1], centres[index + 1]];
    return { stop, x, width: Math.min(x - before, after - x) };
  });
  return { xOf, columns };
}

export function layOut(model: Journey, { width, height }: Size): Layout {
  const hasNames = height >= SHOWN_FROM.names;
  const isRoomy = height >= SHOWN_FROM.distances && width >= 480;
  const isLarge = height >= 240 && width >= 900;
  const type = isLarge ? 14 : isRoomy ? 12 : 11;
  const usualColumn = hasNames ? LEAST_COLUMN.named : LEAST_COLUMN.plain;
  const least = isRoomy ? (LEAST_COLUMN.roomy * type) / 12 : usualColumn;
  const icon = Math.round(Math.min(least * (isRoomy ? 0.4 : 0.35), height * 0.4));
  const hasTerrain = height >= SHOWN_FROM.terrain;
  const { xOf, columns } = placeColumns(model, width, least, hasTerrain);

  const line = Math.round(type * 1.34);
  const firstLine = type + (isRoomy ? 3 : 0);
  const time = firstLine + (hasNames ? line : 0);
  const weather = time + 4 + icon / 2;
  const headsEnd = weather + icon / 2 + 2;
  const hasDistances = height >= SHOWN_FROM.distances;
  const windHeight = height >= SHOWN_FROM.windLane ? type + (isRoomy ? 10 : 6) : THIN_WIND_LANE;
  const windTop = height - windHeight - (hasDistances ? DISTANCES_HEIGHT : 0);
  const across = { x: xOf(0), width: xOf(lengthOf(model.stops)) - xOf(0) };
  const terrain = { ...across, y: headsEnd, height: windTop - headsEnd - (isRoomy ? 6 : 3) };

  return {
    xOf,
    columns,
    type,
    icon,
    rows: {
      name: hasNames ? firstLine : undefined,
      time,
      weather,
      distance: hasDistances ? height - 3 : undefined,
    },
    terrain: hasTerrain ? terrain : undefined,
    wind: { ...across, y: windTop, height: windHeight },
  };
}
