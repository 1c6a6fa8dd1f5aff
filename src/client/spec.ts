/** One day of a forecast made from your own data. */
export interface Day {
  /** `YYYY-MM-DD`. */
  date: string;
  /** WMO code, 0–99. `null` shows a dash. */
  code?: number | null;
  /** In place of `code`: `source:value`. */
  condition?: string;
  /** In `units`. */
  high?: number | null;
  /** In `units`. */
  low?: number | null;
  /** Per cent. */
  precipitation_probability?: number | null;
}

/** What to draw. Give one of `code`, `condition`, `place` and `daily`. */
export interface Spec {
  /** The scene, the scene with labels, an emblem on a clear ground, or a strip of days. */
  kind: 'visual' | 'card' | 'icon' | 'forecast';
  /** WMO code, 0–99. */
  code?: number;
  /** Another source's name for the weather, such as `openweathermap:500` or `metno:lightrain`. */
  condition?: string;
  /** A name or coordinates. The graphic shows the weather there at the time it is viewed. */
  place?: string | { lat: number; lon: number };
  /** 1–16, for a `forecast` of a `place`. */
  days?: number;
  /** 1–16 days, for a `forecast` from your own data. */
  daily?: readonly Day[];
  /** When absent: the sun at `place`, the mark of `condition`, or else false. */
  night?: boolean;
  /** A theme that the server lacks gives its default, with a warning. */
  theme?: 'alibrio' | 'shore_lithograph' | 'sea_lithograph' | (string & {});
  /** A label, shown as sent. */
  city?: string;
  /** A number in `units`, or a label that is shown as sent. */
  temperature?: string | number;
  /** A label. When absent, the code's name in `lang`; `''` hides it. */
  description?: string;
  /** How long the URL lives. The server clamps it, and gives its longest when absent. */
  ttl_seconds?: number;
  /** `html`, the default, is for a frame and for `<weather-glass>`. */
  format?: 'html' | 'svg' | 'png';
  /** Pixels, 16–2048, for `svg` and `png`. */
  width?: number;
  /** Pixels, 16–2048, for `svg` and `png`. */
  height?: number;
  /** `false` gives a still `html` or `svg`. */
  motion?: boolean;
  /** BCP 47 tag, for names, weekdays, numbers and text direction. */
  lang?: string;
  /** `metric` when absent. */
  units?: 'metric' | 'us' | 'imperial' | 'uk' | 'si';
}

/** Something in a spec that the server ignored or changed. */
export interface Warning {
  code: string;
  field: string;
  message: string;
}

/** The place that a name was taken for. */
export interface FoundPlace {
  /** In `lang`, where it is known. */
  name: string;
  /** The state or province. */
  region: string | null;
  /** The two-letter code. */
  country: string | null;
  lat: number;
  lon: number;
}

/** The server's reply to a mint. */
export interface Minted {
  signed_url: string;
  /** UTC, by the server's clock. */
  expires_at: string;
  /** The URL's whole lifetime, of which a kept URL has used some. */
  ttl_seconds: number;
  /** What was found, when `place` was a name. */
  place?: FoundPlace;
  warnings?: Warning[];
}
