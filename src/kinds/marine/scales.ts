const KMH_PER_KNOT = 1.852;

/** The knots at which forces 1 to 12 start. */
const BEAUFORT = [1, 4, 7, 11, 17, 22, 28, 34, 41, 48, 56, 64];
/** Small craft are warned from this force on. */
export const STRONG_FORCE = 6;

/** The Douglas scale: each state, and the highest waves that belong to it, in m. */
const SEA_STATES = [
  ['calm', 0.1],
  ['smooth', 0.5],
  ['slight', 1.25],
  ['moderate', 2.5],
  ['rough', 4],
  ['very_rough', 6],
  ['high', 9],
  ['very_high', 14],
  ['phenomenal', Infinity],
] as const;

export const SEA_STATE_NAMES = SEA_STATES.map(([name]) => name);
export type SeaState = (typeof SEA_STATE_NAMES)[number];
export const ROUGH_ABOVE = SEA_STATES[3][1];

/** Whole knots, which is what the force follows, so that the two never disagree. */
export function toKnots(kmh: number | null): number | null {
  return kmh === null ? null : Math.round(kmh / KMH_PER_KNOT);
}

export function forceOf(kmh: number | null): number | null {
  const knots = toKnots(kmh);
  return knots === null ? null : BEAUFORT.filter((from) => knots >= from).length;
}

export function seaStateOf(height: number): SeaState {
  return SEA_STATES.find(([, upTo]) => height <= upTo)?.[0] ?? 'phenomenal';
}
