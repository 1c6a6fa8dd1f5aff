type LogMethod = (fields: Record<string, unknown>, message: string) => void;

/** What a room needs of the server's logger. */
export interface Log {
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
}
