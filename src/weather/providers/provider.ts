export interface Credit {
  text: string;
  url: string;
}

/** What a host allows a client, and what it may be allowed in return. */
export interface HostTerms {
  callsPerSecond?: number;
  largestReplyMiB?: number;
  /** How long a call may take before its host counts as failing. */
  lateAfterMs?: number;
  /** Counted from when the call is sent. */
  timeoutMs?: number;
}

/** An outside service that data sets may name as a source. */
export interface Provider {
  credit: Credit;
  /** The setting that holds its origin. */
  originSetting: string;
  defaultOrigin: string;
  terms?: HostTerms;
  /** A reply must be kept until its `Expires`, and then asked for with `If-Modified-Since`. */
  requiresCaching?: boolean;
}
