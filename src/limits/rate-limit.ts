export const WINDOW_SECONDS = 60;
export const WINDOW_MS = WINDOW_SECONDS * 1000;

export interface Verdict {
  allowed: boolean;
  remaining: number;
  /** Seconds until the oldest counted request leaves the window. */
  resetSeconds: number;
}

export interface RateLimit {
  /** Requests in a window; `Infinity` when the limit is off. */
  readonly limit: number;
  /**
   * Counts a request, unless it is refused. One that costs more than the limit takes all of it, and
   * one that costs 0 only asks what remains.
   */
  take(key: string, cost?: number): Verdict | Promise<Verdict>;
}

/** Makes a rate limit. Instances that share their counters share those of the same name. */
export type RateLimitFactory = (name: string, limit: number) => RateLimit;

/** Every limit that an operator can set; `Infinity` is off. */
export interface LimitSettings {
  mintSession: number;
  mintKey: number;
  mintServer: number;
  mintIp: number;
  renderIp: number;
  renderToken: number;
  concurrent: number;
  concurrentIp: number;
  keys: number;
  embedConfigs: number;
  widgets: number;
  widgetViewsIp: number;
  widgetDraws: number;
}
