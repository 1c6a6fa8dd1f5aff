import type { Season } from '../../core/scenery.ts';
import { DAY_MS } from '../../core/time.ts';
import type { Coordinates } from '../coordinates.ts';
import type { Outlook } from '../outlook.ts';
import type { Climate } from './climate-map.ts';

const DAYS_IN_A_YEAR = 365;

/** Days of the northern year at 50° of latitude. Each degree nearer the pole shortens the summer. */
const LEAVES = { latitude: 50, open: 108, turn: 274, daysPerDegree: 2, daysToFall: 50 };
/** A cold climate's trees behave as if they stood this many degrees nearer the pole. */
const COLD_CLIMATE_DEGREES = 5;

/** Nearer the equator than this, the land stays green all year. */
const EVERGREEN_LATITUDE = { anywhere: 30.5, mildWinters: 39 };

/** In metres. */
const LEAST_SNOW_COVER = 0.02;

/** In °C. No day with such an hour is drawn green. */
const BITTER_COLD = -15;

/** A day's mean temperature, in °C. */
const MEAN = {
  /** Below it, water is frozen and the land white, whatever snow is reported. */
  deepFrost: -10,
  /** Above it, reported snow lies on the heights of the model's cell, not in the town. */
  thaw: 10,
  /** Above it, bare trees would look wrong. */
  summery: 20,
};

function isEvergreen({ lat }: Coordinates, { zone, coastal }: Climate): boolean {
  const isDryCoast = coastal && zone === 'cold-steppe';
  const isWarmZone = zone === 'mediterranean' || zone === 'hot-desert' || zone === 'hot-steppe';
  // The south has little land at these latitudes, and so no hard winters.
  const hasMildWinters = lat < 0 || isDryCoast || isWarmZone;
  return Math.abs(lat) < EVERGREEN_LATITUDE[hasMildWinters ? 'mildWinters' : 'anywhere'];
}

/** The day of the year, moved by six months in the south. */
function northernDay({ lat }: Coordinates, instant: number): number {
  const newYear = Date.UTC(new Date(instant).getUTCFullYear(), 0);
  const day = (instant - newYear) / DAY_MS;
  return lat < 0 ? (day + DAYS_IN_A_YEAR / 2) % DAYS_IN_A_YEAR : day;
}

function seasonOfTrees(place: Coordinates, climate: Climate, instant: number): Season {
  if (isEvergreen(place, climate)) return 'summer';
  const isCold = ['cold-steppe', 'continental', 'tundra'].includes(climate.zone);
  const latitude = Math.abs(place.lat) + (isCold ? COLD_CLIMATE_DEGREES : 0);
  const shortening = (latitude - LEAVES.latitude) * LEAVES.daysPerDegree;
  const turn = LEAVES.turn - shortening;
  const day = northernDay(place, instant);
  if (day < LEAVES.open + shortening || day >= turn + LEAVES.daysToFall) return 'snowless-winter';
  return day < turn ? 'summer' : 'autumn';
}

/** Today's, so that the season does not change between night and noon. */
function meanTemperature({ current, days: [today] }: Outlook): number | null {
  const { high = null, low = null } = today ?? {};
  return high === null || low === null ? current.temperature : (high + low) / 2;
}

function isUnderSnow(outlook: Outlook, trees: Season): boolean {
  const { snowDepth = null, temperature } = outlook.current;
  const mean = meanTemperature(outlook) ?? 0;
  if (mean <= MEAN.deepFrost || (temperature ?? 0) <= BITTER_COLD) return true;
  if (snowDepth !== null) return snowDepth >= LEAST_SNOW_COVER && mean < MEAN.thaw;
  // Not every provider reports snow on the ground. Frost in the bare months then stands for it.
  return trees === 'snowless-winter' && mean < 0;
}

export function seasonOf(
  place: Coordinates,
  climate: Climate,
  outlook: Outlook,
  instant: number,
): Season {
  const trees = seasonOfTrees(place, climate, instant);
  if (climate.zone === 'ice-cap' || isUnderSnow(outlook, trees)) return 'winter';
  const isSummery = (meanTemperature(outlook) ?? 0) > MEAN.summery;
  return trees === 'snowless-winter' && isSummery ? 'summer' : trees;
}
