import { destination, pino, stdTimeFunctions, type DestinationStream } from 'pino';
import type { Log } from '../core/log.ts';
import type { Settings } from './settings/index.ts';

/** Lines past this backlog are dropped: a stuck reader of the log must not fill the memory. */
const MOST_PENDING_BYTES = 4 * 1024 * 1024;

function openStandardOutput(): DestinationStream {
  const stream = destination({ dest: 1, sync: false, maxLength: MOST_PENDING_BYTES });
  // A full disk under the log is no reason to stop serving, and there is nowhere to report it.
  stream.on('error', () => undefined);
  return stream;
}

/** An error's other properties can hold a query's values or a connection's password. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack };
}

/** One JSON object a line. */
export function createLogger(level: Settings['logLevel'], stream = openStandardOutput()): Log {
  return pino(
    {
      level,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    stream,
  );
}
