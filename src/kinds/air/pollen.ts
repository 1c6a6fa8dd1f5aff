export const PLANTS = ['grass', 'birch', 'alder', 'mugwort', 'ragweed', 'olive'] as const;
export type Plant = (typeof PLANTS)[number];

export const POLLEN_LEVELS = ['none', 'low', 'moderate', 'high', 'very_high'] as const;
export type PollenLevel = (typeof POLLEN_LEVELS)[number];

/** A plant's mean over 24 hours, in grains/m³. */
export interface Pollen {
  plant: Plant;
  grains: number;
}

/** Where `low` and each higher level start. MeteoSwiss has no classes for olive. */
const CLASSES: Readonly<Record<Plant, { scale: string; from: readonly number[] }>> = {
  grass: { scale: 'MeteoSwiss', from: [1, 20, 50, 150] },
  birch: { scale: 'MeteoSwiss', from: [1, 11, 70, 300] },
  alder: { scale: 'MeteoSwiss', from: [1, 11, 70, 250] },
  mugwort: { scale: 'MeteoSwiss', from: [1, 6, 15, 50] },
  ragweed: { scale: 'MeteoSwiss', from: [1, 6, 11, 40] },
  // Atmo France's "very low" counts as low, since "none" would be untrue.
  olive: { scale: 'Atmo France', from: [1, 100, 200, 500] },
};

/** The place of its level in `POLLEN_LEVELS`. */
export function rankOf({ plant, grains }: Pollen): number {
  return CLASSES[plant].from.filter((start) => grains >= start).length;
}

export function pollenLevelOf(pollen: Pollen): PollenLevel {
  return POLLEN_LEVELS[rankOf(pollen)] ?? 'very_high';
}

export function pollenScaleOf({ plant }: Pollen): string {
  return CLASSES[plant].scale;
}

export function isHigh(pollen: Pollen): boolean {
  return rankOf(pollen) >= POLLEN_LEVELS.indexOf('high');
}

/** The plants that are in the air, the worst first. */
export function inTheAir(pollen: readonly Pollen[]): Pollen[] {
  return pollen.filter((one) => rankOf(one) > 0).sort((a, b) => rankOf(b) - rankOf(a));
}
