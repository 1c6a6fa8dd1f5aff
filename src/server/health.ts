import { jsonReply, type Reply } from '../core/http.ts';

export type Status = 'ok' | 'degraded' | 'down';

/** A part's status. It answers quickly and never throws. */
export type Check = () => Status | Promise<Status>;

/** Renders need only this part. When another is down, the instance is only degraded. */
const REQUIRED_PART = 'graphics';

export function createHealth(version: string, parts: Record<string, Check>): () => Promise<Reply> {
  return async () => {
    const results = Object.entries(parts).map(
      async ([part, check]) => [part, await check()] as const,
    );
    const checks = Object.fromEntries(await Promise.all(results));
    if (checks[REQUIRED_PART] === 'down')
      return jsonReply(503, { status: 'down', version, checks });
    const status = Object.values(checks).every((each) => each === 'ok') ? 'ok' : 'degraded';
    return jsonReply(200, { status, version, checks });
  };
}
