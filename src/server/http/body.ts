import { SIGN_SCOPE, WIDGETS_SCOPE } from '../../accounts/caller.ts';
import type { Incoming } from '../../core/http.ts';
import { bodyTooLarge, MAX_BODY_BYTES, MAX_ROUTE_BODY_BYTES } from '../../embeds/large-bodies.ts';
import { maySendRoute } from '../../embeds/large-bodies.ts';
import { MINT_PATH } from '../../embeds/signed-url.ts';
import { WIDGETS_PATH } from '../../widgets/address.ts';

/** The most bytes that a request may send, given its path and its headers. */
export type BodyLimit = (path: string, request: Incoming) => Promise<number>;

export function createBodyLimit(parts: Parameters<typeof maySendRoute>[0]): BodyLimit {
  return async (path, request) => {
    const isWidget = path === WIDGETS_PATH || path.startsWith(`${WIDGETS_PATH}/`);
    if (!isWidget && path !== MINT_PATH) return MAX_BODY_BYTES;
    const isAllowed = await maySendRoute(parts, request, isWidget ? WIDGETS_SCOPE : SIGN_SCOPE);
    return isAllowed ? MAX_ROUTE_BODY_BYTES : MAX_BODY_BYTES;
  };
}

/**
 * Reads a request's body, and stops at once at the limit, declared or reached. Only a body past the
 * usual limit has `findLimit` asked for its own.
 */
export async function readBody(
  chunks: AsyncIterable<Uint8Array>,
  declaredLength: string | undefined,
  findLimit: () => Promise<number>,
): Promise<Buffer> {
  let limit: number | undefined;
  async function checkLarge(bytes: number): Promise<void> {
    limit ??= await findLimit();
    if (bytes > limit) throw bodyTooLarge(limit);
  }

  if (Number(declaredLength) > MAX_BODY_BYTES) await checkLarge(Number(declaredLength));
  const received: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_BODY_BYTES) await checkLarge(length);
    received.push(chunk);
  }
  return Buffer.concat(received, length);
}
