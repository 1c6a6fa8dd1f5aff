type LogMethod = (fields: Record<string, unknown>, message: string) => void;

/** The methods that modules use of the server's logger. */
export interface Log {
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
}
