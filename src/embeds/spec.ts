import type { Units } from '../core/units.ts';
import type { ForecastDay, Format } from '../graphics/graphic.ts';

export const KINDS = ['visual', 'card', 'icon', 'forecast'] as const;
export type Kind = (typeof KINDS)[number];

export const DEFAULT_FORECAST_DAYS = 7;

export interface SpecPlace {
  lat: number;
  lon: number;
  /** The geocoder's name for it, when it was asked for by name. */
  name?: string;
}

/** A mint request after clean-up: what a token carries. It has one of `code`, `place` and `daily`. */
export interface Spec {
  kind: Kind;
  theme: string;
  code?: number;
  /** Absent only with `place`, where the sun decides. */
  night?: boolean;
  place?: SpecPlace;
  /** For a forecast of a place. */
  days?: number;
  daily?: ForecastDay[];
  city?: string;
  temperature?: string | number;
  description?: string;
  format: Format;
  width?: number;
  height?: number;
  motion: boolean;
  lang: string;
  units: Units;
}
