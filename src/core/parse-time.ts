import { MINUTE_MS, offsetZone } from './time.ts';

const ISO_TIME =
  /^(?<date>\d{4}-\d\d-\d\d)(?:[T ](?<hour>\d\d?)(?::(?<minute>\d\d))?(?::(?<second>\d\d)(?:[.,]\d+)?)? ?(?<offset>Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
const LARGEST_OFFSET_MINUTES = 14 * 60;

export interface ParsedTime {
  /** Without an offset, the time is read as UTC. */
  instant: number;
  /** Its offset as a time zone, such as `+01:00`, if it has one. */
  zone: string | undefined;
}

function offsetMinutes(offset: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Reads ISO 8601 as people and databases write it. Gives `undefined` for what is no real time. */
export function parseTime(text: string): ParsedTime | undefined {
  const parts = ISO_TIME.exec(text.trim().toUpperCase().replaceAll('−', '-'))?.groups;
  if (!parts) return undefined;
  const { date = '', hour = '0', minute = '00', second = '00', offset } = parts;
  const written = `${date}T${hour.padStart(2, '0')}:${minute}:${second}`;
  const asUtc = new Date(`${written}Z`);
  // JavaScript would roll 30 February over into March.
  if (Number.isNaN(asUtc.getTime()) || !asUtc.toISOString().startsWith(written)) return undefined;

  const minutes = offsetMinutes(offset ?? '');
  if (Math.abs(minutes) > LARGEST_OFFSET_MINUTES) return undefined;
  return {
    instant: asUtc.getTime() - minutes * MINUTE_MS,
    zone: offset === undefined ? undefined : offsetZone(minutes * 60),
  };
}
