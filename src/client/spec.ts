// Generated from src/kinds by `node scripts/generate/main.ts`. Do not edit.

export interface Coordinates {
  /** Range: −90 to 90. */
  lat: number;
  /** Range: −180 to 180. */
  lon: number;
}

/** One day of a forecast made from your own data. */
export interface Day {
  /** `YYYY-MM-DD`. */
  date: string;
  /** WMO code: 0–3 are cloud cover, the rest table 4677. Range: 0 to 99. */
  code?: number | null;
  /** In place of `code`: `source:value`, such as `openweathermap:500` or `metar:-RA BKN020`. */
  condition?: string;
  /** In `units`. Range: −999 to 999. */
  high?: number | null;
  /** In `units`. Range: −999 to 999. */
  low?: number | null;
  /** Per cent. Range: 0 to 100. */
  precipitation_probability?: number | null;
}

/**
 * In place of `place`: your own data as columns of up to 72 steps, in `units`. A null is a
 * gap.
 */
export interface Hourly {
  /** ISO 8601. Its offset sets the clock. */
  start: string;
  /** The length of a step. Range: 1 to 24. Default: `1`. */
  step_hours?: number;
  /** At the start of each step. Length: 1 to 72. */
  temperature: readonly (number | null)[];
  /** What falls during each step. Length: 1 to 72. */
  precipitation?: readonly (number | null)[];
  /** WMO codes. Length: 1 to 72. */
  code?: readonly (number | null)[];
  /** Length: 1 to 72. */
  wind_speed?: readonly (number | null)[];
  /** Where it comes from, in degrees. Length: 1 to 72. */
  wind_direction?: readonly (number | null)[];
  /** With `p90`: the 80% range of the temperature. Length: 1 to 72. */
  p10?: readonly (number | null)[];
  /** Length: 1 to 72. */
  p90?: readonly (number | null)[];
}

export interface Waypoint {
  /** Range: −90 to 90. */
  lat: number;
  /** Range: −180 to 180. */
  lon: number;
  name?: string;
  /** When you are there. Without an offset, on its clocks. */
  time?: string;
}

/** A thinned route, as the server keeps and lists it. */
export interface Itinerary {
  /** Length: 2 to 12. */
  stops: readonly {
    /** Range: −90 to 90. */
    lat: number;
    /** Range: −180 to 180. */
    lon: number;
    name?: string;
    /** When you are there. Without an offset, on its clocks. */
    time?: string;
    /** From the start, along the way. Range: 0 to 50000. */
    km: number;
    /** The direction of travel from here. Range: 0 to 360. */
    bearing?: number;
  }[];
  /** In metres, at even distances from the start to the finish. Length: 2 to 60. */
  heights?: readonly number[];
}

/** The fields that every kind takes. */
export interface CommonFields {
  /**
   * The style, such as `alibrio`, `shore_lithograph` or `sea_lithograph`. Any unknown value
   * gives the default, with a warning.
   */
  theme?: 'alibrio' | 'shore_lithograph' | 'sea_lithograph' | (string & {});
  /**
   * A page for a frame, an image, the summary as one line of text, or the data. Default:
   * `html`.
   */
  format?: 'html' | 'svg' | 'png' | 'text' | 'json';
  /** For `svg` and `png`. Alone, it keeps the kind’s shape. Range: 16 to 2048. */
  width?: number;
  /** For `svg` and `png`. Alone, it keeps the kind’s shape. Range: 16 to 2048. */
  height?: number;
  /** Animate `html` and `svg`. Default: `true`. */
  motion?: boolean;
  /**
   * BCP 47 tag or POSIX locale, for words, weekdays, numbers and text direction. Default:
   * `en`.
   */
  lang?: string;
  /**
   * `metric` °C, km/h, mm; `us` or `imperial` °F, mph, in; `uk` °C, mph, mm; `si` °C, m/s,
   * mm. Default: `metric`.
   */
  units?: 'metric' | 'us' | 'uk' | 'si' | 'imperial';
  /**
   * Colours panels and paper, not a scene’s sky. `auto` follows the viewer, and is light in
   * a PNG. When absent, `alibrio` is dark and the lithographs are light.
   */
  scheme?: 'light' | 'dark' | 'auto';
  /** `transparent` leaves out the panel. A scene ignores it. */
  background?: 'solid' | 'transparent';
  /** When absent, the theme’s in an image, and square in HTML. */
  corners?: 'round' | 'square';
  /** Hours on the clock. When absent, `lang` decides. */
  clock?: 12 | 24;
  /** Draws a PNG for e-ink in this many greys, and makes `png` the default format. */
  greys?: 2 | 4 | 16 | 256;
  /** How long the URL lives. Clamped to the allowed range; the longest when absent. */
  ttl_seconds?: number;
}

/** The scene alone. Give `code`, `condition` or `place`. */
export interface VisualSpec extends CommonFields {
  kind: 'visual';
  /** WMO code: 0–3 are cloud cover, the rest table 4677. Range: 0 to 99. */
  code?: number;
  /** In place of `code`: `source:value`, such as `openweathermap:500` or `metar:-RA BKN020`. */
  condition?: string;
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place?: string | Coordinates;
  /** When absent: the sun at `place`, the mark of `condition`, or else false. */
  night?: boolean;
  /** The land in `alibrio`. When absent: that of `place`, or else `lake`. */
  landscape?: 'lake' | 'city' | 'tropical' | 'desert';
  /** `spring` is drawn as `summer`. When absent: that of `place`, or else `summer`. */
  season?: 'spring' | 'summer' | 'autumn' | 'winter';
}

/**
 * The scene, with the place, the temperature and the weather’s name. Give `code`,
 * `condition` or `place`.
 */
export interface CardSpec extends CommonFields {
  kind: 'card';
  /** WMO code: 0–3 are cloud cover, the rest table 4677. Range: 0 to 99. */
  code?: number;
  /** In place of `code`: `source:value`, such as `openweathermap:500` or `metar:-RA BKN020`. */
  condition?: string;
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place?: string | Coordinates;
  /** When absent: the sun at `place`, the mark of `condition`, or else false. */
  night?: boolean;
  /** The land in `alibrio`. When absent: that of `place`, or else `lake`. */
  landscape?: 'lake' | 'city' | 'tropical' | 'desert';
  /** `spring` is drawn as `summer`. When absent: that of `place`, or else `summer`. */
  season?: 'spring' | 'summer' | 'autumn' | 'winter';
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** A number in `units`, or a label, shown as sent. Cut past 32 code points. */
  temperature?: string | number;
  /** The code’s name when absent; else a label, shown as sent. Cut past 200 code points. */
  description?: string;
  /** With `place`: the line under the labels. `[]` hides it. Default: `["range","wind"]`. */
  details?: readonly (
    | 'range'
    | 'wind'
    | 'gusts'
    | 'feels_like'
    | 'humidity'
    | 'uv'
    | 'pressure'
    | 'precipitation'
    | 'sun'
  )[];
}

/** The weather’s emblem on a clear background. Give `code`, `condition` or `place`. */
export interface IconSpec extends CommonFields {
  kind: 'icon';
  /** WMO code: 0–3 are cloud cover, the rest table 4677. Range: 0 to 99. */
  code?: number;
  /** In place of `code`: `source:value`, such as `openweathermap:500` or `metar:-RA BKN020`. */
  condition?: string;
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place?: string | Coordinates;
  /** When absent: the sun at `place`, the mark of `condition`, or else false. */
  night?: boolean;
}

/**
 * A strip of days: weekday, icon, high and low on one scale, and chance of precipitation.
 * Give `place` or `daily`.
 */
export interface ForecastSpec extends CommonFields {
  kind: 'forecast';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place?: string | Coordinates;
  /** How many days of a `place`. Range: 1 to 16. Default: `7`. */
  days?: number;
  /** In place of `place`: your own days. Length: 1 to 16. */
  daily?: readonly Day[];
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** A number in `units`, or a label, shown as sent. Cut past 32 code points. */
  temperature?: string | number;
  /** The code’s name when absent; else a label, shown as sent. Cut past 200 code points. */
  description?: string;
}

/**
 * The coming hours: temperature, weather, precipitation and wind on one time axis. Give
 * `place` or `hourly`.
 */
export interface MeteogramSpec extends CommonFields {
  kind: 'meteogram';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place?: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** How many hours of a `place`, from the present one. Range: 6 to 240. Default: `48`. */
  hours?: number;
  /**
   * Shows the range that holds the temperature 8 times in 10, from an ensemble. Default:
   * `false`.
   */
  band?: boolean;
  /** The name of a fit to a weather station. It corrects the line, and turns `band` on. */
  calibration?: string;
  /**
   * In place of `place`: your own data as columns of up to 72 steps, in `units`. A null is a
   * gap.
   */
  hourly?: Hourly;
}

/**
 * One screen: the scene with now and its readings, the next 24 hours, the next days and
 * any warning. Give `place`.
 */
export interface BoardSpec extends CommonFields {
  kind: 'board';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** How many days, from today. Range: 1 to 10. Default: `5`. */
  days?: number;
  /**
   * The row of readings. `[]` hides it. Default:
   * `["feels_like","wind","humidity","uv","sun"]`.
   */
  details?: readonly (
    | 'range'
    | 'wind'
    | 'gusts'
    | 'feels_like'
    | 'humidity'
    | 'uv'
    | 'pressure'
    | 'precipitation'
    | 'sun'
  )[];
  /** The land in `alibrio`. When absent: that of `place`, or else `lake`. */
  landscape?: 'lake' | 'city' | 'tropical' | 'desert';
  /** `spring` is drawn as `summer`. When absent: that of `place`, or else `summer`. */
  season?: 'spring' | 'summer' | 'autumn' | 'winter';
}

/**
 * The sun’s arc with its twilights and golden hour, and the moon as seen from there. Give
 * `place`.
 */
export interface SunSpec extends CommonFields {
  kind: 'sun';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** On the place’s calendar. When absent: today. `YYYY-MM-DD`. */
  date?: string;
  /** Says how fine the next sunset or sunrise may be, by a rule of thumb. Default: `false`. */
  outlook?: boolean;
}

/** The past days’ highs, lows and precipitation over the 1991–2020 normal. Give `place`. */
export interface ClimateSpec extends CommonFields {
  kind: 'climate';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** How many days, up to yesterday. Range: 7 to 365. Default: `30`. */
  days?: number;
}

/** How much the forecast of 1 to 7 days ahead changed, over the past 30 days. Give `place`. */
export interface AccuracySpec extends CommonFields {
  kind: 'accuracy';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
}

/**
 * Precipitation over the next two hours, from radar where there is any, or else from a
 * model. Give `place`.
 */
export interface NowcastSpec extends CommonFields {
  kind: 'nowcast';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
}

/**
 * Official warnings in the US, Canada, Germany and Norway, the worst first. No service for
 * the safety of life. Give `place`.
 */
export interface AlertsSpec extends CommonFields {
  kind: 'alerts';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
}

/**
 * Air quality now and for 24 hours, with its worst pollutant, and pollen in Europe. Give
 * `place`.
 */
export interface AirSpec extends CommonFields {
  kind: 'air';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** The US or the European index. When absent: `eu` in Europe, and else `us`. */
  scale?: 'us' | 'eu';
}

/** The sea: waves, swell, wind, temperature and the tide. Not for navigation. Give `place`. */
export interface MarineSpec extends CommonFields {
  kind: 'marine';
  /** A name or coordinates. The graphic shows the weather there when it is viewed. */
  place: string | Coordinates;
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /** How many hours, from the present one. Range: 6 to 168. Default: `48`. */
  hours?: number;
}

/**
 * The weather at each stop of a route when you get there, with head and tail wind. Give
 * `route`.
 */
export interface RouteSpec extends CommonFields {
  kind: 'route';
  /**
   * Two or more places, a GeoJSON line, `{polyline, precision}` or `{gpx}`. It is thinned to
   * at most 12 stops. Whoever has the URL can read the stops and their times.
   */
  route:
    | readonly (string | Waypoint)[]
    | {
        polyline: string;
        /** Default: `5`. */
        precision?: 5 | 6;
      }
    | {
        /** The text of the file. */
        gpx: string;
      }
    | Itinerary
    | {
        type: string;
        coordinates?: unknown;
        geometry?: unknown;
        geometries?: unknown;
        features?: unknown;
        properties?: unknown;
      };
  /** A label for the place, shown as sent. Cut past 100 code points. */
  city?: string;
  /**
   * Your average, stops included: in km/h, or in mph for the `units` us and uk. Range: 1 to
   * 1000. Default: `20`.
   */
  speed?: number;
  /**
   * When you leave, in ISO 8601. Without an offset, on the clocks of the start. When absent,
   * whenever the graphic is viewed.
   */
  depart?: string;
}

/** What to draw: a kind, and only the fields that it takes. */
export type KindSpec =
  | VisualSpec
  | CardSpec
  | IconSpec
  | ForecastSpec
  | MeteogramSpec
  | BoardSpec
  | SunSpec
  | ClimateSpec
  | AccuracySpec
  | NowcastSpec
  | AlertsSpec
  | AirSpec
  | MarineSpec
  | RouteSpec;

export type Kind = KindSpec['kind'];

/** These kinds may be given each other's fields, which the server ignores with a warning. */
type LenientKind = 'visual' | 'card' | 'icon' | 'forecast';
type LenientFields = Pick<
  Spec,
  | 'code'
  | 'condition'
  | 'place'
  | 'night'
  | 'city'
  | 'temperature'
  | 'description'
  | 'days'
  | 'daily'
>;

type FieldsFor<Name extends Kind> = Name extends LenientKind
  ? Extract<KindSpec, { kind: Name }> & LenientFields
  : Extract<KindSpec, { kind: Name }>;

/** What a call takes: the fields of the kind that it names, or any {@link Spec}. */
export type SpecFor<Name extends Kind> = { kind: Name } & (Kind extends Name
  ? Spec
  : FieldsFor<Name>);

/** What to draw, with the fields of every kind. {@link KindSpec} holds each kind to its own. */
export interface Spec extends CommonFields {
  kind: Kind;
  /**
   * For `visual`, `card`, `icon`. WMO code: 0–3 are cloud cover, the rest table 4677. Range:
   * 0 to 99.
   */
  code?: number;
  /**
   * For `visual`, `card`, `icon`. In place of `code`: `source:value`, such as
   * `openweathermap:500` or `metar:-RA BKN020`.
   */
  condition?: string;
  /**
   * For `visual`, `card`, `icon`, `forecast`, `meteogram`, `board`, `sun`, `climate`,
   * `accuracy`, `nowcast`, `alerts`, `air`, `marine`. A name or coordinates. The graphic
   * shows the weather there when it is viewed.
   */
  place?: string | Coordinates;
  /**
   * For `visual`, `card`, `icon`. When absent: the sun at `place`, the mark of `condition`,
   * or else false.
   */
  night?: boolean;
  /**
   * For `visual`, `card`, `board`. The land in `alibrio`. When absent: that of `place`, or
   * else `lake`.
   */
  landscape?: 'lake' | 'city' | 'tropical' | 'desert';
  /**
   * For `visual`, `card`, `board`. `spring` is drawn as `summer`. When absent: that of
   * `place`, or else `summer`.
   */
  season?: 'spring' | 'summer' | 'autumn' | 'winter';
  /**
   * For `card`, `forecast`, `meteogram`, `board`, `sun`, `climate`, `accuracy`, `nowcast`,
   * `alerts`, `air`, `marine`, `route`. A label for the place, shown as sent. Cut past 100
   * code points.
   */
  city?: string;
  /**
   * For `card`, `forecast`. A number in `units`, or a label, shown as sent. Cut past 32 code
   * points.
   */
  temperature?: string | number;
  /**
   * For `card`, `forecast`. The code’s name when absent; else a label, shown as sent. Cut
   * past 200 code points.
   */
  description?: string;
  /**
   * For `card`. With `place`: the line under the labels. `[]` hides it. Default:
   * `["range","wind"]`.
   *
   * For `board`. The row of readings. `[]` hides it. Default:
   * `["feels_like","wind","humidity","uv","sun"]`.
   */
  details?: readonly (
    | 'range'
    | 'wind'
    | 'gusts'
    | 'feels_like'
    | 'humidity'
    | 'uv'
    | 'pressure'
    | 'precipitation'
    | 'sun'
  )[];
  /**
   * For `forecast`. How many days of a `place`. Range: 1 to 16. Default: `7`.
   *
   * For `board`. How many days, from today. Range: 1 to 10. Default: `5`.
   *
   * For `climate`. How many days, up to yesterday. Range: 7 to 365. Default: `30`.
   */
  days?: number;
  /** For `forecast`. In place of `place`: your own days. Length: 1 to 16. */
  daily?: readonly Day[];
  /**
   * For `meteogram`. How many hours of a `place`, from the present one. Range: 6 to 240.
   * Default: `48`.
   *
   * For `marine`. How many hours, from the present one. Range: 6 to 168. Default: `48`.
   */
  hours?: number;
  /**
   * For `meteogram`. Shows the range that holds the temperature 8 times in 10, from an
   * ensemble. Default: `false`.
   */
  band?: boolean;
  /**
   * For `meteogram`. The name of a fit to a weather station. It corrects the line, and turns
   * `band` on.
   */
  calibration?: string;
  /**
   * For `meteogram`. In place of `place`: your own data as columns of up to 72 steps, in
   * `units`. A null is a gap.
   */
  hourly?: Hourly;
  /** For `sun`. On the place’s calendar. When absent: today. `YYYY-MM-DD`. */
  date?: string;
  /**
   * For `sun`. Says how fine the next sunset or sunrise may be, by a rule of thumb. Default:
   * `false`.
   */
  outlook?: boolean;
  /** For `air`. The US or the European index. When absent: `eu` in Europe, and else `us`. */
  scale?: 'us' | 'eu';
  /**
   * For `route`. Two or more places, a GeoJSON line, `{polyline, precision}` or `{gpx}`. It
   * is thinned to at most 12 stops. Whoever has the URL can read the stops and their times.
   */
  route?:
    | readonly (string | Waypoint)[]
    | {
        polyline: string;
        /** Default: `5`. */
        precision?: 5 | 6;
      }
    | {
        /** The text of the file. */
        gpx: string;
      }
    | Itinerary
    | {
        type: string;
        coordinates?: unknown;
        geometry?: unknown;
        geometries?: unknown;
        features?: unknown;
        properties?: unknown;
      };
  /**
   * For `route`. Your average, stops included: in km/h, or in mph for the `units` us and uk.
   * Range: 1 to 1000. Default: `20`.
   */
  speed?: number;
  /**
   * For `route`. When you leave, in ISO 8601. Without an offset, on the clocks of the start.
   * When absent, whenever the graphic is viewed.
   */
  depart?: string;
}

/** What was found, when `place` was a name. */
export interface FoundPlace {
  /** In `lang`, where it is known. */
  name: string;
  /** The state or province. */
  region: string | null;
  /** The two-letter code. */
  country: string | null;
  /** Range: −90 to 90. */
  lat: number;
  /** Range: −180 to 180. */
  lon: number;
}

/** Something that the server ignored or changed. */
export interface Warning {
  code: string;
  field: string;
  message: string;
}

/** The server’s reply to a mint. */
export interface Minted {
  signed_url: string;
  /** UTC, by the server’s clock. ISO 8601. */
  expires_at: string;
  /** The URL’s whole lifetime, of which a kept URL has used some. */
  ttl_seconds: number;
  /** What was found, when `place` was a name. */
  place?: FoundPlace;
  warnings?: Warning[];
}
