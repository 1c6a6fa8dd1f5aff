export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export interface WallTime {
  /** `YYYY-MM-DD`. */
  date: string;
  hour: number;
}

export function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

/** A fixed offset as a time zone, such as `+05:45`. */
export function offsetZone(offsetSeconds: number): string {
  const hoursAndMinutes = new Date(Math.abs(offsetSeconds) * 1000).toISOString().slice(11, 16);
  return `${offsetSeconds < 0 ? '-' : '+'}${hoursAndMinutes}`;
}

/** Reads instants on the clocks of one time zone, whatever the server's own. */
export function wallClock(timeZone: string): (instant: number) => WallTime {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    hour: '2-digit',
    hourCycle: 'h23',
  });
  return (instant) => {
    const parts = format.formatToParts(instant).map(({ type, value }) => [type, value] as const);
    const { year, month, day, hour } = Object.fromEntries(parts);
    return { date: `${year}-${month}-${day}`, hour: Number(hour) };
  };
}
